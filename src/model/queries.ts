// What the model knows of Magento, as extensions ask for it. Built-in rules import the same functions.
import type { ProjectFile } from '../facts/project-file';
import type { Node } from '../php/node';
import type { Component } from './packages/component';
import { absenceOf, type Absence } from './classes/absent-classes';
import type { Method } from './classes/members';
import { isBehindAvailabilityCheck } from './code/availability-checks';
import { type ConfiguredClass, configuredClassesIn } from './config/configured-classes';
import { type ObserverEntry, observersOn } from './config/observers';
import { type WebapiRoute, webapiRoutes } from './config/webapi-routes';
import { chainStarts, isDbCollection } from './database/collection-use';
import { dbSchema, type DbTable } from './database/schema';
import { readsOf } from './di/dependency-uses';
import { type Injected, injectedIn, isSharedInstance } from './di/injected';
import { objectsBuiltFor } from './di/object-graph';
import type { Model } from './model';
import { allowedVersionsOf } from './packages/allowed-versions';
import { type Chain, chainsOf, type Hook, hooksOf, targetMethodsOf } from './plugins/hooks';
import { keysOfEvent } from './requests/events';
import { htmlBuiltIn, printedBy } from './view/html-sinks';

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
    observersOn(event: string, area: string): (ObserverEntry & { component: Component })[];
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

export function queriesOf(model: Model): Queries {
  return {
    plugins: {
      hooks: () => hooksOf(model),
      targetsOf: (hook) => targetMethodsOf(hook, model),
      chainsOf: (hook) => chainsOf(hook, model),
    },
    injections: {
      // A user's processor may read more of a parameter than the summary behind `injectedOf` describes.
      all: () => injectedIn(model.filesOfType('php'), model),
      readsOf: (injected) => readsOf(injected, model),
      isShared: (injected) => isSharedInstance(injected, model),
      builtFor: (name) => [...objectsBuiltFor(name, model)],
    },
    wiring: {
      classesIn: (file) => configuredClassesIn(file, model),
      webapiRoutes: () => webapiRoutes(model.filesOfType('xml')),
      observersOn: (event, area) => observersOn(event, area, model),
      keysOfEvent: (event) => keysOfEvent(event, model),
    },
    database: {
      table: (name) => dbSchema(model).table(name),
      isCollection: (node) => isDbCollection(model, node),
      originsOfCollection: (node) => chainStarts(model, node),
    },
    html: {
      printedBy: (template) => printedBy(template, model),
      builtIn: (file) => htmlBuiltIn(file, model),
    },
    availability: {
      absenceOf: (className, file) => absenceOf(className, file, model),
      isChecked: (node) => isBehindAvailabilityCheck(node, model),
      allowedVersionsOf: (file) => allowedVersionsOf(file, model),
    },
  };
}
