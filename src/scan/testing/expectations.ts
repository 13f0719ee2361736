import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

const LIST_FILE = 'expected.txt';
const ID = String.raw`\w(?:[\w./:-]*\w)?(?:@\w+)?`;
const MARKER = new RegExp(String.raw`(?:\/\/|\/\*|#|<!--|^\s*\*).*?\bexpect:\s*(${ID}(?:\s*,\s*${ID})*)`);
const ONLY_A_COMMENT =
  /^\s*(?:<\?php\s+)?(?:(?:\/\/|#|\*)(?:(?!\?>).)*|\/\*(?:(?!\*\/).)*(?:\*\/)?|<!--(?:(?!-->).)*-->)\s*(?:\?>)?\s*$/;

export interface Expectation {
  file: string;
  line: number;
  ruleId: string;
  level: string | undefined;
}

/** The findings that the `expect:` comments and the expected.txt of a Bad folder ask for. */
export function readExpectations(folder: string): Expectation[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap((entry) => {
      const path = join(entry.parentPath, entry.name);
      const file = relative(folder, path).replaceAll(sep, '/');
      const lines = readFileSync(path, 'utf8').split(/\r?\n/);
      return file === LIST_FILE ? listed(lines, path) : marked(lines, file);
    });
}

function marked(lines: readonly string[], file: string): Expectation[] {
  const standsAlone = (text = ''): boolean => MARKER.test(text) && ONLY_A_COMMENT.test(text);
  return lines.flatMap((text, index) => {
    const ids = MARKER.exec(text)?.[1];
    if (ids === undefined) return [];
    let target = index;
    while (standsAlone(lines[target])) target++;
    return expectations(file, target + 1, ids);
  });
}

function listed(lines: readonly string[], path: string): Expectation[] {
  return lines
    .filter((text) => !/^\s*(#|$)/.test(text))
    .flatMap((text) => {
      const [, file, line, ids] = /^(.+?):(\d+)\s+(\S.*)$/.exec(text.trim()) ?? [];
      if (!file || !ids) throw new Error(`${path}: "${text}" is not of the form "path:line ruleId".`);
      return expectations(file, Number(line), ids);
    });
}

function expectations(file: string, line: number, ids: string): Expectation[] {
  return ids.split(/\s*,\s*/).map((id) => {
    const [ruleId = '', level] = id.split('@');
    return { file, line, ruleId, level };
  });
}
