import { shortName } from '../../php/names';
import type { Classes, ClassOrName } from './classes';
import type { Members } from './members';

/** Classes of Magento and its libraries that the model and the rules reason about. */
export const CORE = {
  abstractBlock: 'Magento\\Framework\\View\\Element\\AbstractBlock',
  abstractHelper: 'Magento\\Framework\\App\\Helper\\AbstractHelper',
  abstractModel: 'Magento\\Framework\\Model\\AbstractModel',
  action: 'Magento\\Framework\\App\\ActionInterface',
  adminAction: 'Magento\\Backend\\App\\AbstractAction',
  block: 'Magento\\Framework\\View\\Element\\BlockInterface',
  collection: 'Magento\\Framework\\Data\\Collection',
  command: 'Symfony\\Component\\Console\\Command\\Command',
  dataObject: 'Magento\\Framework\\DataObject',
  dbCollection: 'Magento\\Framework\\Data\\Collection\\AbstractDb',
  escaper: 'Magento\\Framework\\Escaper',
  layout: 'Magento\\Framework\\View\\LayoutInterface',
  objectManager: 'Magento\\Framework\\ObjectManagerInterface',
  observer: 'Magento\\Framework\\Event\\ObserverInterface',
  registry: 'Magento\\Framework\\Registry',
  request: 'Magento\\Framework\\App\\RequestInterface',
  resourceModel: 'Magento\\Framework\\Model\\ResourceModel\\AbstractResource',
  secureRenderer: 'Magento\\Framework\\View\\Helper\\SecureHtmlRenderer',
  session: 'Magento\\Framework\\Session\\SessionManagerInterface',
  template: 'Magento\\Framework\\View\\Element\\Template',
  viewModel: 'Magento\\Framework\\View\\Element\\Block\\ArgumentInterface',
} as const;

const SETUP_INTERFACES = [
  'Patch\\PatchInterface',
  'InstallDataInterface',
  'InstallSchemaInterface',
  'UpgradeDataInterface',
  'UpgradeSchemaInterface',
  'UninstallInterface',
].map((name) => `Magento\\Framework\\Setup\\${name}`);

/** What a class is for, by ancestry. Each answer is false for a class that is not known. */
export class Kinds {
  constructor(
    private readonly classes: Classes,
    private readonly members: Members,
  ) {}

  isCollection(subject: ClassOrName): boolean {
    return this.classes.is(subject, CORE.collection);
  }

  isDbCollection(subject: ClassOrName): boolean {
    return this.classes.is(subject, CORE.dbCollection);
  }

  isCollectionFactory(subject: ClassOrName): boolean {
    return this.classes.is(this.productOf(subject), CORE.collection);
  }

  isResourceModel(subject: ClassOrName): boolean {
    return this.classes.is(subject, CORE.resourceModel);
  }

  /** A model that holds the data of one entity. */
  isStatefulModel(subject: ClassOrName): boolean {
    return this.classes.is(subject, CORE.abstractModel);
  }

  isSession(subject: ClassOrName): boolean {
    return this.classes.is(subject, CORE.session);
  }

  isCommand(subject: ClassOrName): boolean {
    return this.classes.is(subject, CORE.command);
  }

  isBlock(subject: ClassOrName): boolean {
    return this.classes.is(subject, CORE.block);
  }

  /** An install or upgrade script, a patch, or anything else in a module's Setup folder. */
  isSetup(subject: ClassOrName): boolean {
    const info = this.classes.get(subject);
    return this.classes.is(info, ...SETUP_INTERFACES) || (info?.name.includes('\\Setup\\') ?? false);
  }

  /** Magento has no base type for repositories, so this asks for a service contract named as one, or for their methods. */
  isRepository(subject: ClassOrName): boolean {
    const { lineage, interfaces } = this.classes.ancestry(subject);
    const named = [...lineage, ...interfaces].filter(({ name }) => /Repository(Interface)?$/.test(name));
    return (
      named.some(({ name }) => name.includes('\\Api\\')) ||
      named.some((info) => ['getById', 'getList', 'save'].some((name) => this.members.method(info, name)))
    );
  }

  /** A generated factory, or a hand-written class or interface named as one. */
  isFactory(subject: ClassOrName): boolean {
    const { lineage, interfaces } = this.classes.ancestry(subject);
    return [...lineage, ...interfaces].some(({ name }) => /Factory(Interface)?$/.test(shortName(name)));
  }

  /** What a factory's `create()` makes. */
  productOf(subject: ClassOrName): string | undefined {
    const info = this.classes.get(subject);
    if (!info?.name.endsWith('Factory')) return undefined;
    return info.generated?.source ?? this.classes.get(info.name.slice(0, -'Factory'.length))?.name;
  }

  /** A class outside every Magento module and the framework, such as one of an SDK. */
  isLibrary(name: string): boolean {
    const owner = this.classes.ownerOf(name);
    return !/^\\?Magento\\/i.test(name) && owner?.kind !== 'module';
  }

  /** The service contracts that a class implements. */
  apiInterfacesOf(subject: ClassOrName): string[] {
    return this.classes
      .ancestry(subject)
      .interfaces.map(({ name }) => name)
      .filter((name) => name.includes('\\Api\\'));
  }
}
