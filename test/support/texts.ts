/** Seeded histories of files that look like code, full of the repeats and blanks on which diffs can disagree. */

const COMMON = ["", "", "}", "{", "\t}", "\treturn 0;", "\t\tbreak;", "  ", "\tx = 1; ", " \ty();", "end\r", "é ü"];

export function randomLine(random, variety) {
	if (random.chance(0.35)) return random.pick(COMMON);
	const word = `w${random.below(variety)}`;
	return random.pick([
		`int ${word}(void)`,
		`\t${word} = f(a,  b);`,
		`\t\tif (${word}) go`,
		`    ${word} + 1`,
		`/* ${word} */`,
	]);
}

export function randomLines(random, count, variety) {
	return Array.from({ length: count }, () => randomLine(random, variety));
}

/** Insertions, deletions, moves, copies and changes of whitespace. */
export function edited(random, original, edits, variety) {
	const lines = [...original];
	for (let i = 0; i < edits; i++) {
		const at = random.below(lines.length + 1);
		const size = 1 + random.below(random.pick([1, 3, 8, 30]));
		const elsewhere = () => random.below(lines.length + 1);
		random.pick([
			() => lines.splice(at, size),
			() => lines.splice(at, 0, ...randomLines(random, size, variety)),
			() => lines.splice(at, size, ...randomLines(random, size, 10 ** 6)),
			() => lines.splice(at, 0, ...lines.slice(at, at + size)),
			() => lines.splice(elsewhere(), 0, ...lines.splice(at, size)),
			() =>
				lines.splice(
					at,
					size,
					...lines.slice(at, at + size).map((line) => line.replace(/\s+|$/, random.pick(["", " ", "\t"]))),
				),
			() => lines.splice(at, size, ...lines.slice(at, at + size).map((line) => line.replace("a,", "other,"))),
		])();
	}
	return lines;
}

/**
 * A stream for `git fast-import`: commits that edit, rename, copy, rewrite and delete files, with a merge now and
 * then. `size` is the most lines that a new file has. The file `kept` is in every commit.
 */
export function randomHistory(random, { commits, size, edits }) {
	const variety = random.pick([8, 60, 5000]);
	const fresh = () => randomLines(random, random.below(size), random.pick([variety, 5000]));
	const name = () =>
		`${random.pick(["", "src/", "src/deep/", "doc s/"])}${random.pick(["a", "b", "c.d", "ü", "long-".repeat(9)])}${random.below(4)}`;
	const snapshots = [new Map([["kept", fresh()]])];
	let stream = "";
	for (let number = 1; number <= commits; number++) {
		const parents = [
			...new Set([
				number - 1 - (number > 3 && random.chance(0.3) ? 1 : 0),
				...(number > 3 && random.chance(0.3) ? [number - 1, number - 3] : []),
			]),
		];
		const files = new Map(snapshots[parents[0]]);
		for (const [path, lines] of parents.slice(1).flatMap((parent) => [...snapshots[parent]])) {
			const ours = files.get(path) ?? [];
			const cut = random.below(ours.length + 1);
			files.set(path, [...ours.slice(0, cut), ...lines.slice(cut)]);
		}
		for (const [path, lines] of [...files]) {
			const changed = () => edited(random, lines, random.below(edits + 1), variety);
			if (path === "kept" || random.chance(0.4)) files.set(path, changed());
			if (random.chance(0.05)) files.set(path, fresh());
			if (random.chance(0.15)) files.set(name(), changed());
			if (path !== "kept" && random.chance(0.08 + files.size / 50)) files.delete(path);
		}
		if (random.chance(0.5)) files.set(name(), fresh());
		snapshots.push(files);
		stream += `commit refs/heads/main\nmark :${number}\ncommitter P${number % 3} <p@example.com> ${1700000000 + number * 60} +0100\ndata 0\n`;
		stream += parents.map((parent, i) => (parent > 0 ? `${i === 0 ? "from" : "merge"} :${parent}\n` : "")).join("");
		stream += "deleteall\n";
		for (const [path, lines] of files) {
			const text = lines.join("\n") + (lines.length % 7 === 0 ? "" : "\n");
			stream += `M ${lines.length % 11 === 0 ? 755 : 644} inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`;
		}
	}
	return stream;
}
