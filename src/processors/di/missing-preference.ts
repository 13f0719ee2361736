import type { ClassInfo } from '../../model/classes/class-info';
import { diTopic, GLOBAL } from '../../model/di/declarations';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { isSuppliedByCaller } from '../../model/di/caller-supplied';
import { hasUnreadableDi, isNamedInCode, isNamedInXml } from '../../model/classes/class-mentions';
import { configuredArgumentsOf, type Injected, injectedOf } from '../../model/di/injected';
import { atParameter, injects } from './injection-findings';
import { perModel } from '../../model/per-model';

const processor: Processor = {
  identifier: 'magento.di.missing-preference',
  subject: 'di',
  fileType: 'php',
  name: 'Interface injected without a preference',
  level: 'error',
  message: 'An interface of the project is injected, but no di.xml says which class implements it.',
  longDescription:
    'The object manager does not look for implementations. With no preference and no argument it tries to instantiate the interface itself, and PHP stops with "Cannot instantiate interface". `setup:di:compile` does not notice, so the failure comes when the class is first built.',
  howToFix: 'Add a `<preference>` for the interface, or an `<argument>` for this parameter.',
  concepts: ['di_preference', 'dependency_injection'],
  example: 'etc/di.xml',

  *process(_files, { model }) {
    for (const injected of injectedOf(model)) {
      const { owner, requested, argument, parameter } = injected;
      const wanted = argument ? undefined : model.classes.get(requested);
      if (wanted?.declaration.kind !== 'interface' || wanted.file?.role !== 'project') continue;
      if (model.di.global.preferencesFor(injected.className).length > 0 || !model.moduleOf(wanted.file)) continue;
      // With no implementation here, the interface is for another package to implement and to configure.
      const implementations = model.classes.descendantsOf(wanted).filter(isConcrete);
      if (implementations.length === 0 || isConfigured(injected, model) || hasUnreadableDi(model)) continue;
      if (!isBuiltByObjectManager(owner, model) || isSuppliedByCaller(owner, parameter.name, model)) continue;
      const names = implementations.map(({ name }) => name);
      yield {
        ...atParameter(injected, { implementations: names }),
        message: `${injects(injected)}, which has no preference, so the class cannot be built. Add one in di.xml${names.length === 1 ? ` for \`${names.join()}\`` : ''}.`,
      };
    }
  },
};

export default processor;

function isConcrete({ name, declaration }: ClassInfo): boolean {
  return name !== '' && declaration.kind === 'class' && !declaration.abstract;
}

/** Some area has a preference for the interface or an argument for the parameter, if only on a virtual type. */
function isConfigured(injected: Injected, model: Model): boolean {
  const { className, owner, parameter } = injected;
  return (
    model.di.areasUnder(GLOBAL).some((area) => area.preferencesFor(className).length > 0) ||
    configuredArgumentsOf(injected, model).length > 0 ||
    virtualTypesOf(model).some(
      (type) =>
        type.arguments?.some(({ name }) => name === parameter.name) &&
        model.classes.is(model.di.realClass(type.name), owner.name),
    )
  );
}

/** A class that nothing asks for cannot fail, and one that has a factory may get the object from its caller. */
function isBuiltByObjectManager(owner: ClassInfo, model: Model): boolean {
  if (!isConcrete(owner) || model.di.global.preferred(owner.name) !== owner.name) return false;
  const names = [owner.name, ...owner.declaration.interfaces];
  if (names.some((name) => isNamedInCode(`${name}Factory`, model))) return false;
  return (
    model.classes.is(owner, CORE.action) ||
    isNamedInXml(owner.name, model) ||
    injectedOf(model).some(({ requested }) => requested === owner.name)
  );
}

const virtualTypesOf = perModel((model) =>
  model.modules.components
    .filter(({ role }) => role !== 'index')
    .flatMap((component) => model.di.areas().flatMap((area) => component.read(diTopic(area))?.types ?? []))
    .filter(({ name }) => model.di.isVirtualType(name)),
);
