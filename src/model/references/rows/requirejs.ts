import { distance } from 'fastest-levenshtein';
import type { ProjectFile } from '../../../facts/project-file';
import { type LoaderConfig, type ScriptFacts, TEMPLATE_KEY, type Written } from '../../../facts/script/script-facts';
import { attribute, descendants } from '../../../xml/document';
import { isAliasRequested } from '../../frontend/alias-users';
import { isRequested } from '../../frontend/default-templates';
import { initializersIn } from '../../frontend/initializers';
import {
  aliasNames,
  isLoaderConfig,
  mappedIdExists,
  mixinTargetExists,
  nearScripts,
  pathExists,
  scriptExists,
  targetsOfAlias,
  templateRequest,
} from '../../frontend/requirejs';
import { scriptsIn } from '../../frontend/scripts';
import { viewAreaOf } from '../../frontend/web-files';
import type { Model } from '../../model';
import type { Kind, Mention, NamingRow, OtherPlace, Reference, Row } from '../row';
import { LAYOUT_FILE, mentionsOf, TEMPLATE_FILE } from './assets';

export const MISSING_SCRIPT = 'magento.js.missing-file';

const CONFIG_FILE = /requirejs-config\.js$/;
const SCRIPT_FILE = new RegExp(`^(view/\\w+/|\\w+_\\w+/)?web/.+\\.(js|html)$|${TEMPLATE_FILE.source}`);
const UI_FILE = /^(view\/\w+|\w+_\w+)\/ui_component\/[^/]+\.xml$/;
const XML_FILE = new RegExp(`${LAYOUT_FILE.source}|${UI_FILE.source}`);
const TEMPLATE_NAME = /^(ui|[A-Z][A-Za-z0-9]*_\w+)\/[\w/-]+(\.html)?$/;
const TEMPLATE_BINDING =
  /(?:\btemplate\s*:\s*(?:\{[^{}]*?\bname\s*:\s*)?|\b(?:render|template)="|<render\s+args=")'([^']+)'(?!\s*\+)/g;

const absent = (reference: Reference): string =>
  `RequireJS finds no \`${reference.name}\` in the ${viewAreaOf(reference)} area`;
const advice = 'Name a script as `Vendor_Module/` and its path below `web/`, without `.js`.';
const nearIds = (reference: Reference, model: Model): string[] => nearScripts(model, reference.name, reference);

const SCRIPT: Kind = {
  id: 'script',
  absent,
  advice,
  lookUp: {
    exists: (reference, model) => scriptExists(model, reference.name, reference),
    candidates: (reference, model) => [
      ...nearIds(reference, model),
      ...aliasNames(model, reference).filter(
        (alias) => distance(alias.toLowerCase(), reference.name.toLowerCase()) <= 2,
      ),
    ],
  },
};

const SCRIPT_PATH: Kind = {
  id: 'script-path',
  absent,
  advice,
  lookUp: { exists: (reference, model) => pathExists(model, reference.name, reference), candidates: nearIds },
};

const MAPPED_ID: Kind = {
  ...SCRIPT_PATH,
  lookUp: { exists: (reference, model) => mappedIdExists(model, reference.name, reference), candidates: nearIds },
};

const MIXIN_TARGET: Kind = {
  id: 'mixin-target',
  absent: (reference) => `No script has the path \`${reference.name}\` in the ${viewAreaOf(reference)} area`,
  advice: 'Name the target by its path, without `.js` and never by an alias.',
  lookUp: { exists: (reference, model) => mixinTargetExists(model, reference.name, reference), candidates: nearIds },
};

