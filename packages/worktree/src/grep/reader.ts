/** A file's content as it is searched, and what its diff driver says about it. */

import {
	Attributes,
	type AttributeValue,
	basename,
	PlumbError,
	type Repository,
	readIndex,
	shellCall,
	withScratchFile,
} from "@gitplumb/core/internal";
import { type Driver, loadDriver } from "@gitplumb/diff/internal";
import type { Source } from "./sources.js";

/** A NUL this near the start makes a file binary. */
const BINARY_PROBE = 8000;

/** A file is searched as one string, and JavaScript has none that is longer. */
const LARGEST_FILE = 2 ** 29 - 24;

export class Reader {
	private readonly repo: Repository;
	private readonly textconv: boolean;
	private readonly drivers = new Map<AttributeValue, Driver>();
	private attributes: Attributes | undefined;

	constructor(repo: Repository, textconv: boolean) {
		this.repo = repo;
		this.textconv = textconv;
	}

	content(source: Source): Uint8Array | undefined {
		const { context } = this.repo;
		const content = source.read();
		if (content && content.length > LARGEST_FILE) {
			context.notify(`error: '${source.path || source.revision}' is too large to search`);
			return undefined;
		}
		const command = this.converterOf(source);
		if (!content || command === undefined) return content;
		const { status, stdout } = withScratchFile(context, basename(source.path), content, (file) =>
			context.host.programs.run(shellCall(context, command, [file]), {}),
		);
		if (status !== 0) throw new PlumbError("PROGRAM_FAILED", "unable to read files to diff");
		return stdout;
	}

	isBinary(source: Source, content: Uint8Array): boolean {
		if (this.converterOf(source) !== undefined) return false;
		return this.driverOf(source).binary ?? content.subarray(0, BINARY_PROBE).includes(0);
	}

	startsFunction(source: Source): (line: string) => boolean {
		const { findHeading } = this.driverOf(source);
		return (line) => (findHeading ? findHeading(line.replace(/\r$/, "")) !== undefined : /^[A-Za-z_$]/.test(line));
	}

	private converterOf(source: Source): string | undefined {
		return this.textconv ? this.driverOf(source).textconv : undefined;
	}

	private driverOf({ path }: Source): Driver {
		this.attributes ??= new Attributes(this.repo, readIndex(this.repo));
		const attribute = path === "" ? undefined : this.attributes.get(path, "diff");
		const driver = this.drivers.get(attribute) ?? loadDriver(this.repo.config, attribute);
		this.drivers.set(attribute, driver);
		return driver;
	}
}
