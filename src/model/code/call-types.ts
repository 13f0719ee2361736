import { type Call, namedClass, type NodeOf } from '../../php/node';
import type { Classes } from '../classes/classes';
import { CORE, type Kinds } from '../classes/kinds';
import type { Layout } from '../view/layout';
import { routineOf } from './routine';

type MemberCall = NodeOf<'methodCall' | 'staticCall'>;

const ITEM_GETTERS = /^(getFirstItem|getLastItem|getItemById|getItemByColumnValue|getNewEmptyItem|fetchItem)$/;

const EVENT = /^Magento\\Framework\\Event(\\Observer)?$/;
const ENTITIES_OF_EVENTS = new Map([
  ['order', 'Magento\\Sales\\Model\\Order'],
  ['invoice', 'Magento\\Sales\\Model\\Order\\Invoice'],
  ['shipment', 'Magento\\Sales\\Model\\Order\\Shipment'],
  ['creditmemo', 'Magento\\Sales\\Model\\Order\\Creditmemo'],
  ['quote', 'Magento\\Quote\\Model\\Quote'],
  ['product', 'Magento\\Catalog\\Model\\Product'],
]);

/** What events carry under these keys. It is a custom, and no more certain than a docblock. */
export function entityOfEvent({ name, args: [key] }: MemberCall, receiver: string): string | undefined {
  if (!name.startsWith('get') || !EVENT.test(receiver)) return undefined;
  return ENTITIES_OF_EVENTS.get(
    name === 'getData' && key?.kind === 'string' ? key.value : name.slice('get'.length).toLowerCase(),
  );
}

/** What Magento's own conventions say a call returns, where its signature says less. */
export class MagentoConventions {
  constructor(
    private readonly classes: Classes,
    private readonly kinds: Kinds,
    private readonly layout: Layout,
  ) {}

  resultOf(call: MemberCall, receiver: string): string | undefined {
    const { name } = call;
    const { classes } = this;
    if ((name === 'get' || name === 'create') && classes.is(receiver, CORE.objectManager))
      return this.requestedClass(call);
    if ((name === 'createBlock' || name === 'getBlockSingleton') && classes.is(receiver, CORE.layout))
      return this.requestedClass(call);
    if (name === 'create') return this.factoryProduct(receiver);
    if (name === 'getCollection' || name === 'getResourceCollection') {
      const [resource] = this.kinds.isStatefulModel(receiver) ? this.initClasses(receiver) : [];
      return resource && classes.get(`${resource}\\Collection`)?.name;
    }
    if (name === 'getResource' || name === '_getResource')
      return this.initClasses(receiver)[this.kinds.isCollection(receiver) ? 1 : 0];
    if (name === 'getItems' || ITEM_GETTERS.test(name)) {
      const item = this.itemOf(receiver);
      return item && (name === 'getItems' ? `${item}[]` : item);
    }
    return undefined;
  }

  /** A helper, or a view model that layout gives the block. */
  templateResultOf(call: NodeOf<'methodCall'>): string[] {
    if (call.name === 'helper') return [this.requestedClass(call) ?? CORE.abstractHelper];
    const [key] = call.args;
    const argument =
      call.name === 'getData'
        ? key?.kind === 'string' && key.value
        : call.name
            .replace(/^get/, '')
            .replace(/(?<=.)[A-Z]/g, '_$&')
            .toLowerCase();
    if (!argument || !call.name.startsWith('get')) return [];
    return this.layout
      .renderingsOf(routineOf(call).file)
      .flatMap(({ objects }) => (Object.hasOwn(objects, argument) && objects[argument]) || []);
  }

  /** The model that a collection holds. */
  itemOf(collection: string): string | undefined {
    return this.kinds.isCollection(collection) ? this.initClasses(collection)[0] : undefined;
  }

  private factoryProduct(factory: string): string | undefined {
    const info = this.classes.get(factory);
    const create = info?.declaration.methods.find(({ name }) => name === 'create');
    // A hand-written factory that is told what to make does not make its namesake.
    const isTold =
      info?.facts !== undefined && create?.parameters[0]?.optional === undefined && create?.parameters.length !== 0;
    return create && !isTold && !create.returns && !create.docReturns ? this.kinds.productOf(factory) : undefined;
  }

  private requestedClass(call: Call): string | undefined {
    return this.classes.get(namedClass(call.args[0]))?.name ?? namedClass(call.args[0]);
  }

  private initClasses(name: string): string[] {
    return (
      this.classes.ancestry(name).lineage.find(({ declaration }) => declaration.initClasses)?.declaration.initClasses ??
      []
    );
  }
}
