// Code can give a block another area than its page's, as marketplaces do to show admin blocks to sellers.
import { memoize } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isEstablished } from '../packages/established';
import { perModel } from '../per-model';

const BLOCK_FACTORY = 'Magento\\Framework\\View\\Element\\BlockFactory';
/** Fewer may be slips. */
const FEWEST_BORROWED = 3;

/** Whether a template that the area of a layout file lacks may be taken from the area that has it. */
export function mayComeFromOtherArea(id: string, file: ProjectFile, area: string, model: Model): boolean {
  const module = model.moduleOf(file);
  if (!module || model.templates.exists(id, 'base') !== 'yes') return false;
  if (model.di.area(area).instanceClass(BLOCK_FACTORY) !== BLOCK_FACTORY) return true;
  return isEstablished(file, model) && borrowedBy(model)(module).size >= FEWEST_BORROWED;
}

const borrowedBy = perModel(({ layout, templates }) =>
  memoize(({ files }: Component) => {
    const ids = [...files.values()].flatMap((file) => {
      const { blocks = [], area = '' } = layout.of(file) ?? {};
      return blocks
        .flatMap((block) => (block.template ? templates.qualify(block.template, layout.classOf(block, area)) : []))
        .filter((id) => templates.exists(id, area) === 'no' && templates.exists(id, 'base') === 'yes');
    });
    return new Set(ids);
  }),
);
