import type { ProjectFile } from '../../facts/project-file';
import type { Component } from '../../model/packages/component';
import { CORE } from '../../model/classes/kinds';
import { isOwn } from '../../model/code/call-graph';
import type { Model } from '../../model/model';
import { isEstablished } from '../../model/packages/established';
import { ownFilesOf } from '../../model/packages/ownership';
import type { FindingInput, Processor } from '../../model/processor';
import { xmlOfScannedComponents } from '../../model/references/scanned';
import { hasTemplateReplaced, isUnprinted } from '../../model/usage/idle-entries';
import { type Doubt, doubtAboutBlock, doubtAboutHandle } from '../../model/usage/shown-layout';
import { mayComeFromOtherArea } from '../../model/usage/switched-area';
import { type LayoutBlock, templateArgument } from '../../model/view/layout-files';
import { attribute, attributeSpan, descendants } from '../../xml/document';

const REPLACED: Doubt = { level: 'note', sentence: 'A later `referenceBlock` gives the block another template.' };

const processor: Processor = {
  identifier: 'magento.layout.missing-template',
  subject: 'view',
  perFile: true,
  fileType: ['xml', 'php'],
  name: 'Missing template',
  level: 'error',
  message: 'Layout, a widget or a block class names a template that no module or theme has.',
  longDescription:
    'In developer mode a missing template throws. In production Magento logs it and renders nothing, so part of the page is gone and nobody is told. Paths are case-sensitive on Linux.',
  howToFix:
    'Correct the path, which is relative to `view/<area>/templates` or `view/base/templates`, or remove the block.',
  concepts: ['layout_handle', 'block'],
  example: 'view/frontend/layout/catalog_product_view.xml',

  *process(files, { model }) {
    for (const file of files) {
      if (file.kind === 'php') yield* missingDefaults(file, model);
      if (file.path.endsWith('etc/widget.xml')) yield* missingChoices(file, model);
      const layout = model.layout.of(file);
      for (const block of layout?.blocks ?? []) {
        if (!layout || !block.template || !block.origin || block.removed) continue;
        const { element } = block.origin;
        const argument = templateArgument(element);
        if (argument && !/^(string)?$/.test(attribute(argument, 'xsi:type') ?? '')) continue;
        const declared = model.layout.classOf(block, layout.area);
        const blockClass = declared && model.di.area(layout.area).instanceClass(declared);
        if (ignoresTemplates(blockClass, model)) continue;
        const id = model.templates.qualify(block.template.trim(), blockClass);
        if (
          model.templates.exists(id, layout.area) !== 'no' ||
          mayComeFromAbsentTheme(model, model.moduleOf(file), layout.handle, id) ||
          mayComeFromOtherArea(id, file, layout.area, model)
        )
          continue;
        const doubt = hasTemplateReplaced(block, layout.area, model)
          ? REPLACED
          : (doubtAboutHandle(file, model) ?? doubtAboutBlock(block, layout.area, model));
        const level = levelOf(block, blockClass, layout.area, model);
        yield {
          file,
          at: argument?.text ? argument : attributeSpan(element, 'template'),
          level: level === 'note' ? level : (doubt?.level ?? level),
          message: `No module or theme has the template \`${id}\` for the ${layout.area} area. Correct the path or remove the block.${doubt ? ` ${doubt.sentence}` : ''}`,
          metadata: { template: id, area: layout.area },
          key: id,
        };
      }
    }
  },
};

export default processor;

/** An error needs a block that is rendered, and with this template. */
function levelOf(
  block: LayoutBlock,
  blockClass: string | undefined,
  area: string,
  model: Model,
): FindingInput['level'] {
  if (block.origin && isEstablished(block.origin.file, model) && isUnprinted(block, area, model)) return 'note';
  const namesakes = model.layout.blocksNamed(block.name ?? '', area);
  const isOverruled = ({ reference, template, removed, origin }: LayoutBlock): boolean =>
    Boolean(reference && origin && origin.element !== block.origin?.element && (removed ?? template));
  const isUndeclared = block.reference && namesakes.every(({ reference }) => reference);
  return isUndeclared || (!block.reference && namesakes.some(isOverruled)) || choosesTemplate(blockClass ?? '', model)
    ? 'warning'
    : undefined;
}

