/** Random histories of two branches, and random things to do with them, as scripts for `play`. */

import { ORACLE_IS_CURRENT } from "../support/sandbox.js";

const PATHS = ["a", "b", "dir/c", "dir/d", "e f"];

function edited(random, files) {
	const next = new Map(files);
	const path = random.pick(PATHS);
	const lines = next.get(path)?.split("\n");
	const free = PATHS.find((each) => !next.has(each));
	if (!lines) next.set(path, `${Array.from({ length: 12 }, (_, i) => `${path} ${i}`).join("\n")}\n`);
	else if (random.chance(0.12)) {
		if (free && random.chance(0.6)) next.set(free, next.get(path));
		next.delete(path);
	} else next.set(path, lines.with(random.below(6) * 2, `edit ${random.below(2)}`).join("\n"));
	return next;
}

/** A stream for fast-import. `topic` leaves `main`, and has merges, empty commits and fixups among its commits. */
export function randomHistory(random) {
	let [stream, count] = ["", 0];
	const commit = (branch, files, message, parents) => {
		const person = `Author ${++count} <a${count}@example.com> ${1600000000 + count * 60} +0200`;
		const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
		stream += `commit refs/heads/${branch}\nmark :${count}\nauthor ${person}\ncommitter ${person}\n${data(message)}`;
		stream += parents.map(({ mark }, i) => `${i === 0 ? "from" : "merge"} :${mark}\n`).join("");
		stream += `deleteall\n${[...files].map(([path, text]) => `M 644 inline ${path}\n${data(text)}`).join("")}`;
		return { mark: count, files };
	};
	const subjects = [];
	const grow = (branch, tip) => {
		const folds = branch === "topic" && subjects.length > 0 && random.chance(0.25);
		const subject = folds
			? `${random.pick(["fixup", "squash", "amend"])}! ${random.pick(subjects)}`
			: `${branch} ${count}`;
		if (branch === "topic" && !folds) subjects.push(subject);
		const body = random.pick([
			"\nThe reason.\n",
			"\n# not a comment\n\n\nspaced  \n",
			"\nAcked-by: Ré <r@example.com>\n",
		]);
		const files = random.chance(0.08) ? tip.files : edited(random, tip.files);
		return commit(branch, files, `${subject}\n${subject.startsWith("amend") || random.chance(0.4) ? body : ""}`, [tip]);
	};
	let files = new Map();
	for (let i = 0; i < 5; i++) files = edited(random, files);
	let main = grow("main", commit("main", files, "root\n", []));
	let topic = main;
	for (let left = random.below(4); left > 0; left--) main = grow("main", main);
	for (let left = 3 + random.below(4); left > 0; left--) {
		if (random.chance(0.12)) {
			const side = commit("side", new Map(topic.files).set(`new ${count}`, "new\n"), `side ${count}\n`, [topic]);
			topic = grow("topic", topic);
			topic = commit("topic", new Map(topic.files).set(`new ${side.mark - 1}`, "new\n"), "Merge branch 'side'\n", [
				topic,
				side,
			]);
		} else topic = grow("topic", topic);
	}
	return `${stream}reset refs/heads/middle\nfrom :${topic.mark - 1}\n`;
}

function randomEditor(random) {
	const verbs = ["reword", "edit", "squash", "fixup", "fixup", "fixup -C", "fixup -c", "drop"];
	const edits = [1, 2, 3, 4, 5].flatMap((line) => {
		if (random.chance(0.15)) return `${line}a ${random.pick(["break", "exec true", "exec false"])}`;
		return random.chance(0.5) ? `${line}s/^pick/${random.pick(line === 1 ? ["reword", "edit"] : verbs)}/` : [];
	});
	return `sed -i ${[...edits, ...random.some(["2{h;d};3G"], 0.2), ""].map((edit) => `-e '${edit}'`).join(" ")}`;
}

function randomRebase(random) {
	const newer = ORACLE_IS_CURRENT ? ["--autosquash", "--trailer=Seen=yes", "--empty=stop"] : [];
	const options = ["-f", "--signoff", "-Xtheirs", "--update-refs", "--no-keep-empty", "--empty=keep", "--exec=true"];
	options.push("--reapply-cherry-picks", "--committer-date-is-author-date", "-q", ...newer);
	const place = random.pick([
		"main",
		"main",
		"main",
		"--onto main topic~2",
		"--keep-base main",
		"--root",
		"main topic",
	]);
	const kind = random.pick(["", "", "-i", "-i", "-i --autosquash", ORACLE_IS_CURRENT ? "-r" : ""]);
	const dirt = random.chance(0.15) ? "write 'local' work && git add local && " : "";
	const editor = `export GIT_SEQUENCE_EDITOR="${randomEditor(random)}"`;
	const words = [kind, dirt && "--autostash", ...random.some(options, 0.1), place].join(" ");
	return {
		command: "rebase",
		setup: `git checkout -q ${place === "main topic" ? "main" : "topic"} && ${dirt}${editor}`,
		words,
	};
}

function randomSeries(random) {
	const options = random.some(["-n", "-s", "-Xours", "-m1", "-m1", "-m1", "-e"], 0.2);
	if (random.chance(0.35)) {
		const words = [...options, random.pick(["HEAD~2", "HEAD~3..HEAD~", "HEAD~2 HEAD", "main..HEAD"])].join(" ");
		return { command: "revert", setup: "git checkout -q topic", words };
	}
	options.push(...random.some(["-x", "--allow-empty", "--keep-redundant-commits", "--ff"], 0.2));
	if (ORACLE_IS_CURRENT) options.push(...random.some(["--empty=drop"], 0.2));
	const words = [...options, random.pick(["topic", "..topic", "..topic", "topic~ topic~2", "-2 topic"])].join(" ");
	return { command: "cherry-pick", setup: "git checkout -q main", words };
}

/** Wherever it stops, the conflicts are staged with their markers, or the commit is skipped, or all is given up. */
export function randomScene(random) {
	const { command, setup, words } = random.chance(0.65) ? randomRebase(random) : randomSeries(random);
	const answers = Array.from({ length: 7 }, () =>
		random.pick([..."cccccssa"]).replace(/./, (letter) => ANSWERS[letter]),
	);
	return { command, setup, words, answers: [...answers, "abort"] };
}

const ANSWERS = { c: "continue", s: "skip", a: "abort" };
