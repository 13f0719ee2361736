// Messages and descriptions are plain text, with paragraphs between blank lines and code between backticks.

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

export function paragraphsOf(text: string): string[] {
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim().replace(/\s*\n\s*/g, ' '))
    .filter(Boolean);
}

/** The pieces of a text. A backtick without a partner is ordinary text. */
export function splitCode(text: string): { text: string; isCode: boolean }[] {
  return text
    .split(/`([^`]+)`/)
    .map((piece, position) => ({ text: piece, isCode: position % 2 === 1 }))
    .filter((piece) => piece.text !== '');
}

export function escapeHtml(text: string, characters = /[&<>"']/g): string {
  return text.replace(characters, (character) => ENTITIES[character] ?? character);
}

/** At most `length` UTF-16 units, ending in an ellipsis where it was cut. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