const KNOCKOUT_TEMPLATE: Kind = {
  id: 'knockout-template',
  absent: (reference) =>
    `No module or theme has the Knockout template \`${reference.name}\` for the ${viewAreaOf(reference)} area`,
  advice: 'Name it as `Vendor_Module/` and its path below `web/template/`.',
  lookUp: {
    exists(reference, model) {
      // Some components load an option with `text!` themselves.
      const isWholePath =
        reference.name.endsWith('.html') && scriptExists(model, `text!${reference.name}`, reference) === 'yes';
      return isWholePath && reference.file.kind === 'js'
        ? 'unknown'
        : scriptExists(model, templateRequest(reference.name), reference);
    },
    candidates: (reference, model) =>
      nearScripts(model, templateRequest(reference.name), reference).flatMap((id) => {
        const [, module, path] = /^text!(\w+)\/template\/(.+)\.html$/.exec(id) ?? [];
        return module ? `${module}/${path}` : [];
      }),
  },
};

const MISSING = { rule: MISSING_SCRIPT, level: 'warning' } as const;
const NO_COMPONENT = 'the component and its children never appear';
const NO_MARKUP = 'the component renders nothing';

export const REQUIREJS_ROWS: Row[] = [
  {
    ...MISSING,
    ...inScripts(({ dependencies }) => dependencies),
    names: SCRIPT,
    effect: 'the code that depends on it never runs',
  },
  {
    ...MISSING,
    ...inScripts(componentsOf),
    names: SCRIPT,
    effect: NO_COMPONENT,
  },
  {
    ...MISSING,
    file: SCRIPT_FILE,
    read: (file) => mentionsOf(initializersIn(file).flatMap(({ components }) => components)),
    names: SCRIPT,
    effect: 'it is never started',
  },
  { ...MISSING, file: XML_FILE, read: (file) => uiSettings(file, /^component$/), names: SCRIPT, effect: NO_COMPONENT },
  ...(['yes', 'unknown'] as const).map((answer): NamingRow => ({
    ...MISSING,
    level: answer === 'yes' ? 'warning' : 'note',
    file: SCRIPT_FILE,
    read: templatesInScripts,
    applies: (reference, model) =>
      KNOCKOUT_TEMPLATE.lookUp?.exists(reference, model) === 'no' && isRequested(reference, model) === answer,
    names: KNOCKOUT_TEMPLATE,
    effect: answer === 'yes' ? NO_MARKUP : `${NO_MARKUP} unless it is given another`,
  })),
  {
    ...MISSING,
    file: XML_FILE,
    read: (file) => uiSettings(file, TEMPLATE_KEY).filter(({ name }) => TEMPLATE_NAME.test(name)),
    names: KNOCKOUT_TEMPLATE,
    effect: NO_MARKUP,
  },
  { ...MISSING, ...inConfig(({ deps }) => deps), names: SCRIPT, effect: 'every page of the area has a script error' },
  {
    ...MISSING,
    ...inConfig(({ mixins }) => mixins.flatMap(({ values }) => values)),
    names: SCRIPT,
    effect: 'the script that this mixin extends never loads',
  },
  ...graded(
    {
      ...MISSING,
      ...inConfig(({ mixins }) => mixins.flatMap(({ key, values }) => (values.length > 0 ? key : []))),
      names: MIXIN_TARGET,
      effect: 'its mixins are never applied',
    },
    isSlipInTarget,
  ),
  ...graded(
    {
      ...MISSING,
      ...inConfig(({ map, shim }) => [...map, ...shim].flatMap(({ values }) => values)),
      names: MAPPED_ID,
      effect: 'whatever uses this entry fails to load',
    },
    isEntryUsed,
  ),
  // Of several paths, the later ones are fallbacks. An id that `map` replaces is never looked up.
  ...graded(
    {
      ...MISSING,
      ...inConfig(({ paths, map }) =>
        paths.flatMap(({ key, values }) =>
          values.length === 1 && !map.some((it) => it.key.name === key.name && it.values[0]?.name !== key.name)
            ? values
            : [],
        ),
      ),
      names: SCRIPT_PATH,
      effect: 'whatever uses this entry fails to load',
    },
    isEntryUsed,
  ),
];

