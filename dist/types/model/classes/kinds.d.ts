import type { Classes, ClassOrName } from './classes';
import type { Members } from './members';
/** Classes of Magento and its libraries that the model and the rules reason about. */
export declare const CORE: {
    readonly abstractBlock: "Magento\\Framework\\View\\Element\\AbstractBlock";
    readonly abstractHelper: "Magento\\Framework\\App\\Helper\\AbstractHelper";
    readonly abstractModel: "Magento\\Framework\\Model\\AbstractModel";
    readonly action: "Magento\\Framework\\App\\ActionInterface";
    readonly adminAction: "Magento\\Backend\\App\\AbstractAction";
    readonly block: "Magento\\Framework\\View\\Element\\BlockInterface";
    readonly collection: "Magento\\Framework\\Data\\Collection";
    readonly command: "Symfony\\Component\\Console\\Command\\Command";
    readonly dataObject: "Magento\\Framework\\DataObject";
    readonly dbCollection: "Magento\\Framework\\Data\\Collection\\AbstractDb";
    readonly escaper: "Magento\\Framework\\Escaper";
    readonly layout: "Magento\\Framework\\View\\LayoutInterface";
    readonly objectManager: "Magento\\Framework\\ObjectManagerInterface";
    readonly observer: "Magento\\Framework\\Event\\ObserverInterface";
    readonly registry: "Magento\\Framework\\Registry";
    readonly request: "Magento\\Framework\\App\\RequestInterface";
    readonly resourceModel: "Magento\\Framework\\Model\\ResourceModel\\AbstractResource";
    readonly secureRenderer: "Magento\\Framework\\View\\Helper\\SecureHtmlRenderer";
    readonly session: "Magento\\Framework\\Session\\SessionManagerInterface";
    readonly template: "Magento\\Framework\\View\\Element\\Template";
    readonly viewModel: "Magento\\Framework\\View\\Element\\Block\\ArgumentInterface";
};
/** What a class is for, by ancestry. Each answer is false for a class that is not known. */
export declare class Kinds {
    private readonly classes;
    private readonly members;
    constructor(classes: Classes, members: Members);
    isCollection(subject: ClassOrName): boolean;
    isDbCollection(subject: ClassOrName): boolean;
    isCollectionFactory(subject: ClassOrName): boolean;
    isResourceModel(subject: ClassOrName): boolean;
    /** A model that holds the data of one entity. */
    isStatefulModel(subject: ClassOrName): boolean;
    isSession(subject: ClassOrName): boolean;
    isCommand(subject: ClassOrName): boolean;
    isBlock(subject: ClassOrName): boolean;
    /** An install or upgrade script, a patch, or anything else in a module's Setup folder. */
    isSetup(subject: ClassOrName): boolean;
    /** Magento has no base type for repositories, so this asks for a service contract named as one, or for their methods. */
    isRepository(subject: ClassOrName): boolean;
    /** A generated factory, or a hand-written class or interface named as one. */
    isFactory(subject: ClassOrName): boolean;
    /** What a factory's `create()` makes. */
    productOf(subject: ClassOrName): string | undefined;
    /** A class outside every Magento module and the framework, such as one of an SDK. */
    isLibrary(name: string): boolean;
    /** The service contracts that a class implements. */
    apiInterfacesOf(subject: ClassOrName): string[];
}
