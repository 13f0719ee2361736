import { GLOBAL } from '../../model/di/declarations';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { NodeOf } from '../../php/node';
import { callsOn } from '../../model/di/dependency-uses';
import { type Injected, injectedIn } from '../../model/di/injected';
import { atParameter, injects } from './injection-findings';

const IMPACT =
  'When another module sets its own preference for the interface, this class keeps the old implementation, and the store runs two side by side.';
const HOW_TO_FIX = 'Type the parameter with the interface that the finding names. No di.xml change is needed.';

const processor: Processor = {
  identifier: 'concreteClassInjection',
  subject: 'di',
  perFile: true,
  fileType: 'php',
  rules: [
    {
      identifier: 'repositoryMustUseInterface',
      name: 'Repository injected by its class',
      level: 'warning',
      message: 'A repository is injected by its class although its interface covers every call.',
      longDescription: `A repository's interface is its service contract, which stays compatible between releases; the class behind it may change. ${IMPACT}`,
      howToFix: HOW_TO_FIX,
      concepts: ['repository_pattern', 'service_contract', 'di_preference'],
      example: 'Model/OrderEmail.php',
    },
    {
      identifier: 'modelUseApiInterface',
      name: 'Data model injected by its class',
      level: 'note',
      message: 'A data model is injected by its class although its API interface covers every call.',
      longDescription: `The data interface is the part of a model that stays compatible between releases, and the type that repositories accept and return. ${IMPACT}`,
      howToFix: HOW_TO_FIX,
      concepts: ['service_contract', 'di_preference'],
      example: 'Model/RegionLabel.php',
    },
    {
      identifier: 'specificClassInjection',
      name: 'Service injected by its class',
      level: 'note',
      message: 'A service is injected by its class although an interface covers every call.',
      longDescription: `The interface already resolves to this very class, so naming the class gains nothing. ${IMPACT}`,
      howToFix: HOW_TO_FIX,
      concepts: ['di_preference', 'dependency_injection'],
      example: 'Model/StoreCode.php',
    },
  ],

  *process(files, { model }) {
    for (const injected of injectedIn(files, model)) {
      const candidates = interfacesFor(injected, model);
      const calls = candidates.length > 0 ? callsOn(injected, model) : undefined;
      const name = calls && candidates.find((candidate) => calls.every((call) => declares(candidate, call, model)));
      const rule = name && ruleFor(injected.className, name, model);
      // A dependency that is never called needs removing more than it needs another type.
      if (!rule || (calls.length === 0 && rule !== 'repositoryMustUseInterface')) continue;
      yield {
        ...atParameter(injected, { interface: name }),
        rule,
        level: calls.length === 0 ? 'note' : undefined,
        message: `${injects(injected)}. Inject \`${name}\`, which resolves to it and declares every method used.`,
      };
    }
  },
};

export default processor;

/** The interfaces that give the very same object in every area, service contracts first, then the narrowest. */
function interfacesFor({ className, requested }: Injected, model: Model): string[] {
  const info = requested ? model.classes.get(className) : undefined;
  if (info?.declaration.kind !== 'class' || info.generated) return [];
  // Its interface does not promise the format, which is what such code relies on.
  if (model.classes.is(info, 'Magento\\Framework\\Serialize\\Serializer\\Json')) return [];
  const breadth = (name: string): number => model.classes.ancestry(name).interfaces.length;
  return model.classes
    .ancestry(info)
    .interfaces.map(({ name }) => name)
    .filter((name) => !isForImplementers(name))
    .filter((name) => model.di.global.preferred(name) === model.di.global.preferred(info.name))
    .filter((name) => model.di.areasUnder(GLOBAL).every((area) => area.preferred(name) === area.preferred(info.name)))
    .sort((a, b) => Number(b.includes('\\Api\\')) - Number(a.includes('\\Api\\')) || breadth(a) - breadth(b));
}

/** A service provider interface is there to be implemented, not called. */
function isForImplementers(name: string): boolean {
  return name.includes('\\Spi\\');
}

function declares(name: string, call: NodeOf<'methodCall'>, model: Model): boolean {
  const parameters = model.members.method(name, call.name)?.declaration.parameters;
  return parameters !== undefined && (call.args.length <= parameters.length || parameters.at(-1)?.variadic === true);
}

function ruleFor(className: string, interfaceName: string, model: Model): string {
  if (model.kinds.isRepository(className)) return 'repositoryMustUseInterface';
  return interfaceName.includes('\\Api\\Data\\') ? 'modelUseApiInterface' : 'specificClassInjection';
}
