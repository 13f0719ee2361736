import type { ProjectFile } from '../../facts/project-file';
import type { Component, ComponentSummary, Topic } from '../packages/component';
import { DECLARED_IDS, REGISTRY_KEYS } from '../config/config';
import { diAreasOf, diTopic } from '../di/declarations';
import { DOCUMENTED_TYPES } from '../objects/compiler-types';
import { ITEM_USES } from '../objects/item-uses';
import { findComponents, WEB_LIBRARY } from '../packages/find-components';
import { LIBRARY_VERSION, libraryVersionOf } from '../packages/libraries';
import { SCHEMA_WHITELIST } from '../database/whitelist';
import { GRAMMARS } from '../schemas/grammars';
import { outlineTopics } from '../schemas/outlines';
import { LAYOUT_AREAS, layoutTopic } from '../view/layout-files';
import { TEMPLATES } from '../view/templates';
import { REFERENCE_TOPICS } from '../references/topics';
import { SCRIPT_ALIASES } from '../frontend/requirejs';
import { WEB_FILES } from '../frontend/web-files';
import { THROWING_STUBS } from '../classes/throwing-stubs';
import { DISPATCHED_EVENTS } from '../requests/events';
import { OBSERVERS } from '../config/observers';
import { VALUE_TOPICS } from '../values/topics';
import { DEPRECATION_MARKS } from '../upgrades/deprecation-marks';
import { classTable, toRecord } from './class-record';
import type { Tables } from './store';
import { COMPONENTS_TABLE } from './view';

/** The names and relations in the modules, themes and libraries that hold a wanted file. */
export function buildTables(files: readonly ProjectFile[], isWanted: (file: ProjectFile) => boolean): Tables {
  const tables: Tables = new Map();
  const put = (table: string, key: string, value: unknown): void => {
    const records = tables.get(table) ?? new Map<string, string>();
    if (value === undefined || records.has(key) || !/^\S+$/.test(key)) return;
    tables.set(
      table,
      records.set(
        key,
        JSON.stringify(value, (name, field: unknown) => (name === 'origin' ? undefined : field)),
      ),
    );
  };

  const components = findComponents(files);
  const hasFramework = components.some(
    (component) => component.name === 'magento/framework' && [...component.files.values()].some(isWanted),
  );
  for (const component of components) {
    // A store's app/etc/di.xml belongs with the framework that it configures.
    const isPrimary = component.kind === 'application' && component.files.has('di.xml') && hasFramework;
    const isWebLibrary = component.name === WEB_LIBRARY && hasFramework;
    if (!isPrimary && !isWebLibrary && ![...component.files.values()].some(isWanted)) continue;
    const classes = [...component.files.values()].flatMap((file) =>
      file.kind === 'php' ? (file.facts.php?.classes ?? []) : [],
    );
    if (component.kind === 'library' && classes.length === 0 && !isWebLibrary) continue;
    put(COMPONENTS_TABLE, component.name, summaryOf(component));
    put(LIBRARY_VERSION.table, component.name, libraryVersionOf(component, files));
    for (const topic of topicsOf(component)) put(topic.table, component.name, component.read(topic));
    for (const facts of classes) put(classTable(facts.name), facts.name.toLowerCase(), toRecord(facts, component.name));
  }
  return tables;
}

function topicsOf(component: Component): Topic<unknown>[] {
  return [
    DECLARED_IDS,
    DISPATCHED_EVENTS,
    OBSERVERS,
    THROWING_STUBS,
    DEPRECATION_MARKS,
    REGISTRY_KEYS,
    SCHEMA_WHITELIST,
    TEMPLATES,
    GRAMMARS,
    ...outlineTopics(component),
    ITEM_USES,
    DOCUMENTED_TYPES,
    WEB_FILES,
    SCRIPT_ALIASES,
    ...REFERENCE_TOPICS,
    ...VALUE_TOPICS,
    ...diAreasOf(component).map(diTopic),
    ...LAYOUT_AREAS.map(layoutTopic),
  ];
}

function summaryOf({
  name,
  kind,
  package: packageName,
  requires,
  sequence,
  namespaces,
  parentTheme,
}: Component): ComponentSummary {
  return { name, kind, package: packageName, requires, sequence, namespaces, parentTheme };
}
