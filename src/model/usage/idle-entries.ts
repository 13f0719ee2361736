// Entries of layout that Magento reads, but never builds or renders.
import { basename } from 'node:path';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { contains } from '../../php/node';
import { attribute, descendants, type XmlElement } from '../../xml/document';
import type { Model } from '../model';
import { isOwnCode, isOwnFile, ownFilesOf } from '../packages/ownership';
import { isInWholeStore } from '../packages/store-files';
import type { PlacedBlock } from '../view/layout';
import { type LayoutBlock, templateArgument } from '../view/layout-files';
import { isOwnBlock } from '../view/template-code';
import { methodAt, reachOf } from './reach';

/** Code that gets at children without naming them. */
const TAKES_ANY_CHILD =
  /getChild(Html|Block)\(\s*(?!['"][\w.-]+['"]\s*[,)])|get(Group)?Child(Names|ChildHtml|Blocks)|getSortedChildren/;
const CORE_RENDERERS = /^(default|simple|virtual|configurable|grouped|bundle|downloadable|giftcard)$/;

/** Whether a place is in a block that is removed from each page that has it. Magento removes before it builds. */
export function isInRemovedBlock(file: ProjectFile, at: Span, model: Model): boolean {
  const { blocks = [], area = '', handle = '' } = model.layout.of(file) ?? {};
  const name = blocks.findLast(({ origin }) => origin && contains(origin.element, at))?.name;
  const namesakes = name ? model.layout.blocksNamed(name, area) : [];
  const removes = ({ removed, origin, handle: where }: PlacedBlock): boolean => {
    const owner = removed && origin ? model.moduleOf(origin.file) : undefined;
    return (
      owner !== undefined &&
      // A theme removes it only for the stores that use that theme.
      (owner.kind === 'module' ? model.modules.isEnabled(owner) : owner === model.moduleOf(file)) &&
      (where === 'default' || model.layout.handlesIncludedBy(handle, area).includes(where))
    );
  };
  return namesakes.some(removes) && !namesakes.some(({ origin }) => attribute(origin?.element, 'remove') === 'false');
}

/** Whether a later reference on the same page gives a block another template: in its own file, or in a store's theme. */
export function hasTemplateReplaced({ name, origin, template }: LayoutBlock, area: string, model: Model): boolean {
  if (!name || !origin) return false;
  const { file, element } = origin;
  const isLater = (other: ProjectFile, { start }: Span): boolean =>
    other === file
      ? start > element.start
      : isInWholeStore(other, model) &&
        model.moduleOf(other)?.kind === 'theme' &&
        model.moduleOf(file)?.kind === 'module';
  // An action runs after all attributes have been merged.
  const prevails = (other: XmlElement): boolean => !templateArgument(element) || templateArgument(other) !== undefined;
  return model.layout
    .blocksNamed(name, area)
    .some(
      (other) =>
        other.reference &&
        other.template !== undefined &&
        other.template !== template &&
        other.handle === model.layout.of(file)?.handle &&
        other.origin &&
        isLater(other.origin.file, other.origin.element) &&
        prevails(other.origin.element),
    );
}

/** Unlike a container, a block prints only the children that its code asks for. */
export function isUnprinted(block: LayoutBlock, area: string, model: Model): boolean {
  const names = [block.name, attribute(block.origin?.element, 'as')].flatMap((name) => name ?? []);
  if (block.reference || !block.parent || attribute(block.origin?.element, 'output')) return false;
  if ([block.name, block.parent].some((name) => name && isHidden(name, block, area, model))) return true;
  if (block.parent.endsWith('.renderers') && isForUnknownType(block, model)) return true;
  if (block.parent.endsWith('_totals') && onlyAddsTotal(block, model)) return true;
  const printers = printersOf(block.parent, area, model);
  return (
    printers !== undefined &&
    !printers.some(({ source }) => TAKES_ANY_CHILD.test(source.text)) &&
    !names.some((name) => model.words.some(name, (file) => asksFor(name, file, printers, model)))
  );
}

/** `display="false"` on all pages, or on the block's own. */
function isHidden(name: string, { origin }: LayoutBlock, area: string, { layout }: Model): boolean {
  const handles = ['default', origin && layout.of(origin.file)?.handle];
  const values = layout
    .blocksNamed(name, area)
    .filter(({ handle }) => handles.includes(handle))
    .map((other) => attribute(other.origin?.element, 'display'));
  return values.includes('false') && !values.includes('true');
}

/** A list of renderers picks the child whose alias is the product's type. */
function isForUnknownType({ origin, parent = '' }: LayoutBlock, { words }: Model): boolean {
  const alias = attribute(origin?.element, 'as');
  if (!alias || CORE_RENDERERS.test(alias) || !/^(sales|checkout)\./.test(parent)) return false;
  const declares = ({ path }: ProjectFile): boolean => path.endsWith('/product_types.xml');
  return words.some('type', declares) && !words.some(alias, declares);
}

/** The totals of an order call `initTotals()` on their children, and print only one that a total names as its block. */
function onlyAddsTotal(block: LayoutBlock, { classes }: Model): boolean {
  const text = ownFilesOf(classes.ancestry(block.class ?? '').lineage)
    .map(({ source }) => source.text)
    .join('\n');
  return text.includes('function initTotals') && !/block_?name/i.test(text);
}

/** The templates and classes of a block. Undefined unless its templates are the project's. */
function printersOf(name: string, area: string, model: Model): ProjectFile[] | undefined {
  const namesakes = model.layout.blocksNamed(name, area);
  if (namesakes.some(({ container, origin }) => container ?? !isOwnFile(origin?.file, model))) return undefined;
  const declared = namesakes.find(({ reference }) => !reference);
  if (!declared?.template) return undefined;
  const { lineage } = model.classes.ancestry(model.layout.classOf(declared, area) ?? '');
  const isPlain = (info: (typeof lineage)[number]): boolean =>
    isOwnCode(info) || /\\(Template|AbstractBlock|DataObject|AbstractItems)$/.test(info.name);
  if (lineage.length === 0 || !lineage.every(isPlain)) return undefined;
  const paths = namesakes.flatMap(({ template }) => template?.replace(/^.*::/, '') ?? []);
  const module = declared.origin && model.moduleOf(declared.origin.file);
  const templates = paths.map((path) => module?.files.get(`view/${area}/templates/${path}`));
  return templates.every((template) => template !== undefined) ? [...templates, ...ownFilesOf(lineage)] : undefined;
}

function asksFor(name: string, file: ProjectFile, printers: readonly ProjectFile[], model: Model): boolean {
  if (file.kind === 'xml')
    return descendants(file.facts.xml?.root).some((it) => it.text === name || attribute(it, 'element') === name);
  // A theme's copy has the same name.
  const isOtherTemplate = file.kind === 'phtml' && !printers.some(({ path }) => basename(path) === basename(file.path));
  return model
    .code(file)
    .nodes('string')
    .some(({ value, start, parent }) => {
      if (value !== name) return false;
      if (
        isOtherTemplate &&
        parent?.kind === 'methodCall' &&
        parent.name === 'getChildHtml' &&
        isOwnBlock(parent.target)
      )
        return false;
      const method = methodAt(file, start, model);
      return !method || reachOf(method, model) !== 'none';
    });
}
