import { badUsage, type Call, type Command, defineCommand, flag, list, text } from "@gitplumb/cli";
import { badInput, findRepository, peelTo, type Repository, shellQuote } from "@gitplumb/core/internal";
import { parseAddress } from "../address/url.js";
import type { Connection } from "../client/connection.js";
import { fetchObjects } from "../client/fetch.js";
import { writeFirstRefs } from "../cloning/first-refs.js";
import { borrowFrom, copyObjects, referenceObjects } from "../cloning/objects.js";
import { type ClonePlan, cloneRefspecs, planClone, type Shape } from "../cloning/plan.js";
import { adoptObjectFormat, startSparse } from "../cloning/settings.js";
import { localRepository } from "../cloning/source.js";
import { expandFilter, historyOf, registerPromisor, SOURCE_OPTIONS } from "../fetching/limits.js";
import { sourcePrefixes, tagsToFollow } from "../fetching/wanted.js";
import { familyOf, showsProgress, TRANSFER_OPTIONS, withRemote } from "../remotes/contact.js";
import { type Remote, readRemote } from "../remotes/remote.js";
import { added, changeSettings } from "../remotes/settings.js";

const OPTIONS = {
	...TRANSFER_OPTIONS,
	...SOURCE_OPTIONS,
	bare: flag("store the branches under their own names"),
	mirror: flag("store every ref under its own name"),
	tags: flag("take tags, as is the default"),
	branch: text("name", "start at this branch or tag"),
	revision: text("name", "take only this ref or commit"),
	"single-branch": flag("take only the branch to start at"),
	"reject-shallow": flag("fail if the source is shallow"),
	sparse: flag("prepare to check out only the files at the top"),
	local: flag("from a path, take the files of objects as they are, as is the default"),
	hardlinks: flag("link to them, as is the default"),
	shared: flag("borrow them"),
	reference: list("repository", "borrow its objects"),
	"reference-if-able": list("repository", "the same, if it exists"),
};

type CloneCall = Call<typeof OPTIONS>;

const LIMITS = ["depth", "shallow-since", "shallow-exclude"] as const;

function shapeOf({ options }: CloneCall): Shape {
	const { bare = false, mirror = false, tags = true, branch, revision } = options;
	for (const rival of revision === undefined ? [] : (["branch", "mirror"] as const))
		if (options[rival]) throw badInput(`options '--revision' and '--${rival}' cannot be used together`);
	const singleBranch = options["single-branch"] ?? LIMITS.some((name) => options[name] !== undefined);
	return { bare, mirror, tags: tags && revision === undefined, singleBranch, branch, revision };
}

/** The source's directory, if its files can be taken as they are. */
function directSource({ repo, options, context }: CloneCall, { urls: [url] }: Remote): string | undefined {
	const address = parseAddress(url);
	const source = options.local !== false && address.kind === "local" && localRepository(context, url);
	if (!source) {
		if (options.local) context.notify("warning: --local is ignored");
		return undefined;
	}
	if (repo.files.stat(`${source}/shallow`)) {
		if (options.local) context.notify("warning: source repository is shallow, ignoring --local");
		return undefined;
	}
	for (const name of [...LIMITS, "filter"] as const)
		if (options[name] !== undefined)
			context.notify(`warning: --${name} is ignored in local clones; use file:// instead.`);
	return source;
}

async function transfer(
	call: CloneCall,
	connection: Connection,
	remote: Remote,
	shape: Shape,
): Promise<[Repository, ClonePlan]> {
	const { options, context } = call;
	const history = historyOf(call.repo, options);
	const filter = options.filter === undefined ? undefined : expandFilter(options.filter);
	const source = directSource(call, remote);
	const tagPrefix = shape.branch === undefined ? [] : ["refs/tags/"];
	const listing = await connection.listRefs(["HEAD", ...sourcePrefixes(cloneRefspecs(remote, shape)), ...tagPrefix]);
	const repo = adoptObjectFormat(call.repo, context, connection.format.name);
	repo.objects.fetchesOnDemand = false;
	const plan = planClone(repo, remote, listing, shape);
	changeSettings(repo, [
		...(plan.refspec === undefined ? [] : [added(`remote.${remote.name}.fetch`, plan.refspec)]),
		...(shape.mirror ? [{ key: `remote.${remote.name}.mirror`, value: "true" }] : []),
	]);
	if (filter !== undefined) registerPromisor(repo, remote.name, filter);
	borrowFrom(repo, [
		...(options.reference ?? []).flatMap((path) => referenceObjects(repo, context, path, true)),
		...(options["reference-if-able"] ?? []).flatMap((path) => referenceObjects(repo, context, path, false)),
		...(source !== undefined && options.shared ? [`${source}/objects`] : []),
	]);

	const followsTags = shape.singleBranch && shape.tags;
	const manner = { filter, progress: showsProgress(options, call), quiet: options.quiet, cloning: true };
	if (source === undefined) {
		const rejectShallow = options["reject-shallow"] ?? repo.config.boolean("clone.rejectShallow");
		const wants = plan.wanted.map(({ id }) => id);
		await fetchObjects(connection, repo, { ...manner, ...history, wants, includeTags: followsTags, rejectShallow });
	} else {
		if (!options.shared)
			await call.perform(copyObjects(repo, source, options.hardlinks === false ? false : options.local));
		if (!options.quiet) context.notify("done.");
	}
	repo.close();
	const whole = findRepository(context);
	whole.objects.fetchesOnDemand = false;
	const tags = tagsToFollow(whole, followsTags ? listing.refs : [], plan.wanted).filter(({ id }) =>
		whole.objects.has(id),
	);
	if (source === undefined && tags.length > 0) {
		// With the branch in place, the check of the tags can stop where they meet it.
		writeFirstRefs(whole, plan.wanted);
		await fetchObjects(connection, whole, { ...manner, wants: tags.map(({ id }) => id) });
	}
	writeFirstRefs(whole, [...plan.wanted, ...tags]);
	return [whole, plan];
}

export const command: Command = defineCommand({
	name: "clone-refs",
	summary: "Fill an empty repository from its remote, and print as shell variables where HEAD is to start",
	usage: ["[<options>] <remote>"],
	internal: true,
	streams: true,
	options: OPTIONS,
	async run(call) {
		const { options, operands, stdout } = call;
		if (operands.length !== 1) throw badUsage();
		const remote = readRemote(call.repo.config, operands[0] as string);
		const shape = shapeOf(call);
		const contact = {
			program: options["upload-pack"],
			serverOptions: options["server-option"],
			family: familyOf(options),
		};
		const [repo, plan] = await withRemote(call, call.repo, remote, contact, (connection) =>
			transfer(call, connection, remote, shape),
		);
		try {
			const start = plan.start && peelTo(repo, plan.start.id, "commit");
			if (plan.start && !start) throw badInput(`${plan.start.name} ${plan.start.id} is not a commit`);
			if (options.sparse) startSparse(repo);
			const isEmpty = plan.wanted.length === 0 ? "yes" : "";
			const facts = { start, start_branch: plan.branch, default_branch: plan.defaultBranch, is_empty: isEmpty };
			for (const [name, value = ""] of Object.entries(facts)) stdout.line(`${name}=${shellQuote(value)}`);
		} finally {
			repo.close();
		}
	},
});
