import type { ProjectFile } from '../facts/project-file';
import type { Node } from '../php/node';
import type { Component } from './packages/component';
import { type Absence } from './classes/absent-classes';
import type { Method } from './classes/members';
import { type ConfiguredClass } from './config/configured-classes';
import { type ObserverEntry } from './config/observers';
import { type WebapiRoute } from './config/webapi-routes';
import { type DbTable } from './database/schema';
import { type Injected } from './di/injected';
import type { Model } from './model';
import { allowedVersionsOf } from './packages/allowed-versions';
import { type Chain, type Hook } from './plugins/hooks';
export interface Queries {
    readonly plugins: {
        hooks(): readonly Hook[];
        targetsOf(hook: Hook): Method[];
        chainsOf(hook: Hook): Chain[];
    };
    readonly injections: {
        all(): readonly Injected[];
        readsOf(injected: Injected): Node[] | undefined;
        isShared(injected: Injected): boolean;
        builtFor(name: string): string[];
    };
    readonly wiring: {
        classesIn(file: ProjectFile): ConfiguredClass[];
        webapiRoutes(): WebapiRoute[];
        observersOn(event: string, area: string): (ObserverEntry & {
            component: Component;
        })[];
        keysOfEvent(event: string): string[] | undefined;
    };
    readonly database: {
        table(name: string): DbTable | undefined;
        isCollection(node: Node): boolean;
        originsOfCollection(node: Node): Node[];
    };
    readonly html: {
        printedBy(template: ProjectFile): Node[];
        builtIn(file: ProjectFile): Node[];
    };
    readonly availability: {
        absenceOf(className: string, file: ProjectFile): Absence | undefined;
        isChecked(node: Node): boolean;
        allowedVersionsOf(file: ProjectFile): ReturnType<typeof allowedVersionsOf>;
    };
}
export declare function queriesOf(model: Model): Queries;
