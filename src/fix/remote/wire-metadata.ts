import type { Finding, JsonValue, Metadata } from '../../core/finding';
import { shortName } from '../../php/names';

type Fields = Readonly<Record<string, string | undefined>>;
type Shape = (fields: Fields, finding: Finding) => Metadata;

const byParameter =
  (key: string): Shape =>
  ({ injected = '', parameter }) => ({ [key]: { [injected]: `$${parameter}` } });
const byInterface =
  (key: string): Shape =>
  ({ injected = '', interface: name }) => ({ [key]: { [injected]: { interface: name } } });
const propertyFor = (className: string): string => shortName(className).replace(/^./, (first) => first.toLowerCase());
const routeOf = (label = ''): { httpMethod?: string; url?: string } => {
  const [httpMethod, url] = label.split(' ');
  return { httpMethod, url };
};

/** What the protocol carries for one finding of a rule. */
const SHAPES: Readonly<Record<string, Shape>> = {
  replaceObjectManager: ({ class: name = '', method }) => ({
    injections: { [name]: { property: propertyFor(name), method } },
  }),
  collectionMustUseFactory: byParameter('collections'),
  statefulModelInjection: byParameter('specificClasses'),
  specificClassInjection: byParameter('specificClasses'),
  repositoryMustUseInterface: byInterface('repositories'),
  modelUseApiInterface: byInterface('models'),
  statefulBuilderInjection: ({ injected = '', factory }) => ({
    builders: { [injected]: { factory, property: `${propertyFor(injected)}Factory` } },
  }),
  duplicatePreferences: ({ for: name }) => ({ interface: name }),
  cronIntegrity: ({ job, class: instance, method }) => ({ jobName: job, instance, method }),
  orphanedCronGroup: ({ group }) => ({ groupId: group }),
  indexerCircular: (_, { metadata: { cycle } }) => ({
    indexerId: Array.isArray(cycle) ? (cycle[0] as JsonValue) : undefined,
    cycle,
  }),
  brokenAcl: ({ resource, menu }) => ({ menuId: menu, resource }),
  anonymousApiExposure: ({ route }) => routeOf(route),
  getWriteAntipattern: ({ route, class: serviceClass, method }) => ({
    httpMethod: routeOf(route).httpMethod,
    serviceClass,
    serviceMethod: method,
  }),
};

/** One finding's part of a rule's metadata: an object, items for a list, or an empty list. `code` is the text of its range. */
export function wireMetadata(finding: Finding, code: string): JsonValue {
  if (finding.ruleId === 'magento.performance.count-on-collection') {
    return [
      /^\\?(?:count|sizeof)\s*\((.*)\)$/is.exec(code)?.[1]?.trim() ?? code.replace(/\s*->\s*count\s*\(\s*\)$/i, ''),
    ];
  }
  return Object.hasOwn(SHAPES, finding.ruleId) ? SHAPES[finding.ruleId]?.(finding.metadata as Fields, finding) : [];
}

/** Lists are joined. Objects are merged, and so are the maps by class in them, so that no finding replaces another. */
export function mergedMetadata(parts: readonly JsonValue[]): JsonValue {
  if (parts.every((part) => Array.isArray(part))) return (parts as JsonValue[][]).flat();
  const merged: Record<string, JsonValue> = {};
  for (const [key, value] of parts.filter(isObject).flatMap((part) => Object.entries(part))) {
    const earlier = merged[key];
    merged[key] = isObject(earlier) && isObject(value) ? { ...earlier, ...value } : value;
  }
  return merged;
}

function isObject(value: JsonValue): value is Metadata {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
