import type { Processor } from '../../model/processor';
import { pluginElementsOf } from '../../model/plugins/hooks';
import { elementMetadata } from './hook-findings';

const REQUEST = 'every request';
const BLOCK = 'every block';

/** Framework classes by the path they are on, with the narrower way to reach the same goal. */
const HOT_SPOTS = [
  {
    path: REQUEST,
    instead: 'Implement `CsrfAwareActionInterface` in the controllers concerned',
    classes: ['App\\Request\\CsrfValidator', 'App\\Request\\ValidatorInterface', 'App\\Request\\CompositeValidator'],
  },
  {
    path: REQUEST,
    instead: 'Plug the controllers concerned, or observe their `controller_action_predispatch_*` events',
    classes: [
      ...['AppInterface', 'App\\Http', 'App\\FrontController', 'App\\FrontControllerInterface'],
      ...['App\\ActionInterface', 'App\\Action\\Action', 'App\\Action\\AbstractAction'],
      ...['App\\RequestInterface', 'App\\Request\\Http', 'App\\ResponseInterface', 'App\\Response\\Http'],
      ...['App\\Response\\HttpInterface', 'Controller\\ResultInterface', 'Controller\\AbstractResult'],
    ],
  },
  {
    path: REQUEST,
    instead: 'Add a router of your own to `RouterList`',
    classes: ['App\\RouterInterface', 'App\\Router\\Base'],
  },
  {
    path: REQUEST,
    instead: 'Plug the class that uses it for the case you need',
    classes: [
      ...['App\\Config', 'App\\Config\\ScopeConfigInterface', 'Url', 'UrlInterface', 'DataObject'],
      ...['Event\\Manager', 'Event\\ManagerInterface', 'Event\\InvokerInterface', 'Event\\Invoker\\InvokerDefault'],
      ...['Model\\AbstractModel', 'Model\\ResourceModel\\Db\\AbstractDb', 'Data\\Collection\\AbstractDb'],
      ...['DB\\Adapter\\AdapterInterface', 'DB\\Adapter\\Pdo\\Mysql', 'DB\\Select', 'App\\ResourceConnection'],
      ...['App\\Cache', 'App\\CacheInterface', 'Session\\SessionManager', 'Session\\SessionManagerInterface'],
    ],
  },
  {
    path: BLOCK,
    instead: 'Plug the blocks concerned, or change them in layout XML',
    classes: [
      ...['View\\Element\\AbstractBlock', 'View\\Element\\BlockInterface', 'View\\Element\\Template', 'Escaper'],
      ...['View\\Layout', 'View\\LayoutInterface', 'View\\TemplateEngine\\Php', 'View\\TemplateEngineInterface'],
      'View\\Element\\BlockFactory',
    ],
  },
];

const HOT_SPOT_OF = new Map(
  HOT_SPOTS.flatMap((spot) => spot.classes.map((name) => [`Magento\\Framework\\${name}`, spot])),
);

const processor: Processor = {
  identifier: 'magentoFrameworkPlugin',
  subject: 'plugins',
  fileType: 'di',
  name: 'Plugin on a central framework class',
  level: 'note',
  message: 'A plugin sits on a framework class that every request or every block goes through.',
  longDescription:
    'The plugin runs on pages that have nothing to do with the module, often many times each, and a fault in it takes the whole store down. On a base class it also makes Magento generate an interceptor for every subclass.\n\nPlugins on narrower framework classes are the usual way to extend them, and are not reported.',
  howToFix:
    'Plug the concrete controller, block or model, or use the extension point made for the purpose: an event, a router, or `CsrfAwareActionInterface`.',
  concepts: ['plugin', 'interceptor'],
  example: 'etc/frontend/di.xml',

  *process(_files, { model }) {
    for (const plugin of pluginElementsOf(model)) {
      const spot = HOT_SPOT_OF.get(plugin.target);
      if (!spot) continue;
      yield {
        file: plugin.file,
        at: plugin.at,
        key: `${plugin.target} ${plugin.name}`,
        message: `The plugin \`${plugin.name}\` intercepts \`${plugin.target}\`, which is on the path of ${spot.path}. ${spot.instead}.`,
        metadata: elementMetadata(plugin, model),
      };
    }
  },
};

export default processor;
