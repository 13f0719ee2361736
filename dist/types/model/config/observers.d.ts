import type { Model } from '../model';
import { type Component, type Origin, type Topic } from '../packages/component';
export interface ObserverEntry {
    area: string;
    /** In lower case, as Magento compares it. */
    event: string;
    name: string;
    instance?: string;
    disabled?: boolean;
    origin?: Origin;
}
export declare const OBSERVERS: Topic<ObserverEntry[]>;
/** The observers of an event in running order, disabled ones included. Each is placed where it was last declared. */
export declare function observersOn(event: string, area: string, { modules }: Model): (ObserverEntry & {
    component: Component;
})[];
