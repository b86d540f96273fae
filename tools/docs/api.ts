/** Everything that the packages promise to keep, as their built type declarations show it to a user. */

import { join } from "node:path";
import ts from "typescript";
import { entriesOf, packages } from "../workspace.js";

/** The declarations of the exports, then those of the types that they name. */
function declarationsOf(program: ts.Program, file: string, isCore: boolean): string[] {
	const checker = program.getTypeChecker();
	const resolve = (symbol: ts.Symbol): ts.Symbol =>
		symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
	const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
	const symbols = new Set(checker.getExportsOfModule(module).map(resolve));
	const isOwn = ({ fileName }: ts.SourceFile): boolean => fileName.startsWith(file.slice(0, file.lastIndexOf("/")));
	const texts: string[] = [];
	const follow = (node: ts.Node): void => {
		const name = ts.isTypeReferenceNode(node)
			? node.typeName
			: ts.isExpressionWithTypeArguments(node)
				? node.expression
				: undefined;
		const named = name && checker.getSymbolAtLocation(name);
		if (named && !(named.flags & ts.SymbolFlags.TypeParameter)) symbols.add(resolve(named));
		ts.forEachChild(node, follow);
	};
	for (const symbol of symbols) {
		for (const declaration of (symbol.declarations ?? []).filter((each) => isOwn(each.getSourceFile()))) {
			const comment = ts.getJSDocCommentsAndTags(declaration).at(-1)?.getText();
			texts.push([comment ?? [], declaration.getText().replace(/^declare /, "")].flat().join("\n"));
			// The core's other entry points name only what its main one exports.
			if (!isCore || file.endsWith("index.d.ts")) follow(declaration);
		}
	}
	return texts;
}

export function apiReport(): string {
	const entries = packages()
		.filter(({ name }) => name !== "cli")
		.flatMap((owner) =>
			Object.keys(entriesOf(owner))
				.filter((entry) => !entry.startsWith("internal"))
				.map((entry) => ({
					title: owner.manifest.name + (entry === "index" ? "" : `/${entry}`),
					file: join(owner.directory, `dist/${entry}.d.ts`),
					isCore: owner.name === "core",
				})),
		);
	const program = ts.createProgram(
		entries.map(({ file }) => file),
		{ module: ts.ModuleKind.NodeNext, types: [], target: ts.ScriptTarget.ES2023 },
	);
	return entries
		.map(
			({ title, file, isCore }) =>
				`## ${title}\n\n\`\`\`ts\n${declarationsOf(program, file, isCore).join("\n\n")}\n\`\`\`\n`,
		)
		.join("\n");
}
