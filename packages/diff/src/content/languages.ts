/** The drivers that need no configuration: where a function starts in each language, and what a word is. */

import type { HeadingRule } from "./drivers.js";

export interface Language {
	readonly headings: readonly HeadingRule[];
	/** Besides these, every other character but whitespace is a word of its own. */
	readonly tokens: readonly RegExp[];
}

/** A line that starts like this, after any indentation, is a heading up to its end. */
function indented(start: RegExp): HeadingRule {
	return { pattern: new RegExp(`^[ \\t]*((?:${start.source}).*)`, `s${start.flags}`) };
}

/** The same, at the margin. */
function flush(start: RegExp): HeadingRule {
	return { pattern: new RegExp(`^(?:${start.source}).*`, `s${start.flags}`) };
}

function never(start: RegExp): HeadingRule {
	return { pattern: new RegExp(`^[ \\t]*(?:${start.source})`, start.flags), rejects: true };
}

const NAME = /[A-Za-z_]\w*/;
const NUMBER = /[-+\d.e]+[fFlLjJ]?|0[xXbB]?[\da-fA-F]+[lL]?/;
const OPERATOR = /[-+*/<>%&^|=!]=|\+\+|--|(?:<<|>>)=?|&&|\|\|/;
const C_LIKE = [NAME, NUMBER, OPERATOR, /::|->/];