function choosesTemplate(className: string, { classes }: Model): boolean {
  return ownFilesOf(classes.ancestry(className).lineage).some(({ source }) =>
    /[gs]etTemplate|toHtml\(\)\s*[:{]|->_template\b/.test(source.text),
  );
}

/** The templates that a widget offers from its own module. */
function* missingChoices(file: ProjectFile, model: Model): Iterable<FindingInput> {
  const choices = descendants(file.facts.xml?.root, 'parameter')
    .filter((parameter) => attribute(parameter, 'name') === 'template')
    .flatMap((parameter) => descendants(parameter, 'option'));
  for (const option of choices) {
    const id = attribute(option, 'value') ?? '';
    if (!id.startsWith(`${model.moduleOf(file)?.name}::`) || model.templates.exists(id, 'frontend') !== 'no') continue;
    yield {
      file,
      at: attributeSpan(option, 'value'),
      message: `No module or theme has the template \`${id}\`, so a widget that is given it fails. Correct the path or remove the option.`,
      metadata: { template: id, area: 'frontend' },
      key: id,
    };
  }
}

/** A block's `$_template`, where configuration places the block and nothing can give it another. */
function* missingDefaults(file: ProjectFile, model: Model): Iterable<FindingInput> {
  for (const { name, facts } of model.classes.in(file)) {
    const value = facts?.properties.find((property) => property.name === '_template')?.default;
    if (value?.kind !== 'string' || !model.classes.is(name, CORE.template)) continue;
    const id = model.templates.qualify(value.value, name);
    if (!id.startsWith(`${model.moduleOf(file)?.name}::`) || model.templates.exists(id, 'base') !== 'no') continue;
    if (!isRenderedWithDefault(name, model)) continue;
    yield {
      file,
      at: value,
      message: `No module or theme has the template \`${id}\`, which this block renders. Correct the path.`,
      metadata: { template: id },
      key: id,
    };
  }
}

function isRenderedWithDefault(className: string, model: Model): boolean {
  const isPlaced = xmlOfScannedComponents(model).some((file) => {
    const { blocks = [], area = '' } = model.layout.of(file) ?? {};
    return blocks.some(
      (block) =>
        block.class === className &&
        [block, ...model.layout.blocksNamed(block.name ?? '', area)].every(
          ({ template, removed }) => !template && !removed,
        ),
    );
  });
  return isPlaced && !choosesTemplate(className, model);
}

/** Such as a text block, which takes the attribute and never reads it, or one that makes its HTML itself. */
function ignoresTemplates(blockClass: string | undefined, { classes, members }: Model): boolean {
  if (!blockClass || !classes.is(blockClass, CORE.abstractBlock)) return false;
  if (!classes.is(blockClass, CORE.template)) return true;
  const method = members.method(blockClass, '_toHtml');
  const render = method && isOwn(method) ? members.routineOf(method) : undefined;
  return (
    render !== undefined && !/parent::|toHtml|template|fetchView|render/i.test(render.file.source.slice(render.body))
  );
}

/** Themes such as Hyvä bring templates of their own under the names of core's modules. */
function mayComeFromAbsentTheme(
  { modules, templates }: Model,
  owner: Component | undefined,
  handle: string,
  id: string,
): boolean {
  if (!owner) return true;
  if (id.startsWith(`${owner.name}::`)) return false;
  const needsAbsentTheme = owner.requires.some(
    (name) => name.includes('theme') && modules.inPackage(name).length === 0,
  );
  return templates.lacksParentTheme() || needsAbsentTheme || /^(hyva|breeze)_/.test(handle);
}
