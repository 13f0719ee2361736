import { posix } from 'node:path';
import { distance } from 'fastest-levenshtein';
import type { ProjectFile } from '../../../facts/project-file';
import type { Node } from '../../../php/node';
import { attribute, child, children, descendants, type XmlElement } from '../../../xml/document';
import type { Answer } from '../../answer';
import { originsOf } from '../../code/definitions';
import { codeOf, routineOf } from '../../code/routine';
import { SYSTEM_PATH, systemEntries, type SystemEntry } from '../../config/system-structure';
import { EMAIL_FILE, parameterValues } from '../../frontend/email-text';
import { mayUseAbsentTheme, themesOf, viewAreaOf, WEB_FILES } from '../../frontend/web-files';
import type { Model } from '../../model';
import { type Component, rootElement } from '../../packages/component';
import { perModel } from '../../per-model';
import { mayBeDeclaredOutOfSight } from '../out-of-sight';
import type { Kind, Mention, Reference, Row } from '../row';
import { mentionsOf } from './assets';
import { CONFIG_PATH, defaultsBelow } from './system';

export const MISSING_EMAIL = 'magento.email.missing-reference';

const DECLARATIONS = 'etc/email_templates.xml';
const TEMPLATE_SOURCE = /^\\?Magento\\Config\\Model\\Config\\Source\\Email\\Template$/;
const CORE_SETTING =
  /^(sales_email|design\/email|contact\/email|newsletter\/subscription|checkout\/payment_failed|customer\/(create_account|password))\/.*template$/;
const REPLACED = 'Magento sends an error message in place of the whole email';

export const TEMPLATE_ID: Kind = {
  id: 'email-template',
  absent: ({ name }) => `No email_templates.xml declares the template \`${name}\``,
  advice: 'Correct the id, or declare the template.',
};

const TEMPLATE_FILE: Kind = {
  id: 'email-file',
  absent: ({ name, element }) =>
    `\`${attribute(element, 'module')}\` has no \`view/${attribute(element, 'area')}/email/${name}\`, and no theme adds it`,
  advice: 'Correct `file`, `module` or `area`, or move the file there.',
  lookUp: {
    exists: (reference, model) => fileExists(reference, model, attribute(reference.element, 'area')),
    candidates: filesOfOwner,
  },
};

const LAYOUT_HANDLE: Kind = {
  id: 'email-handle',
  absent: ({ name }) => `No module or theme has the layout handle \`${name}\``,
  advice: 'Correct the handle, or add its layout file.',
  lookUp: {
    exists(reference, model) {
      const { name, component } = reference;
      if (['frontend', 'adminhtml'].some((area) => model.layout.filesOf(name, area).length > 0)) return 'yes';
      return mayUseAbsentTheme(model, reference) ||
        mayBeDeclaredOutOfSight(model, component, name, () => ownHandles(component))
        ? 'unknown'
        : 'no';
    },
    candidates: ({ component }) => ownHandles(component),
  },
};

const BLOCK_CLASS: Kind = {
  id: 'email-block',
  absent: ({ name }) => `The block class \`${name}\` does not exist`,
  advice: 'Correct the name.',
  lookUp: {
    exists: ({ name }, { classes, di }) =>
      classes.exists(di.area('frontend').instanceClass(name.replace(/\\+/g, '\\'))),
  },
};

const BLOCK_TEMPLATE: Kind = {
  id: 'email-block-template',
  absent: ({ name }) => `No module or theme has the template \`${name}\``,
  advice: 'Correct the path.',
  lookUp: {
    exists: (reference, model) =>
      mayUseAbsentTheme(model, reference) ? 'unknown' : model.templates.exists(reference.name, 'base'),
  },
};