/** A warning where the fault shows, and a note where it may lie idle. */
function graded(row: NamingRow, shows: (reference: Reference, model: Model) => boolean): NamingRow[] {
  const isAbsent = (reference: Reference, model: Model): boolean => row.names.lookUp?.exists(reference, model) === 'no';
  return [
    { ...row, applies: (reference, model) => isAbsent(reference, model) && shows(reference, model) },
    { ...row, level: 'note', applies: (reference, model) => isAbsent(reference, model) && !shows(reference, model) },
  ];
}

/** A module for several releases may extend a script that only some of them have, or name both spellings on purpose. */
function isSlipInTarget(reference: Reference, model: Model): boolean {
  if (!reference.name.startsWith('Magento_')) return true;
  const near = [...nearIds(reference, model), ...targetsOfAlias(model, reference.name, reference)];
  const { text } = reference.file.source;
  return near.length > 0 && !near.some((id) => text.includes(`'${id}'`) || text.includes(`"${id}"`));
}

function inScripts(pick: (facts: ScriptFacts) => Written[]): OtherPlace & { file: RegExp } {
  return {
    file: SCRIPT_FILE,
    read: (file) => mentionsOf(scriptsIn(file).flatMap(({ facts }) => (facts ? pick(facts) : []))),
  };
}

/** Other objects have a key `component` too, so a bare name counts only where payment renderers are registered. */
function componentsOf({ components, dependencies }: ScriptFacts): Written[] {
  const isRendererList = dependencies.some(({ name }) => name.endsWith('/payment/renderer-list'));
  return components.filter(({ name }) => isRendererList || /^\w+_\w+\//.test(name));
}

function inConfig(pick: (config: LoaderConfig) => Written[]): OtherPlace & { file: RegExp } {
  return {
    file: CONFIG_FILE,
    read(file, component) {
      const config = isLoaderConfig({ file, component }) ? file.facts.script?.config : undefined;
      return config ? mentionsOf(pick(config)) : [];
    },
  };
}

function templatesInScripts(file: ProjectFile): Mention[] {
  const bound = file.kind === 'js' ? [] : [...file.source.text.matchAll(TEMPLATE_BINDING)];
  const all = [
    ...scriptsIn(file).flatMap(({ facts }) => facts?.templates ?? []),
    ...initializersIn(file).flatMap(({ templates }) => templates),
    ...bound.map(({ 0: written, 1: name = '', index }) => ({
      name,
      start: index + written.length - name.length - 2,
      end: index + written.length,
    })),
  ];
  return mentionsOf(
    [...new Map(all.map((each) => [each.start, each])).values()].filter(({ name }) => TEMPLATE_NAME.test(name)),
  );
}

/** A setting of a UI component is an item of an array, or in a ui_component file also an attribute or an element. */
function uiSettings(file: ProjectFile, key: RegExp): Mention[] {
  const root = file.facts.xml?.root;
  const isLayout = !file.path.includes('/ui_component/');
  const elements = isLayout
    ? descendants(root, 'argument').flatMap((argument) =>
        attribute(argument, 'name') === 'jsLayout' ? descendants(argument) : [],
      )
    : [...(root ? [root] : []), ...descendants(root)];
  return elements
    .flatMap((element) => {
      const name = /^(item|param)$/.test(element.name) ? (attribute(element, 'name') ?? '') : element.name;
      const own = key.test(name) && element.children.length === 0 ? [{ name: element.text, at: element }] : [];
      const attributes = Object.entries(element.attributes).filter(([attributeName]) => key.test(attributeName));
      return [...own, ...attributes.map(([, at]) => ({ name: at.value, at }))];
    })
    .filter(({ name }) => name !== '' && !name.includes('${'));
}

/** Whether the key of the entry is another module's script, or something asks for it. */
function isEntryUsed(reference: Reference, model: Model): boolean {
  const { file, at } = reference;
  const { map = [], paths = [], shim = [], deps = [] } = file.facts.script?.config ?? {};
  const id =
    [...map, ...paths, ...shim].find(({ values }) => values.some(({ start }) => start === at.start))?.key.name ?? '';
  return (
    /^(mage|Magento_\w+)\//.test(id) || deps.some(({ name }) => name === id) || isAliasRequested(id, reference, model)
  );
}
