import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts, PhpFacts } from '../../php/facts';
import { isCore, type Topic } from '../packages/component';

/**
 * Symbol → the symbol that its docblock points to, or an empty text. A symbol is `Class`, `Class::method()`,
 * `Class::$property` or `Class::CONSTANT`. What is pointed to need not exist.
 */
export type DeprecationMarks = Record<string, string>;

const MARK = /^[\s/*]*@deprecated\b/m;
/** Only a name that comes first counts: in a sentence, a name may as well be the culprit. */
const POINTER =
  /@(?:see|deprecated(?:[ \t]+[\d.]+)?[ \t]+(?=use\b))[ \t]*(?:use[ \t]+)?(\\?[a-z]\w*(?:\\\w+)*(?:::\w+)?)(\(\))?(?=[\s;,*]|\.?$|\.\s)(.*)/gim;

/** What core marks with `@deprecated`, apart from private members. */
export const DEPRECATION_MARKS: Topic<DeprecationMarks> = {
  table: 'deprecations',
  extract(component) {
    const marks = isCore(component) ? [...component.files.values()].flatMap(marksIn) : [];
    return marks.length > 0 ? Object.fromEntries(marks) : undefined;
  },
};

export function marksIn(file: ProjectFile): [symbol: string, pointer: string][] {
  const php = file.kind === 'php' && file.source.text.includes('@deprecated') ? file.facts.php : undefined;
  return (php?.classes ?? []).flatMap((owner) => {
    if (!php || !owner.name) return [];
    const { text } = file.source;
    const docs: [string, string][] = [
      [owner.name, owner.doc ? file.source.slice(owner.doc) : ''],
      ...owner.methods
        .filter(isVisible)
        .map(({ name, doc }): [string, string] => [`${owner.name}::${name}()`, doc ? file.source.slice(doc) : '']),
      ...owner.properties
        .filter(isVisible)
        .map((property): [string, string] => [`${owner.name}::$${property.name}`, docBefore(property, text)]),
      ...owner.constants
        .filter(isVisible)
        .map((constant): [string, string] => [`${owner.name}::${constant.name}`, docBefore(constant, text)]),
    ];
    return docs
      .filter(([, doc]) => MARK.test(doc))
      .map(([symbol, doc]): [string, string] => [symbol, pointerIn(doc, owner, php) ?? '']);
  });
}

function isVisible({ visibility }: { visibility?: string }): boolean {
  return visibility !== 'private';
}

/** The docblock from which only modifiers and a type part a member. */
function docBefore({ start }: Span, text: string): string {
  const end = text.lastIndexOf('*/', start);
  return end >= 0 && /^[\w\s\\?|]*$/.test(text.slice(end + 2, start))
    ? text.slice(text.lastIndexOf('/*', end), end)
    : '';
}

function pointerIn(doc: string, owner: ClassFacts, php: PhpFacts): string | undefined {
  for (const [, written = '', brackets, rest = ''] of doc.matchAll(POINTER)) {
    const [head = '', member] = written.split('::');
    if (member !== undefined) {
      const isConstant = !brackets && member === member.toUpperCase();
      return `${/^(self|static)$/.test(head) ? owner.name : resolve(head, php)}::${member}${isConstant ? '' : '()'}`;
    }
    if (head.includes('\\') || php.imports.some(({ alias }) => alias === head)) return resolve(head, php);
    if (brackets) return `${owner.name}::${head}()`;
    // Any other word is a name only where it stands alone and reads like one.
    if (/\w/.test(rest.replace(/\binstead\b/, ''))) continue;
    if (owner.methods.some(({ name }) => name === head)) return `${owner.name}::${head}()`;
    if (owner.constants.some(({ name }) => name === head)) return `${owner.name}::${head}`;
    if (/^([A-Z][a-z\d]+){2,}$/.test(head)) return resolve(head, php);
  }
  return undefined;
}

function resolve(written: string, { imports, namespace }: PhpFacts): string {
  // Core often leaves out the leading backslash.
  if (/^(\\|Magento\\)/.test(written)) return written.replace(/^\\/, '');
  const [first = '', ...rest] = written.split('\\');
  const imported = imports.find(({ alias }) => alias === first)?.name;
  return (imported ? [imported, ...rest] : [namespace?.name, written]).filter(Boolean).join('\\');
}
