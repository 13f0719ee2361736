import type { ProjectFile } from '../../../facts/project-file';
import type { Written } from '../../../facts/script/script-facts';
import type { Node } from '../../../php/node';
import { attribute } from '../../../xml/document';
import { codeOf, routineOf } from '../../code/routine';
import { EMAIL_FILE, parameterValues } from '../../frontend/email-text';
import { assetExists, nearAssets, parseAssetId, viewAreaOf } from '../../frontend/web-files';
import type { Kind, Mention, Row } from '../row';

export const MISSING_ASSET = 'magento.layout.missing-asset';
export const LAYOUT_FILE = /^(view\/\w+|\w+_\w+)\/layout\/.+\.xml$/;
export const TEMPLATE_FILE = /^(view\/\w+\/|\w+_\w+\/)?templates\/.+\.phtml$/;

const URL = /^([a-z]+:)?\/\//i;

const ASSET: Kind = {
  id: 'asset',
  absent: (reference) =>
    URL.test(reference.name)
      ? `\`${reference.name}\` lacks \`src_type="url"\` and is taken for a file of the theme`
      : `No module or theme has the file \`${reference.name}\` for the ${viewAreaOf(reference)} area`,
  advice: 'Name a file as `Vendor_Module::` and its path below `web/`.',
  lookUp: {
    exists: (reference, model) =>
      URL.test(reference.name) ? 'no' : assetExists(model, parseAssetId(reference.name), reference),
    candidates: (reference, model) =>
      nearAssets(model, parseAssetId(reference.name), reference).map(({ module, path }) =>
        module ? `${module}::${path}` : path,
      ),
  },
};

const MISSING = { names: ASSET, rule: MISSING_ASSET, level: 'warning' } as const;

export const ASSET_ROWS: Row[] = [
  {
    ...MISSING,
    file: LAYOUT_FILE,
    path: 'head/css|script|link|font',
    attribute: 'src',
    refine: (mention) =>
      /^(url|controller)$/.test(attribute(mention.element, 'src_type') ?? '') ? undefined : mention,
    effect: 'the page asks for it and gets a 404',
  },
  { ...MISSING, file: TEMPLATE_FILE, read: viewFileUrls, effect: 'its URL gives a 404' },
  {
    ...MISSING,
    file: EMAIL_FILE,
    read: (file) => mentionsOf(parameterValues(file, ['view'], 'url')),
    effect: 'its URL gives a 404',
  },
  {
    ...MISSING,
    file: EMAIL_FILE,
    read: (file) => mentionsOf(parameterValues(file, ['css', 'inlinecss'], 'file')),
    effect: 'the email is sent without these styles',
  },
];

/** Without a module, Magento looks in that of the block, which a template does not tell. */
function viewFileUrls(file: ProjectFile): Mention[] {
  return codeOf(file)
    .nodes('methodCall')
    .filter((call) => call.name === 'getViewFileUrl' && !isUnread(call))
    .flatMap(({ args: [id, parameters] }) =>
      id?.kind === 'string' && id.value.includes('::') && !parameters ? { name: id.value, at: id } : [],
    );
}

/** It is only put in a variable that nothing reads. */
function isUnread({ parent }: Node): boolean {
  const target = parent?.kind === 'assign' && parent.parent?.kind === 'block' ? parent.target : undefined;
  return target?.kind === 'variable' && routineOf(target).variables(target.name).length === 1;
}

export function mentionsOf(all: readonly Written[]): Mention[] {
  return all.map(({ name, start, end }) => ({ name, at: { start, end } }));
}
