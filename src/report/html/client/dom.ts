import { splitCode } from '../../plain-text';

export type Child = Node | string | false | undefined;

/** Strings become text nodes. Nothing in this folder parses HTML, so scanned code cannot become markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  if (className) created.className = className;
  created.append(...present(children));
  return created;
}

export function present(children: readonly Child[]): (Node | string)[] {
  return children.filter((child) => child !== false && child !== undefined);
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const created = element('button', className, ...children);
  created.type = 'button';
  created.addEventListener('click', onClick);
  return created;
}

/** Plain text, with what stands in backticks as code. */
export function textWithCode(message: string): Child[] {
  return splitCode(message).map(({ text, isCode }) => (isCode ? element('code', '', text) : text));
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}
