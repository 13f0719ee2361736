// Control characters start terminal escapes and new log lines. The others reorder or break a line on screen.
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

// A runner obeys `::` only at the start of a line. Elsewhere `Class::method` stays, and the known commands are
// still broken, since a wrapper may split the line.
const COMMANDS = 'error|warning|notice|debug|echo|group|endgroup|stop-commands|save-state|(?:add|set|remove)-[a-z]+';
const WORKFLOW_COMMAND = new RegExp(`(?<=^\\s*):(?=:)|:(?=:(?:${COMMANDS})(?:::| +\\w+=))`, 'gi');

// GitHub's older `##[command]`, and its kin in Azure Pipelines and TeamCity, are obeyed anywhere in a line.
const BRACKET_COMMAND = /##(?=\w*\[)/g;

/** One line that a terminal or a CI runner can only show. */
export function inertLine(text: string): string {
  return text
    .replaceAll('\t', '    ')
    .replace(UNPRINTABLE, escapeCharacter)
    .replace(WORKFLOW_COMMAND, ':\\')
    .replace(BRACKET_COMMAND, '##\\');
}

function escapeCharacter(character: string): string {
  return character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
