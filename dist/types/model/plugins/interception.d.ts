import type { PluginChainStep } from '../../core/finding';
import type { Members, Method } from '../classes/members';
import type { DiArea, Plugin } from '../di/area';
export type HookKind = 'before' | 'around' | 'after';
export interface ChainLink {
    plugin: Plugin;
    hooks: Partial<Record<HookKind, Method>>;
}
/** What a plugin method's name says: `aroundGetList` is the `around` hook of `getList`. */
export declare function hookOf(methodName: string): {
    kind: HookKind;
    target: string;
} | undefined;
export declare function isInterceptable({ declaration }: Method): boolean;
/** The plugins that hook one method of a class in an area, in running order. A plugin whose class is unknown is left out. */
export declare function pluginChain(area: DiArea, members: Members, className: string, method: string): ChainLink[];
/** The chain as a finding's `metadata.pluginChain`. Of a very long one, the part around `position`. */
export declare function describeChain(chain: readonly ChainLink[], isCurrent: (link: ChainLink) => boolean, position?: number): PluginChainStep[];
