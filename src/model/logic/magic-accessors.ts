import { groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { NodeOf } from '../../php/node';
import { CORE } from '../classes/kinds';
import { keyOfAccessor } from '../code/data-keys';
import type { Model } from '../model';
import { isComparison, type Slip } from './expressions';

type Call = NodeOf<'methodCall'>;

/** The calls of `__call()` accessors in a file that do not reach the key which they mean. */
export function misnamedAccessorsIn(file: ProjectFile, model: Model): Slip[] {
  const calls = model
    .code(file)
    .nodes('methodCall')
    .filter(({ name }) => /^[gs]et[A-Z]/.test(name));
  const setters = groupBy(
    calls.filter(({ name }) => name.startsWith('set')),
    fieldOf,
  );
  return calls.flatMap((call) => {
    const slip = call.name.startsWith('set')
      ? setterAsGetter(call)
      : inOtherCase(call, setters.get(fieldOf(call)) ?? []);
    return slip && isMagic(call, model) ? slip : [];
  });
}

function fieldOf({ name }: Call): string {
  return name.slice('get'.length).toLowerCase();
}

function setterAsGetter(at: Call): Slip | undefined {
  const isRead = at.parent?.kind === 'assign' || isComparison(at.parent);
  if (at.args.length > 0 || !isRead) return undefined;
  return {
    at,
    message: `\`${at.name}()\` without a value clears the key and returns its object. Did you mean \`g${at.name.slice(1)}()\`?`,
  };
}

function inOtherCase(at: Call, setters: readonly Call[]): Slip | undefined {
  const [setter] = setters;
  if (!setter || setters.some(({ name }) => name.slice(1) === at.name.slice(1))) return undefined;
  const message = `\`${at.name}()\` reads the key \`${keyOfAccessor(at.name)}\`, but \`${setter.name}()\` writes \`${keyOfAccessor(setter.name)}\`. Spell both in the same case.`;
  return { at, message };
}

/** An interface counts by the class that Magento builds for it. That of a payment's data has two, and no preference. */
function isMagic({ target, name }: Call, { classes, di, members, types }: Model): boolean {
  const built = types
    .classesOf(target)
    .map((type) =>
      type === 'Magento\\Payment\\Model\\InfoInterface'
        ? 'Magento\\Sales\\Model\\Order\\Payment'
        : di.global.instanceClass(type),
    );
  const answers = (type: string): boolean =>
    classes.is(type, CORE.dataObject, CORE.session) &&
    classes.ancestry(type).lineageKnown &&
    [type, ...classes.descendantsOf(type)].every((each) => !members.method(each, name));
  return built.length > 0 && built.every(answers);
}
