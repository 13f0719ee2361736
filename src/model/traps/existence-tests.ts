import type { ProjectFile } from '../../facts/project-file';
import { constantTextOf } from '../code/fixed-text';
import type { Slip } from '../logic/expressions';
import type { Model } from '../model';

const TESTS = new Map([
  ['class_exists', { misses: 'interface', kind: 'an interface', instead: 'interface_exists' }],
  ['interface_exists', { misses: 'class', kind: 'a class', instead: 'class_exists' }],
]);

/** The tests whether a type exists that ask for another kind than it is. */
export function wrongExistenceTestsIn(file: ProjectFile, model: Model): Slip[] {
  const calls = model
    .code(file)
    .nodes('functionCall')
    .filter(({ name }) => TESTS.has(name));
  const asked = calls.map((at) => {
    const [type] = at.args;
    const name =
      type?.kind === 'classConstant' && type.name === 'class' && type.target.kind === 'className'
        ? type.target.name
        : constantTextOf(type, model);
    return { at, info: model.classes.get(name?.replace(/^\\/, '')) };
  });
  return asked.flatMap(({ at, info }) => {
    const test = TESTS.get(at.name);
    // As a statement, it only loads the type.
    if (!test || info?.declaration.kind !== test.misses || at.parent?.kind === 'block') return [];
    if (asked.some((other) => other.info === info && other.at.name === test.instead)) return [];
    return {
      at,
      message: `\`${info.name}\` is ${test.kind}, so \`${at.name}()\` is always false. Use \`${test.instead}()\`.`,
    };
  });
}
