import { escapeHtml, splitCode } from '../plain-text';

/** Text that is already HTML. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template whose values are escaped unless they are `Markup`. `false` and `undefined` leave nothing. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, position) => part.replace(/\n\s+/g, '\n') + render(values[position])).join(''));
}

/** Plain text, with what stands in backticks as code. */
export function withCode(text: string): Markup {
  return html`${splitCode(text).map(({ text, isCode }) => (isCode ? html`<code>${text}</code>` : text))}`;
}

function render(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.text;
  return typeof content === 'object' ? content.map(render).join('') : escapeHtml(String(content));
}