const CONFIG_VARIABLE: Kind = {
  id: 'email-config-variable',
  absent: ({ name }) => `\`${name}\` is not among the settings that \`{{config}}\` may read`,
  advice:
    'Pass the value as a variable, or add the path to `configPaths` of `Magento\\Variable\\Model\\Config\\Structure\\AvailableVariables` in di.xml.',
  lookUp: {
    exists(reference, model) {
      const allowed = configVariables(reference, model);
      if (allowed.includes(reference.name) || extendsConfigVariables(model)) return 'yes';
      return allowed.length === 0 || mayBeDeclaredOutOfSight(model, reference.component, reference.name, () => allowed)
        ? 'unknown'
        : 'no';
    },
    candidates: configVariables,
  },
};

const MISSING = { rule: MISSING_EMAIL, level: 'error' } as const;
const FILE_ROW = { ...MISSING, file: DECLARATIONS, path: 'template', attribute: 'file', names: TEMPLATE_FILE };

export const EMAIL_ROWS: Row[] = [
  { file: DECLARATIONS, path: 'template', attribute: 'id', declares: TEMPLATE_ID },
  {
    ...FILE_ROW,
    applies: (reference, model) => !isInOtherArea(reference, model),
    effect: 'sending or loading the template throws',
  },
  {
    ...FILE_ROW,
    applies: isInOtherArea,
    level: 'warning',
    effect: 'the admin cannot load it, and sending it in that area throws',
  },
  {
    ...MISSING,
    file: SYSTEM_PATH,
    read: (_, component) =>
      templateFields(component)
        .filter(hasFixedPath)
        .map(({ file, path, element }) => ({
          file,
          name: path.join('_'),
          at: element.attributes.id ?? element,
        })),
    names: TEMPLATE_ID,
    effect:
      "the field's source model, which looks for the field's path with underscores, throws when the section is opened",
  },
  {
    ...MISSING,
    file: 'etc/config.xml',
    read: defaultTemplates,
    names: TEMPLATE_ID,
    effect: 'sending the email throws',
  },
  { ...MISSING, file: /\.php$/, read: templateIdentifiers, names: TEMPLATE_ID, effect: 'sending the email throws' },
  { ...inDirectives('template', 'config_path'), names: CONFIG_PATH, level: 'error', effect: REPLACED },
  { ...inDirectives('block', 'class'), names: BLOCK_CLASS, level: 'error', effect: REPLACED },
  {
    ...inDirectives('block', 'template'),
    names: BLOCK_TEMPLATE,
    level: 'warning',
    effect: 'the block renders nothing, or throws in developer mode',
  },
  {
    ...inDirectives('layout', 'handle'),
    names: LAYOUT_HANDLE,
    level: 'warning',
    effect: 'this part of the email is empty',
  },
  { ...inDirectives('config', 'path'), names: CONFIG_VARIABLE, level: 'warning', effect: 'it renders as nothing' },
];

function inDirectives(
  name: string,
  parameter: string,
): { rule: string; file: RegExp; read(file: ProjectFile): Mention[] } {
  return {
    rule: MISSING_EMAIL,
    file: EMAIL_FILE,
    read: (file) => mentionsOf(parameterValues(file, [name], parameter)),
  };
}

/** Unlike other view files, an email template is never sought in `view/base`. */
function fileExists(reference: Reference, model: Model, area: string | undefined): Answer {
  const { name, element, component } = reference;
  const module = attribute(element, 'module');
  if (!module || !area || !/\.(p?html|txt)$/.test(name) || name.includes('./')) return 'unknown';
  const path = posix.join('email', name.replaceAll('\\', '/'));
  const owner = model.modules.get(module);
  const has = (holder: Component | undefined, inner: string): boolean =>
    holder?.read(WEB_FILES)?.includes(inner) === true;
  if (has(owner, `view/${area}/${path}`) || themesOf(model, area).some((theme) => has(theme, `${module}/${path}`)))
    return 'yes';
  if (!owner) return has(component, `view/${area}/${path}`) && !component.sequence.includes(module) ? 'no' : 'unknown';
  return owner.approximate || !owner.read(WEB_FILES) || (owner !== component && mayUseAbsentTheme(model, reference))
    ? 'unknown'
    : 'no';
}

