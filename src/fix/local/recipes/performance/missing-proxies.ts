import type { ProjectFile } from '../../../../facts/project-file';
import type { ClassInfo } from '../../../../model/classes/class-info';
import { CORE } from '../../../../model/classes/kinds';
import { readsScope } from '../../../../model/classes/method-shape';
import { ownCodeOf } from '../../../../model/classes/own-code';
import { GLOBAL } from '../../../../model/di/declarations';
import { callsOn } from '../../../../model/di/dependency-uses';
import { isLeftAsGenerated, obstacleToProxy } from '../../../../model/di/generated-wiring';
import { configuredArgumentsOf, type Injected, isSharedInstance } from '../../../../model/di/injected';
import type { Model } from '../../../../model/model';
import { perModel } from '../../../../model/per-model';
import { trimBackslash } from '../../../../php/names';
import { isVariable, type NodeOf } from '../../../../php/node';
import { splitType } from '../../../../php/type-names';
import { attribute, child, children } from '../../../../xml/document';
import { type ObjectArgument, setArguments } from '../../editing/di-arguments';
import { injectedAt } from '../../editing/retype';
import { noIf, provenBy } from '../../proof';
import { metadataText, type Recipe, type Site } from '../../recipe';
import { DI_IS_READABLE } from '../../shared-conditions';

interface Proxied extends Site, ObjectArgument {
  path: string;
  diXml: ProjectFile | undefined;
  injected: Injected;
  source: ClassInfo;
  /** Undefined when the object is also used in another way. */
  calls: NodeOf<'methodCall'>[] | undefined;
}

