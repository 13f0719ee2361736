import type { ProjectFile } from '../../facts/project-file';
import { originsOf } from '../../model/code/definitions';
import { routineOf } from '../../model/code/routine';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { isVariable, type Node, type NodeOf, ownPropertyName } from '../../php/node';

type RegistryCall = NodeOf<'methodCall'>;

const processor: Processor = {
  identifier: 'magento.code.use-of-registry',
  subject: 'di',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Use of the registry',
  level: 'note',
  message: 'Code uses the deprecated Registry.',
  longDescription:
    '`Magento\\Framework\\Registry` is a deprecated bag of global variables. Nothing shows who writes a key or when, reading too early gives null, and writing twice throws.\n\n' +
    'Core still publishes keys such as `current_product` there, with no replacement.',
  howToFix:
    'Pass the value as an argument, load it from a repository by the request parameter, or keep it in a small shared class of your own.',
  concepts: ['registry', 'dependency_injection'],
  example: 'Model/CurrentBanner.php',

  *process(files, { model }) {
    for (const file of files) {
      const calls = model
        .code(file)
        .nodes('methodCall')
        .filter(
          (call) => /^(registry|register|unregister)$/.test(call.name) && model.types.is(call.target, CORE.registry),
        );
      const unreported = new Set(calls);
      yield* injections(model, file, unreported);
      for (const call of unreported) {
        const key = keyOf(model, call);
        yield isCoreKey(model, key)
          ? {
              file,
              at: call,
              message: `The deprecated \`Registry\` is used for \`${key}\`, a key of Magento's own. Prefer a repository or a locator where one gives the same.`,
              metadata: { key },
            }
          : {
              file,
              at: call,
              message: `The deprecated \`Registry\` is used${key ? ` for \`${key}\`` : ''}. Pass the value on, or keep it in a shared class of your own.`,
              metadata: { key },
            };
      }
    }
  },
};

export default processor;

/** One finding for each injected registry, which stands for the calls made on it. */
function* injections(model: Model, file: ProjectFile, unreported: Set<RegistryCall>): Generator<FindingInput> {
  for (const owner of file.facts.php?.classes ?? []) {
    if (!owner.methods.some(({ parameters }) => parameters.some(({ type }) => type?.includes('Registry')))) continue;
    for (const { parameter, className, property, passedToParent } of model.members.dependenciesOf(
      model.classes.declaredBy(file, owner),
    )) {
      if (!model.classes.is(className, CORE.registry)) continue;
      const isOwnCall = (call: RegistryCall): boolean =>
        routineOf(call).owner === owner && (property ? ownPropertyName(call.target) === property : false);
      const calls = [...unreported].filter(
        (call) => isOwnCall(call) || (isVariable(call.target, parameter.name) && !passedToParent),
      );
      // Neither kept nor called, it is at most handed on.
      if ((passedToParent || !property) && calls.length === 0) continue;
      for (const call of calls) unreported.delete(call);
      const keys = [
        ...new Set([...calls, ...callsOfHeirs(owner.name, property, model)].map((call) => keyOf(model, call))),
      ];
      const isForCore = keys.length > 0 && keys.every((key) => isCoreKey(model, key));
      yield {
        file,
        at: parameter,
        message: isForCore
          ? `\`${owner.name}\` injects the deprecated \`Registry\` for ${keys.map((key) => `\`${key}\``).join(', ')}, which Magento itself keeps there. Prefer a repository or a locator where one gives the same.`
          : `\`${owner.name}\` injects the deprecated \`Registry\`. Pass the value on, or keep it in a shared class of your own.`,
        related: calls.map((call) => ({ message: 'Used here', file, at: call })),
        metadata: { class: owner.name, keys },
      };
    }
  }
}

function callsOfHeirs(owner: string, property: string | undefined, model: Model): RegistryCall[] {
  return model.classes
    .descendantsOf(owner)
    .flatMap(({ file }) => (file && property ? model.code(file).nodes('methodCall') : []))
    .filter(({ target }) => ownPropertyName(target) === property);
}

function keyOf(model: Model, { args: [argument] }: RegistryCall): string | undefined {
  const [origin]: (Node | undefined)[] = argument ? originsOf(argument) : [];
  if (origin?.kind === 'string') return origin.value;
  if (origin?.kind !== 'classConstant') return undefined;
  const constant = model.members.constant(model.types.classesOf(origin.target)[0], origin.name);
  return constant?.owner.name.startsWith('Magento\\')
    ? `${constant.owner.name}::${origin.name}`
    : constant?.declaration.text;
}

function isCoreKey({ config }: Model, key: string | undefined): boolean {
  // Core reads `isSecureArea` before it deletes an entity.
  return (
    key !== undefined && (key === 'isSecureArea' || key.startsWith('Magento\\') || config.coreRegistryKeys().has(key))
  );
}
