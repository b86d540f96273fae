/** Elements are made here, from strings that can only become text. */

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
	return document.getElementById(id) as Kind;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
	tag: Tag,
	className: string,
	...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
	const made = document.createElement(tag);
	if (className) made.className = className;
	made.append(...children);
	return made;
}

export function button(className: string, label: string, onClick: () => void): HTMLButtonElement {
	const made = element("button", className, label);
	made.type = "button";
	made.addEventListener("click", onClick);
	return made;
}

/** A lesson's text, in which backticks mark code. */
export function marked(text: string): (Node | string)[] {
	return text.split("`").map((part, i) => (i % 2 === 1 ? element("code", "", part) : part));
}
