// Text only ever enters the page as text nodes, so nothing that is typed can become markup.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** The text, with the stretch marked if there is one. */
export function marked(text: string, stretch: readonly [number, number] | undefined): (Node | string)[] {
  if (!stretch) return [text];
  const [start, end] = stretch;
  return [text.slice(0, start), element('mark', '', text.slice(start, end)), text.slice(end)];
}
