import { groupBy } from '../../core/collections';
import { idleDefaultsIn } from '../../model/config/idle-defaults';
import { paddedDefaultsIn } from '../../model/config/padded-defaults';
import { FILES_WITH_KEYS, repeatedEntriesIn } from '../../model/config/repeated-entries';
import type { Component } from '../../model/packages/component';
import { filesAt } from '../../model/references/mentions';
import { clashingEntries, SYSTEM_PATH, systemEntries } from '../../model/config/system-structure';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { declarationsIn, declaredNames } from '../../model/references/declared';
import { isWrittenInCode, mayBeDeclaredOutOfSight } from '../../model/references/out-of-sight';
import { ACL_PLACE } from '../../model/references/rows/acl';
import { CRON_JOB } from '../../model/references/rows/registries';
import { CONFIG_SECTION } from '../../model/references/rows/system';
import { type ScannedConfig, scannedComponents, scannedConfigs } from '../../model/references/scanned';
import { attribute, attributeSpan, child, children, descendants, openingTag } from '../../xml/document';

const ACL_ROOTS = ['Magento_Backend::admin', 'Magento_Backend::all'];
const CACHE_FRONTEND = 'Magento\\Framework\\Cache\\Frontend\\Decorator\\TagScope';

const MISPLACED_WILDCARD = /^(\w+:\/\/)?(\*[a-z-]|[\w.*-]*[\w.-]\*)/i;

const CHECKS: Record<string, (model: Model, config: ScannedConfig) => Iterable<FindingInput>> = {
  [SYSTEM_PATH]: (model, config) => [...unreachableSections(model, config), ...clashingSettings(config)],
  'etc/acl.xml': ungrantableResources,
  'etc/webapi.xml': repeatedRoutes,
  'etc/cache.xml': misnamedCacheTypes,
  'etc/config.xml': ineffectiveDefaults,
  'etc/csp_whitelist.xml': invalidHosts,
  'etc/crontab.xml': unscheduledJobs,
};

const processor: Processor = {
  identifier: 'magento.config.ineffective-entry',
  subject: 'configuration',
  fileType: 'xml',
  name: 'Configuration entry that has no effect',
  level: 'warning',
  message: 'An entry is valid, but Magento passes over it in silence.',
  longDescription:
    'Some entries satisfy their schema and name nothing absent, and still do nothing: a configuration section with no tab or no resource, an ACL resource outside the admin tree, a REST route that a later one replaces, a cache type under another name than its class uses, a cron job with no schedule, a default that misses its field, is none of its options or is an id with white space around it, a host, default, block or included group whose name comes again.',
  howToFix: 'Complete the entry as the message says, or remove it.',
  example: SYSTEM_PATH,

  *process(_, { model }) {
    for (const [path, check] of Object.entries(CHECKS))
      for (const config of scannedConfigs(model, path)) yield* check(model, config);
    yield* scannedComponents(model).flatMap(replacedEntries);
  },
};

export default processor;

function replacedEntries(component: Component): FindingInput[] {
  return filesAt(component, FILES_WITH_KEYS).flatMap(({ file }) =>
    (file.role === 'project' && file.facts.xml
      ? repeatedEntriesIn(file.path.slice(component.folder.length), file.facts.xml.root)
      : []
    ).map(({ element, earlier, name }) => ({
      file,
      at: openingTag(element),
      message: `\`${name}\` comes twice here with different contents, so the earlier entry is lost. Rename or remove one.`,
      related: [{ message: 'The earlier entry.', file, at: openingTag(earlier) }],
    })),
  );
}

function* ineffectiveDefaults(model: Model, config: ScannedConfig): Iterable<FindingInput> {
  const { file } = config;
  const idle = idleDefaultsIn(config, model);
  yield* idle.map((each) => ({ file, ...each }));
  for (const at of paddedDefaultsIn(config).filter((padded) => !idle.some((each) => each.at === padded)))
    yield {
      file,
      at,
      message: `Magento keeps the white space around \`${at.text}\`, so this default is not that name. Write the tags right beside it.`,
    };
}

function* unreachableSections(model: Model, { component }: ScannedConfig): Iterable<FindingInput> {
  for (const { file, element } of systemEntries(component)) {
    const id = attribute(element, 'id') ?? '';
    const isShown = Object.entries(element.attributes).some(
      ([name, { value }]) => name.startsWith('showIn') && value === '1',
    );
    if (element.name !== 'section' || !isShown || !child(element, 'label') || element.attributes.extends) continue;
    const owners = declaredNames(model, CONFIG_SECTION).ownersOf({ name: id });
    if (owners.some(({ role }) => role === 'index') || mayBeDeclaredOutOfSight(model, component, id, () => []))
      continue;
    const given = owners.flatMap(systemEntries).filter(({ path }) => path.length === 1 && path[0] === id);
    const has = (name: string): boolean => given.some((entry) => entry.element.name === name && entry.element.text);
    const at = attributeSpan(element, 'id');
    if (!has('resource'))
      yield {
        file,
        at,
        message: `The section \`${id}\` has no \`<resource>\`, so it is denied to every administrator. Name an ACL resource.`,
      };
    else if (!has('tab') && !isLinkedFromMenu(model, id))
      yield {
        file,
        at,
        message: `The section \`${id}\` has no \`<tab>\`, so Stores > Configuration does not list it. Name a tab.`,
      };
  }
}