/** The sender chooses the area, and may choose the one that has the file. */
function isInOtherArea(reference: Reference, model: Model): boolean {
  return ['frontend', 'adminhtml'].some((area) => fileExists(reference, model, area) === 'yes');
}

function filesOfOwner({ element }: Reference, { modules }: Model): string[] {
  const prefix = `view/${attribute(element, 'area')}/email/`;
  const paths = modules.get(attribute(element, 'module') ?? '')?.read(WEB_FILES) ?? [];
  return paths.flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []));
}

function templateFields(component: Component): SystemEntry[] {
  const isShown = ({ attributes }: XmlElement): boolean =>
    ['showInDefault', 'showInWebsite', 'showInStore'].some((name) => attributes[name]?.value === '1');
  return systemEntries(component).filter(
    ({ element }) =>
      element.name === 'field' && TEMPLATE_SOURCE.test(child(element, 'source_model')?.text ?? '') && isShown(element),
  );
}

/** The defaults of settings that hold a template's id. A number is a template in the database. */
function defaultTemplates(file: ProjectFile, component: Component): Mention[] {
  const fields = new Set(
    templateFields(component).map(({ path, element }) => child(element, 'config_path')?.text ?? path.join('/')),
  );
  const ids = children(rootElement(component, DECLARATIONS), 'template').flatMap(
    (template) => attribute(template, 'id') ?? [],
  );
  return defaultsBelow(child(file.facts.xml?.root, 'default'), []).flatMap(({ name: path, at, element }) => {
    const name = element?.children.length === 0 ? element.text : '';
    const isNamedForOne =
      path.includes('template') && ids.some((id) => id === path.replaceAll('/', '_') || distance(id, name) <= 2);
    return (fields.has(path) || CORE_SETTING.test(path) || isNamedForOne) && !/^\d*$/.test(name) ? { name, at } : [];
  });
}

function templateIdentifiers(file: ProjectFile): Mention[] {
  return codeOf(file)
    .nodes('methodCall')
    .flatMap(({ name, args: [id] }) => {
      const value = name === 'setTemplateIdentifier' && id ? fixedText(id) : undefined;
      return id && value && !/^\d+$/.test(value) ? { name: value, at: id } : [];
    });
}

function fixedText(node: Node): string | undefined {
  const [origin, ...others] = originsOf(node);
  const isOwnConstant =
    origin?.kind === 'classConstant' && origin.target.kind === 'className' && origin.target.name === 'self';
  const value = isOwnConstant
    ? routineOf(node).owner?.constants.find(({ name }) => name === origin.name)?.value
    : origin;
  return value?.kind === 'string' && others.length === 0 ? value.value : undefined;
}

function ownHandles({ files }: Component): string[] {
  return [...files.keys()].flatMap((path) => /\/layout\/([^/]+)\.xml$/.exec(path)?.[1] ?? []);
}

function configVariables(reference: Reference, { di }: Model): string[] {
  const groups = di
    .area(viewAreaOf(reference))
    .arguments('Magento\\Variable\\Model\\Config\\Structure\\AvailableVariables')
    .find(({ name }) => name === 'configPaths');
  return (groups?.items ?? []).flatMap(({ items = [] }) => items.map(({ name }) => name));
}

/** A plugin or a preference can allow any path. */
const extendsConfigVariables = perModel(({ files }) =>
  files.some(
    (file) =>
      file.path.endsWith('/di.xml') &&
      descendants(file.facts.xml?.root).some(
        (element) =>
          /^\\?Magento\\(Variable|Email)\\Model\\Source\\Variables$/.test(
            attribute(element, 'for') ?? attribute(element, 'name') ?? '',
          ) && !file.path.includes('/magento/'),
      ),
  ),
);

/** Magento_Paypal shows the section `payment` under another id for each merchant country. */
function hasFixedPath({ path }: { path: readonly string[] }): boolean {
  return path[0] !== 'payment';
}