export const proxyArgument: Recipe<Proxied> = {
  rules: ['noProxyUsedForHeavyClasses', 'noProxyUsedInCommands'],
  summary: 'Passes a `\\Proxy` in di.xml, which is created if needed',

  conditions: [
    DI_IS_READABLE,
    {
      holds: 'The object is only ever used by calling its methods, also by subclasses, which inherit the argument',
      otherwise: 'the object may be used other than by calling its methods, where a proxy may not pass for it',
      check: ({ calls, injected, model }) => provenBy(calls && isOnlyPassedOnByHeirs(injected, model)),
    },
    {
      holds: 'Magento can generate a proxy of the class: it is not readonly, and has no destructor or clashing member',
      otherwise: ({ source, model }) =>
        `a proxy of \`${source.name}\` may not work, as ${obstacleToProxy(source, model)}`,
      check: ({ source, model }) => noIf(obstacleToProxy(source, model)),
    },
    {
      holds: 'A proxy forwards each call: none is final or static, returns `static`, or reads undeclared arguments',
      otherwise: (proxied) => `a proxy does not forward \`${unforwardedCall(proxied)?.name}()\``,
      check: (proxied) => noIf(unforwardedCall(proxied)),
    },
    {
      holds: 'The object is shared, and no other configuration sets the argument or changes the proxy',
      otherwise: (proxied) =>
        isConfiguredElsewhere(proxied)
          ? 'other configuration sets this argument'
          : 'the object is not shared, and a proxy would fetch the shared one',
      check: (proxied) => noIf(isConfiguredElsewhere(proxied) || !isShared(proxied)),
    },
    {
      holds:
        "Building it later changes nothing else: a session is read, and the project's own constructor only stores what it gets",
      otherwise: 'code may rely on what building the object does, which a proxy puts off',
      check: (proxied) => provenBy(!mayBeBuiltForEffect(proxied)),
    },
    {
      holds:
        "For a session, the module does not use PHP's session itself or close it, and the class is no plugin on the layout",
      otherwise: 'code may need the session started, or may have closed it, and a proxy would open it again',
      check: ({ source, injected, model }) =>
        provenBy(!model.kinds.isSession(source) || !mayHandleSession(injected, model)),
    },
  ],

  assess(site) {
    const { model } = site;
    const injected = injectedAt(site);
    const value = metadataText(site, 'proxy');
    const source = model.classes.get(injected?.requested);
    const module = model.moduleOf(site.file);
    const diXml = module?.files.get('etc/di.xml');
    if (!injected || !source || !value || module?.kind !== 'module' || (diXml && !diXml.facts.xml)) return undefined;
    const path = `${module.folder}etc/di.xml`;
    const argument = { type: injected.owner.name, argument: injected.parameter.name, value };
    return { ...site, ...argument, path, diXml, injected, source, calls: callsOn(injected, model), group: path };
  },

  write: (cases) => ({
    description: `Pass ${cases.map(({ value }) => `\`${value}\``).join(', ')} in di.xml.`,
    edits: setArguments(cases[0].path, cases[0].diXml, cases),
  }),
};

function isOnlyPassedOnByHeirs({ owner, parameter, className }: Injected, { classes, members }: Model): boolean {
  return classes.descendantsOf(owner).every((heir) => {
    const namesake = members.dependenciesOf(heir).find((dependency) => dependency.parameter.name === parameter.name);
    const uses = members.routineOf(members.constructorOf(heir))?.variables(parameter.name);
    return (
      !namesake ||
      (namesake.className === className && namesake.passedToParent && !namesake.property && uses?.length === 1)
    );
  });
}

function unforwardedCall({ calls, source, model: { members } }: Proxied): NodeOf<'methodCall'> | undefined {
  return calls?.find(({ name }) => {
    const method = members.method(source, name) ?? members.method(source, '__call');
    const routine = members.routineOf(method);
    if (!method || (routine && readsScope(routine))) return true;
    const { final, static: isStatic, visibility, returns, exactReturns, byReference } = method.declaration;
    // The proxy repeats `static`, which its subject then fails.
    return final ?? isStatic ?? visibility ?? byReference ?? splitType(exactReturns ?? returns).includes('static');
  });
}

function isConfiguredElsewhere({ injected, diXml, value, model }: Proxied): boolean {
  const own = children(diXml?.facts.xml?.root, 'type')
    .filter((type) => trimBackslash(attribute(type, 'name') ?? '') === injected.owner.name)
    .flatMap((type) => children(child(type, 'arguments'), 'argument'));
  return (
    configuredArgumentsOf(injected, model).some(({ origin }) => !origin || !own.includes(origin.element)) ||
    !isLeftAsGenerated(value, model)
  );
}

function isShared({ injected, source, model }: Proxied): boolean {
  return isSharedInstance(injected, model) && model.di.areasUnder(GLOBAL).every((area) => area.isShared(source.name));
}

function mayBeBuiltForEffect({ source, calls, model }: Proxied): boolean {
  if (model.kinds.isSession(source)) return calls?.length === 0;
  const constructors = model.members.declarationsOf(model.di.global.instanceClass(source.name), '__construct');
  const statements = constructors
    .flatMap((method) => (method.owner.file?.role === 'vendor' ? [] : (model.members.routineOf(method) ?? [])))
    .flatMap((routine) => [routine.body, ...routine.nodes('block')])
    .flatMap((block) => block.statements);
  // A call whose result is not used is made for its effect.
  return statements.some(
    (node) =>
      node.kind === 'functionCall' ||
      (node.kind === 'methodCall' && !isVariable(node.target, 'this')) ||
      (node.kind === 'staticCall' && node.name !== '__construct') ||
      (node.kind === 'assign' && node.target.kind === 'staticProperty'),
  );
}

/** The page cache closes the session in a plugin on the layout, so that what later plugins clear is not saved. */
function mayHandleSession({ file, owner }: Injected, model: Model): boolean {
  return (
    model.di.registrationsOf(owner.name).some(({ target }) => model.classes.is(target, CORE.layout)) ||
    handlersOfSession(model).some((handler) => model.moduleOf(handler) === model.moduleOf(file))
  );
}

const handlersOfSession = perModel((model) =>
  ownCodeOf(model).filter((file) => {
    const code = model.code(file);
    return (
      code.nodes('functionCall').some(({ name }) => name.startsWith('session_')) ||
      code.nodes('variable').some(({ name }) => name === '_SESSION') ||
      code.nodes('methodCall').some(({ name }) => name === 'writeClose')
    );
  }),
);