function clashingSettings({ component }: ScannedConfig): FindingInput[] {
  return clashingEntries(component).map(({ entry: { file, element, path }, earlier }) => ({
    file,
    at: attributeSpan(element, 'id'),
    message: `Another file also declares \`${path.join('/')}\`, with another label, so the admin shows only one of the two. Give this ${element.name} an id of its own.`,
    related: [{ message: 'The other one.', file: earlier.file, at: openingTag(earlier.element) }],
  }));
}

function isLinkedFromMenu(model: Model, section: string): boolean {
  return scannedConfigs(model, 'etc/adminhtml/menu.xml').some(({ file }) =>
    file.source.text.includes(`section/${section}`),
  );
}

function* ungrantableResources(model: Model, { component }: ScannedConfig): Iterable<FindingInput> {
  for (const { name, scope, file, at } of declarationsIn(component, ACL_PLACE)) {
    if (scope || ACL_ROOTS.includes(name)) continue;
    // One that also stands in the tree is a duplicate.
    if (declaredNames(model, ACL_PLACE).all.some((other) => other.name === name && other.scope)) continue;
    yield {
      file,
      at,
      message: `\`${name}\` is not below \`${ACL_ROOTS[0]}\`, so the role editor does not offer it. Move it there.`,
    };
  }
}

function* repeatedRoutes(_: Model, { file, root }: ScannedConfig): Iterable<FindingInput> {
  const routes = children(root, 'route').filter(({ attributes }) => attributes.url);
  for (const same of groupBy(
    routes,
    (route) => `${attribute(route, 'method')} ${attribute(route, 'url')?.trim()}`,
  ).values()) {
    for (const route of same.slice(0, -1))
      yield {
        file,
        at: attributeSpan(route, 'url'),
        message: `A later route of this file has the same method and URL, so this one is never called. Remove one, or change \`${attribute(route, 'url')?.trim()}\`.`,
      };
  }
}

function* misnamedCacheTypes({ classes, members }: Model, { file, root }: ScannedConfig): Iterable<FindingInput> {
  for (const type of children(root, 'type')) {
    const name = attribute(type, 'name');
    const info = classes.get(attribute(type, 'instance'));
    const constant = members.constant(info, 'TYPE_IDENTIFIER');
    const used = constant?.owner === info && classes.is(info, CACHE_FRONTEND) ? constant?.declaration.text : undefined;
    if (!name || !used || used === name) continue;
    yield {
      file,
      at: attributeSpan(type, 'name'),
      message: `The cache type is \`${name}\` here but \`${used}\` in \`${info?.name}::TYPE_IDENTIFIER\`, so enabling it switches nothing on and the cache stores nothing. Use one name in both.`,
    };
  }
}

function* invalidHosts(_: Model, { file, root }: ScannedConfig): Iterable<FindingInput> {
  for (const at of descendants(root, 'value').filter((value) => attribute(value, 'type') === 'host')) {
    const host = at.text.split(/\s+/).find((source) => MISPLACED_WILDCARD.test(source));
    const message = `Browsers ignore \`${host}\`, since \`*\` can only stand for the whole first part of a host. Write it as \`*.example.com\`, or list the hosts.`;
    if (host) yield { file, at, message };
  }
}

function* unscheduledJobs(model: Model, { component, file, root }: ScannedConfig): Iterable<FindingInput> {
  for (const job of descendants(root, 'job')) {
    const name = attribute(job, 'name') ?? '';
    const path = child(job, 'config_path');
    if (path && /\S\s+\S/.test(path.text) && !child(job, 'schedule')) {
      const message = `\`<config_path>\` takes the path of a setting, so the job \`${name}\` never runs. Put the expression in \`<schedule>\`.`;
      yield { file, at: path, message };
    }
    // A job may redeclare that of another module, or get its schedule from the database.
    if (job.children.length > 0 || declaredNames(model, CRON_JOB).ownersOf({ name }).length > 1) continue;
    if (mayBeDeclaredOutOfSight(model, component, name, () => [])) continue;
    const isStored = [...component.files].some(
      ([path, other]) => /^etc\/(config|adminhtml\/.+)\.xml$/.test(path) && other.source.text.includes(name),
    );
    if (isStored || isWrittenInCode(component, name) || isWrittenInCode(component, 'crontab/')) continue;
    yield {
      file,
      at: attributeSpan(job, 'name'),
      message: `The job \`${name}\` has neither \`<schedule>\` nor \`<config_path>\`, so it never runs. Add one.`,
    };
  }
}
