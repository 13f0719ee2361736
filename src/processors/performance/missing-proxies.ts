import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { isCalledFrom } from '../../model/di/dependency-uses';
import { configuredArgumentsOf, type Injected, injectedIn } from '../../model/di/injected';
import { atParameter, injects } from '../di/injection-findings';
import { edgesFrom, objectsBuiltFor } from '../../model/di/object-graph';
import { isInWholeStore } from '../../model/packages/store-files';
import { filesNamingClass, isNamedByOthers } from '../../model/usage/class-users';

/** A dependency that builds fewer objects than this is as cheap as its proxy. */
const COSTLY_OBJECT_COUNT = 4;

/** What `bin/magento` has built before it lists its commands. */
const BOOTSTRAP_SERVICES = [
  'Psr\\Log\\LoggerInterface',
  'Magento\\Store\\Model\\StoreManagerInterface',
  ...[
    ...['App\\State', 'App\\DeploymentConfig', 'App\\ResourceConnection', 'App\\Config\\ScopeConfigInterface'],
    ...['App\\CacheInterface', 'App\\Cache\\TypeListInterface', 'App\\Cache\\Manager', 'App\\Cache\\StateInterface'],
    ...['App\\ProductMetadataInterface', 'App\\MaintenanceMode', 'App\\AreaList', 'Config\\ScopeInterface'],
    ...[
      'App\\ScopeResolverPool',
      'App\\DeploymentConfig\\Writer',
      'ShellInterface',
      'Component\\ComponentRegistrar',
      'Model\\ResourceModel\\Db\\Context',
      'Composer\\ComposerInformation',
    ],
    ...['Filesystem', 'Filesystem\\DirectoryList', 'Event\\ManagerInterface', 'ObjectManagerInterface', 'Registry'],
    ...['Module\\Manager', 'Module\\ModuleListInterface', 'Module\\Dir\\Reader', 'Serialize\\SerializerInterface'],
    ...[
      'Encryption\\EncryptorInterface',
      'App\\Config\\Storage\\WriterInterface',
      'Stdlib\\DateTime\\TimezoneInterface',
    ],
  ].map((name) => `Magento\\Framework\\${name}`),
];

const WIDELY_BUILT = new Map([
  [CORE.observer, 'observer'],
  [CORE.abstractHelper, 'helper'],
  ['Magento\\Framework\\App\\RouterInterface', 'router'],
]);

/** Signing in has started these. */
const ADMIN_SESSIONS = ['Magento\\Backend\\Model\\Session', 'Magento\\Backend\\Model\\Auth\\Session'];

/** The page cache closes the session while it generates the layout, and these run from then on. */
const AFTER_CLOSE = ['View\\LayoutInterface', 'Controller\\ResultInterface', 'App\\ResponseInterface'].map(
  (name) => `Magento\\Framework\\${name}`,
);
const HOW_TO_FIX =
  "Pass the class's generated `\\Proxy` for that argument in di.xml, and leave the constructor's type as it is.";

const processor: Processor = {
  identifier: 'missingProxies',
  subject: 'performance',
  perFile: true,
  fileType: 'php',
  rules: [
    {
      identifier: 'noProxyUsedForHeavyClasses',
      name: 'Session injected without a proxy',
      level: 'note',
      message: 'A plugin, observer, helper or router injects a session without a proxy.',
      longDescription:
        'A session starts as soon as it is constructed: Magento opens its storage, takes a lock and sends a cookie. Plugins, observers, helpers and routers are built on many requests that never need the session, and on the command line, where building one fails while no area is set.',
      howToFix: HOW_TO_FIX,
      concepts: ['proxy', 'dependency_injection'],
      example: 'etc/di.xml',
    },
    {
      identifier: 'noProxyUsedInCommands',
      name: 'Costly command dependency without a proxy',
      level: 'note',
      message: 'A console command injects a costly dependency without a proxy.',
      longDescription:
        '`bin/magento` builds every registered command, with all its dependencies, before it runs any of them. A costly dependency slows each call, cron included. One that reads the database or the area while it is built can break `setup:install` and `setup:upgrade`.',
      howToFix: HOW_TO_FIX,
      concepts: ['proxy', 'dependency_injection'],
      example: 'etc/di.xml',
    },
  ],

  *process(files, { model }) {
    for (const injected of injectedIn(files, model)) {
      const { owner, requested, passedToParent } = injected;
      if (!requested || passedToParent) continue;
      if (model.kinds.isCommand(owner)) {
        if (!isCostly(requested, model) || !wouldGainFromProxy(injected, requested, 'configure', model)) continue;
        const isHarmful = buildsSession(requested, model);
        // A store may register a package's command, and a session in it then breaks every call.
        const mattersUnregistered = isHarmful && owner.file && !isInWholeStore(owner.file, model);
        if (!mattersUnregistered && !isNamedByOthers(owner, model)) continue;
        if (isLeftOffList(injected, model)) continue;
        const consequence = 'so every `bin/magento` call builds it and its dependencies';
        yield {
          ...finding('noProxyUsedInCommands', injected, requested, consequence),
          level: isHarmful ? 'warning' : undefined,
        };
      } else if (
        model.kinds.isSession(injected.className) &&
        !model.classes.is(injected.className, ...ADMIN_SESSIONS)
      ) {
        const role = widelyBuiltRole(injected, model);
        if (!role || mayRunAfterClose(injected, model) || !wouldGainFromProxy(injected, requested, '_construct', model))
          continue;
        if (role === 'plugin' && isBuiltBySubjects(injected, requested, model)) continue;
        yield finding('noProxyUsedForHeavyClasses', injected, requested, `so building this ${role} starts the session`);
      }
    }
  },
};

