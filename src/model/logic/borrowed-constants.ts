import { groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Node } from '../../php/node';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import type { Slip } from './expressions';

/** What the names of methods and constants begin with, before they say which value is meant. */
const PREFIX = /^((get|is|has|xml|xpath|config|path|key)_)+/;

/** The methods that read the constant of a neighbour, while the one of their own name is used nowhere. */
export function borrowedConstantsIn(file: ProjectFile, model: Model): Slip[] {
  const uses = model
    .code(file)
    .nodes('classConstant')
    .filter(({ target }) => target.kind === 'className' && /^(self|static)$/.test(target.name));
  const byName = groupBy(uses, ({ name }) => name);
  return [...groupBy(uses, routineOf)].flatMap(([{ owner, method, body }, [at, other]]) => {
    if (!owner || !method || !at || other || body.statements.length > 2 || !isFirstArgument(at)) return [];
    const neighbour = byName.get(at.name)?.find((use) => use !== at && routineOf(use).method);
    const subject = neighbour && subjectOf(method.name);
    if (!neighbour || !subject || subjectOf(at.name).includes(subject)) return [];
    const own = owner.constants.find(({ name }) => !byName.has(name) && subjectOf(name) === subject);
    const borrowed = owner.constants.find(({ name }) => name === at.name);
    // A path and a default value are not mistaken for each other.
    const isAlike = own?.text !== undefined && own.text.includes('/') === borrowed?.text?.includes('/');
    if (!own || !isAlike || own.text === borrowed?.text) return [];
    if (model.words.some(own.name, ({ source }) => source.text.includes(`::${own.name}`))) return [];
    return {
      at,
      message: `\`${method.name}()\` uses \`${at.name}\`, as \`${routineOf(neighbour).method?.name}()\` does, while nothing uses \`${own.name}\`. Use that here.`,
    };
  });
}

function isFirstArgument(node: Node): boolean {
  return node.parent?.kind === 'methodCall' && node.parent.args[0] === node;
}

function subjectOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(PREFIX, '')
    .replace(/_(xml_)?path$/, '')
    .replaceAll('_', '');
}
