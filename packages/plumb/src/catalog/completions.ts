/** Completions for bash, zsh and fish: commands, their subcommands and options, then refs and files. */

import { type Description, declaredOptions } from "@gitplumb/cli";
import { shellQuote } from "@gitplumb/core/internal";
import type { Page } from "./catalog.js";

export const SHELLS = ["bash", "zsh", "fish"] as const;

const LIST_REFS = "plumb for-each-ref --format='%(refname:short)' refs/heads refs/tags refs/remotes 2>/dev/null";

function wordsOf(page: Description): { options: string[]; subcommands: string[] } {
	const options = [page, ...(page.subcommands ?? [])]
		.flatMap(declaredOptions)
		.flatMap(({ long, hidden }) => (long && !hidden ? `--${long}` : []));
	return {
		options: [...new Set(options)],
		subcommands: (page.subcommands ?? []).map(({ name }) => name.slice(page.name.length + 1)),
	};
}

/** Sets `options` and `subcommands` for `$command`. Both bash and zsh read it. */
function wordTable(pages: readonly Page[]): string {
	const rows = pages.map((page) => {
		const { options, subcommands } = wordsOf(page);
		return `\t${page.name}) options=(${options.join(" ")}) subcommands=(${subcommands.join(" ")}) ;;`;
	});
	return ["\tcase $command in", ...rows, "\tesac"].join("\n");
}

/** Skips the dispatcher's options, some of which take the next word as their value. */
function findCommand(words: string, first: number, current: string): string {
	return `	local command= i
	local -a options=() subcommands=()
	for ((i = ${first}; i < ${current}; i++)); do
		case \${${words}[i]} in
		-C | -c | --git-dir | --work-tree | --namespace) i=$((i + 1)) ;;
		-*) ;;
		*) command=\${${words}[i]}; break ;;
		esac
	done`;
}

function bash(pages: readonly Page[]): string {
	// A ref's name may hold `$(`, so names are compared as text and never given to compgen, which expands them.
	return `_plumb() {
	local current=\${COMP_WORDS[COMP_CWORD]} word
${findCommand("COMP_WORDS", 1, "COMP_CWORD")}
${wordTable(pages)}
	COMPREPLY=()
	while IFS= read -r word; do
		[[ -n $word && $word == "$current"* ]] && COMPREPLY+=("$(printf %q "$word")")
	done < <(
		if [[ -z $command ]]; then printf '%s\\n' ${pages.map(({ name }) => name).join(" ")}
		elif [[ $current == -* ]]; then printf '%s\\n' "\${options[@]}"
		elif [[ " \${COMP_WORDS[*]:0:COMP_CWORD} " != *" -- "* ]]; then printf '%s\\n' "\${subcommands[@]}"; ${LIST_REFS}
		fi
	)
	return 0
}
complete -o default -F _plumb plumb
`;
}

function zsh(pages: readonly Page[]): string {
	return `#compdef plumb
_plumb() {
${findCommand("words", 2, "CURRENT")}
${wordTable(pages)}
	if [[ -z $command ]]; then
		local -a names=(${pages.map(({ name, summary }) => `\n\t\t\t${shellQuote(`${name}:${summary}`)}`).join("")}
		)
		_describe command names
	elif [[ $PREFIX == -* ]]; then compadd -- $options
	else
		compadd -- $subcommands \${(f)"$(${LIST_REFS})"}
		_files
	fi
}
if [[ $funcstack[1] == _plumb ]]; then _plumb "$@"; else compdef _plumb plumb; fi
`;
}

function fish(pages: readonly Page[]): string {
	const quote = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
	const lines = pages.flatMap((page) => {
		const within = `complete -c plumb -n '__fish_seen_subcommand_from ${page.name}'`;
		const options = [page, ...(page.subcommands ?? [])].flatMap(declaredOptions).filter(({ hidden }) => !hidden);
		return [
			`complete -c plumb -f -n __fish_use_subcommand -a ${page.name} -d ${quote(page.summary)}`,
			...wordsOf(page).subcommands.map((name) => `${within} -a ${name}`),
			...options.map(({ long, short, takes, help }) =>
				[within, short && `-s ${quote(short)}`, long && `-l ${long}`, takes === "value" && "-r", `-d ${quote(help)}`]
					.filter(Boolean)
					.join(" "),
			),
		];
	});
	return `${[...new Set(lines)].join("\n")}\ncomplete -c plumb -n 'not __fish_use_subcommand' -a ${quote(`(${LIST_REFS})`)}\n`;
}

export function completionFor(shell: (typeof SHELLS)[number], pages: readonly Page[]): string {
	return { bash, zsh, fish }[shell](pages);
}