export default processor;

function finding(rule: string, injected: Injected, requested: string, consequence: string): FindingInput {
  const { owner, parameter } = injected;
  const proxy = `${requested}\\Proxy`;
  return {
    ...atParameter(injected, { type: owner.name, argument: parameter.name, proxy }),
    rule,
    message: `${injects(injected)}, ${consequence}. Pass \`${proxy}\` for \`${parameter.name}\` in di.xml.`,
  };
}

/** A module that registers some of its commands builds the others on demand. */
function isLeftOffList({ owner }: Injected, model: Model): boolean {
  if (!owner.component?.files.get('etc/di.xml')?.source.text.includes('CommandList')) return false;
  return [owner, ...model.classes.descendantsOf(owner)].every((command) => {
    const users = filesNamingClass(command, model);
    return (
      !users.some((user) => model.di.areaOf(user)) &&
      !injectedIn(users, model).some(({ requested }) => requested === command.name)
    );
  });
}

/** Admin pages have started their session long before they build such a class. */
function widelyBuiltRole({ owner }: Injected, model: Model): string | undefined {
  if (owner.name.includes('\\Adminhtml\\')) return undefined;
  if (model.di.registrationsOf(owner.name).some(({ area, disabled }) => !disabled && area !== 'adminhtml'))
    return 'plugin';
  return [...WIDELY_BUILT].find(([supertype]) => model.classes.is(owner, supertype))?.[1];
}

function isCostly(requested: string, model: Model): boolean {
  const isFree = (name: string): boolean =>
    model.classes.is(model.di.realClass(name), ...BOOTSTRAP_SERVICES) ||
    model.kinds.isFactory(name) ||
    model.classes.get(name)?.generated !== undefined;
  if (model.kinds.isFactory(requested)) return false;
  let count = 0;
  let reachesModule = false;
  for (const name of objectsBuiltFor(requested, model, isFree)) {
    if (model.kinds.isSession(name)) return true;
    // The framework's own readers, writers and validators do nothing while they are built.
    reachesModule ||= !name.startsWith('Magento\\Framework\\') || name.includes('\\ResourceModel\\');
    if (++count >= COSTLY_OBJECT_COUNT && reachesModule) return true;
  }
  return false;
}

/** `setUp` is the method that the parent's constructor calls. */
function wouldGainFromProxy(injected: Injected, requested: string, setUp: string, model: Model): boolean {
  const isProxy = (name = ''): boolean => model.di.global.instanceClass(name).endsWith('\\Proxy');
  const source = model.classes.get(requested);
  return (
    source !== undefined &&
    !source.declaration.final &&
    !isProxy(requested) &&
    !configuredArgumentsOf(injected, model).some(({ value }) => isProxy(value)) &&
    !isCalledFrom(injected, ['__construct', setUp], model)
  );
}

/** A session needs an area, which the command line has not set while it builds its commands. */
function buildsSession(requested: string, model: Model): boolean {
  const isDeferred = (name: string): boolean => model.classes.get(name)?.generated !== undefined;
  return [...objectsBuiltFor(requested, model, isDeferred)].some((name) => model.kinds.isSession(name));
}

/** A plugin is built at the first call of its subject, which then has its own dependencies already. */
function isBuiltBySubjects({ owner }: Injected, requested: string, model: Model): boolean {
  const { global } = model.di;
  const session = global.preferred(requested);
  return model.di
    .registrationsOf(owner.name)
    .every(({ target }) => edgesFrom(global.preferred(target), global, model).some(({ to }) => to === session));
}

/** A proxy starts its session at the first call, which would open it again once it has been closed. */
function mayRunAfterClose({ owner }: Injected, model: Model): boolean {
  const closes = /\b(writeClose|session_write_close)\s*\(/.test(owner.file?.source.text ?? '');
  return closes || model.di.registrationsOf(owner.name).some(({ target }) => model.classes.is(target, ...AFTER_CLOSE));
}
