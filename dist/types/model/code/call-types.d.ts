import { type NodeOf } from '../../php/node';
import type { Classes } from '../classes/classes';
import { type Kinds } from '../classes/kinds';
import type { Layout } from '../view/layout';
type MemberCall = NodeOf<'methodCall' | 'staticCall'>;
/** What events carry under these keys. It is a custom, and no more certain than a docblock. */
export declare function entityOfEvent({ name, args: [key] }: MemberCall, receiver: string): string | undefined;
/** What Magento's own conventions say a call returns, where its signature says less. */
export declare class MagentoConventions {
    private readonly classes;
    private readonly kinds;
    private readonly layout;
    constructor(classes: Classes, kinds: Kinds, layout: Layout);
    resultOf(call: MemberCall, receiver: string): string | undefined;
    /** A helper, or a view model that layout gives the block. */
    templateResultOf(call: NodeOf<'methodCall'>): string[];
    /** The model that a collection holds. */
    itemOf(collection: string): string | undefined;
    private factoryProduct;
    private requestedClass;
    private initClasses;
}
export {};