export const LANGUAGES: Readonly<Record<string, Language>> = {
	ada: {
		headings: [
			never(/(?:.*[ \t])?(?:is[ \t]+new|renames|is[ \t]+separate)(?:[ \t]|$)|with[ \t]/i),
			indented(/(?:procedure|function|package|protected|task)[ \t]/i),
		],
		tokens: [NAME, /[-+]?\d[\d#_.a-fA-F]*(?:[eE][+-]?[\d_]+)?/, /=>|\.\.|\*\*|[:/<>]=|<<|>>|<>/],
	},
	bash: {
		headings: [indented(/(?:[A-Za-z_]\w*[ \t]*\([ \t]*\)|function[ \t]+[A-Za-z_]\w*(?:[ \t]*\([ \t]*\)|[ \t]))/)],
		tokens: [NAME, /\$\w+|\$\{|\|\||&&|<<|>>|[-+*/%&|^<>=!]=|:[-=+?]|##|%%|\^\^|,,|[-\w]+/],
	},
	bibtex: { headings: [{ pattern: /@[A-Za-z]+[ \t]*\{?[ \t]*[^ \t"@',\\#}{~%]*/ }], tokens: [/[^={}" \t\n]+/] },
	cpp: {
		// Not a label, nor `public:` and its kin.
		headings: [never(/[A-Za-z_]\w*:\s*(?:$|\/[/*])/), flush(/(?:::\s*)?[A-Za-z_]/)],
		tokens: [
			NAME,
			/\d[\d.]*(?:[Ee][-+]?\d+)?[fFlLuU]*|0[xXbB][\da-fA-F]+[lLuU]*|\.\d+(?:[Ee][-+]?\d+)?[fFlL]?/,
			OPERATOR,
			/::|->\*?|\.\*|<=>/,
		],
	},
	csharp: {
		headings: [
			never(
				/(?:.*[ \t])?(?:do|while|for|foreach|if|else|new|default|return|switch|case|throw|catch|using|lock|fixed)(?:[ \t(]|$)/,
			),
			indented(
				/[\w@.[\]]+(?:<[\w@[\], \t<>]+>)?(?:[ \t]+[\w@.[\]]+(?:<[\w@[\], \t<>]+>)?)+(?:[ \t]*\([^;]*|[^;=:,()]*)$/,
			),
			indented(
				/(?:(?:static|public|internal|private|protected|new|unsafe|sealed|abstract|partial)[ \t]+)*(?:class|enum|interface|struct|record)[ \t]|namespace[ \t]/,
			),
		],
		tokens: C_LIKE,
	},
	css: {
		headings: [never(/.*[:;]\s*$/), flush(/[:[@.#]?\w/)],
		tokens: [/-?[A-Za-z_][-\w]*|-?\d+|#[\da-fA-F]+/],
	},
	dts: { headings: [never(/.*[;=]/), indented(/\/[ \t]*\{|&?[A-Za-z_]/)], tokens: [/[\w,.+?#-]+/, /&&|\|\||<<|>>/] },
	elixir: {
		headings: [indented(/(?:def(?:macro|module|impl|protocol|p)?|test)[ \t]/)],
		tokens: [
			/[@:]?\w[\w@?!]*|[-+]?0[xob][\da-fA-F]+|[-+]?\d[\d_.]*(?:[eE][-+]?[\d_]+)?|:?(?:\+\+|--|\.\.|~~~|<>|\^\^\^|<?\|>|<<<?|>?>>|<<?~|~>?>|<~>|[<>]=|===?|!==?|=~|&&&?|\|\|\|?|=>|<-|->)/,
		],
	},
	fortran: {
		headings: [
			{ pattern: /^(?:[C*]|[ \t]*!)/i, rejects: true },
			never(/module[ \t]+procedure[ \t]/i),
			indented(
				/(?:end[ \t]+)?(?:program|module|block[ \t]+data|(?:[^!'" \t]+[ \t]+)*(?:subroutine|function))[ \t]+[a-z]/i,
			),
		],
		tokens: [
			NAME,
			/\.[A-Za-z]+\./,
			/[-+]?[\d.]+(?:[AaIiDdEeFfLlTtXx][Ss]?[-+]?[\d.]*)?(?:_\w+)?/,
			/\/\/|\*\*|::|[/<>=]=/,
		],
	},
	fountain: { headings: [flush(/\.[^.]|(?:int|ext|est|int\.?\/ext|i\/e)[. ]/i)], tokens: [/[^ \t\n-]+/] },
	golang: {
		headings: [indented(/func|type[ \t].*(?:struct|interface)/)],
		tokens: [NAME, /[-+\d.eE]+i?|0[xX]?[\da-fA-F]+i?/, OPERATOR, /:=|&\^=?|<-|\.{3}/],
	},
	html: { headings: [indented(/<h[1-6](?:[ \t].*)?>/i)], tokens: [/[^<>= \t\n]+/] },
	ini: { headings: [{ pattern: /^[ \t]*\[[^\]]+\]/ }], tokens: [/[^ \t\n]+/] },
	java: {
		headings: [
			never(/catch|do|for|if|instanceof|new|return|switch|throw|while/),
			indented(/(?:[a-z-]+[ \t]+)*(?:class|enum|interface|record)[ \t]/),
			indented(/(?:[A-Za-z_<>&][\w?&<>.,[\]]*[ \t]+)+[A-Za-z_]\w*[ \t]*\([^;]*$/),
		],
		tokens: [NAME, NUMBER, OPERATOR, />>>=?/],
	},
	kotlin: {
		headings: [indented(/(?:[a-z]+[ \t]+)*(?:fun|class|interface)/)],
		tokens: [
			NAME,
			/0[xXbB][\da-fA-F_]+[lLuU]*|\d[\d_]*(?:\.[\d_]*)?(?:[Ee][-+]?\d+)?[fFlLuU]*|\.\d[\d_]*(?:[Ee][-+]?\d+)?[fFlLuU]?/,
			OPERATOR,
			/[=!]==|->|\.\*|!!|[?:.][.:]/,
		],
	},
	markdown: { headings: [flush(/ {0,3}#{1,6}[ \t]/)], tokens: [/[^<>= \t\n]+/] },
	matlab: {
		headings: [{ pattern: /^\s*((?:classdef|function)\s.*)/s }, flush(/(?:%%%?|##)\s/)],
		tokens: [NAME, /[-+\d.e]+|[=~<>]=|\.[*/\\^']|\|\||&&/],
	},
	objc: {
		headings: [
			never(/do|for|if|else|return|switch|while/),
			indented(
				/[-+][ \t]*\([ \t]*[A-Za-z_][\w* \t]*\)[ \t]*[A-Za-z_]|(?:[A-Za-z_]\w*[ \t]+)+[A-Za-z_]\w*[ \t]*\([^;]*$/,
			),
			flush(/@(?:implementation|interface|protocol)[ \t]/),
		],
		tokens: C_LIKE,
	},
	pascal: {
		headings: [
			flush(
				/(?:class[ \t]+)?(?:procedure|function)|constructor|destructor|interface|implementation|initialization|finalization/,
			),
			flush(/.*=[ \t]*(?:class|record)/),
		],
		tokens: [NAME, NUMBER, /<>|[<>:]=|\.\./],
	},
	perl: {
		headings: [
			flush(/package |=head\d /),
			// A definition, and not a declaration, which would end in a semicolon.
			flush(/sub [\w':]+[ \t]*(?:\([^)]*\)[ \t]*)?(?::[^;#]*)?(?:\{[ \t]*)?(?:#.*)?$/),
			{ pattern: /^(BEGIN|END|INIT|CHECK|UNITCHECK|AUTOLOAD|DESTROY)[ \t]*(?:\{[ \t]*)?(?:#.*)?$/s },
		],
		tokens: [
			/[A-Za-z_'][\w']*|0[xb]?[\da-fA-F_]*|[\da-fA-F_]+(?:\.[\da-fA-F_]+)?(?:[eE][-+]?[\d_]+)?/,
			/=>|-[rwxoRWXOezsfdlpSugkbctTBMAC>]|~~|::|(?:&&|\|\||\/\/|\*\*)=?|\+\+|--|\.\.\.?|[-+*/%.^&<>=!|]=|[=!]~|<<|<>|<=>|>>/,
		],
	},
	php: {
		headings: [
			indented(/(?:(?:public|protected|private|static|abstract|final)[ \t]+)*function/),
			indented(/(?:(?:final|abstract)[ \t]+)?class|enum|interface|trait/),
		],
		tokens: [...C_LIKE, /[=!]==|\.=/],
	},
	python: {
		headings: [indented(/(?:class|(?:async[ \t]+)?def)[ \t]/)],
		tokens: [NAME, NUMBER, /[-+*/<>%&^|=!]=|(?:\/\/|<<|>>|\*\*)=?/],
	},
	r: { headings: [indented(/[A-Za-z][\w.]*[ \t]*(?:<-|=)[ \t]*function/)], tokens: [/[^ \t\n]+/] },
	ruby: {
		headings: [indented(/(?:class|module|def)[ \t]/)],
		tokens: [
			/(?:@@?|\$)?[A-Za-z_]\w*|[-+\d.e]+|0[xXbB]?[\da-fA-F]+|\?(?:\\C-)?(?:\\M-)?[^\n]/,
			/\/\/=?|[-+*/<>%&^|=!]=|(?:<<|>>)=?|===|\.{1,3}|::|[!=]~/,
		],
	},
	rust: {
		headings: [
			indented(
				/(?:pub(?:\([^)]+\))?[ \t]+)?(?:(?:async|const|unsafe|extern[ \t]+"[^"]+")[ \t]+)?(?:struct|enum|union|mod|trait|fn|impl|macro_rules!)[< \t][^;]*$/,
			),
		],
		tokens: [
			NAME,
			/\d[\d_a-fA-Fiosuxz]*(?:\.(?:\d*[eE][+-]?)?[\d_fF]*)?/,
			/[-+*/<>%&^|=!:]=|(?:<<|>>)=?|&&|\|\||->|=>|\.\.[.=]|::/,
		],
	},
	scheme: {
		headings: [flush(/\(/), indented(/\((?:def|(?:library|module|struct|class)[*+ \t])/)],
		tokens: [/\|(?:[^|\\]|\\.)*\||[^()[\]{} \t\n]+/],
	},
	tex: {
		headings: [flush(/\\(?:(?:sub)*section|chapter|part)\*?\{/)],
		tokens: [/\\[A-Za-z@]+|\\[^\n]|[A-Za-z\d\u0080-\uffff]+/],
	},
};

export function wordsOf({ tokens }: Language): RegExp {
	return new RegExp([...tokens.map(({ source }) => source), "[^ \\t\\n\\v\\f\\r]"].join("|"), "gu");
}
