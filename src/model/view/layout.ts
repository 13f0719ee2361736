import { append, groupBy, memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import type { Classes } from '../classes/classes';
import { routineOf, codeOf } from '../code/routine';
import { CORE } from '../classes/kinds';
import type { Component } from '../packages/component';
import type { Modules } from '../packages/modules';
import type { WordIndex } from '../search/word-index';
import { type LayoutBlock, type LayoutFile, layoutPlace, layoutTopic, readLayout } from './layout-files';
import type { Templates } from './templates';

export interface PlacedBlock extends LayoutBlock {
  handle: string;
  area: string;
}

/** One place in the layout where a template is rendered. */
export interface Rendering {
  block: PlacedBlock;
  blockClass: string | undefined;
  /** Argument name → class, for view models. */
  objects: Record<string, string>;
}

/** Layout handles, their blocks, and the templates that those render. */
export class Layout {
  constructor(
    private readonly modules: Modules,
    private readonly classes: Classes,
    private readonly templates: Templates,
    private readonly words: WordIndex,
  ) {}

  /** What a layout file declares. Undefined for any other file. */
  of(file: ProjectFile): (LayoutFile & { area: string }) | undefined {
    const place = file.kind === 'xml' ? layoutPlace(this.modules.componentOf(file), file.path) : undefined;
    return place && { ...readLayout(file, place.handle), area: place.area };
  }

  /** The files of a handle in all modules and themes, `base` included. */
  filesOf(handle: string, area: string): readonly LayoutFile[] {
    return this.inArea(area).byHandle.get(handle) ?? [];
  }

  /** @internal Whether Magento or an installed package has a file for a handle. */
  isPackaged(handle: string, area: string): boolean {
    return this.inArea(area).packaged.has(handle);
  }

  /** Every declaration of, and reference to, a block or container. */
  blocksNamed(name: string, area: string): readonly PlacedBlock[] {
    return this.inArea(area).byName.get(name) ?? [];
  }

  /** A handle and all that it includes with `<update>`. */
  handlesIncludedBy(handle: string, area: string): string[] {
    return reachable(handle, (current) => this.filesOf(current, area).flatMap((file) => file.updates ?? []));
  }

  /** A handle and all that include it. */
  handlesIncluding(handle: string, area: string): string[] {
    return reachable(handle, (current) => this.inArea(area).includers.get(current) ?? []);
  }

  /** The class of a block, or of the block that a reference changes. */
  classOf(block: LayoutBlock, area: string): string | undefined {
    if (!block.reference) return block.class ?? CORE.template;
    const declared = unique(
      this.blocksNamed(block.name ?? '', area)
        .filter((other) => !other.reference)
        .map((other) => other.class ?? CORE.template),
    );
    return block.class ?? (declared.length === 1 ? declared[0] : undefined);
  }

  /** Where layout renders a template: by naming it, or through a block class that names it. */
  readonly renderingsOf = memoize((template: ProjectFile): readonly Rendering[] => {
    const identity = this.templates.identify(template);
    if (!identity) return [];
    const classes = this.classesNaming(identity.id);
    return (identity.area === 'base' ? ['frontend', 'adminhtml'] : [identity.area]).flatMap((area) => {
      const { byTemplate, byClass } = this.blocksByUse(area);
      const blocks = [...(byTemplate.get(identity.id) ?? []), ...classes.flatMap((name) => byClass.get(name) ?? [])];
      return blocks.map((block) => {
        const namesakes = this.partsOf(block);
        return {
          block,
          blockClass: this.classOf(block, area),
          objects: Object.fromEntries(namesakes.flatMap((other) => Object.entries(other.objects ?? {}))),
        };
      });
    });
  });

  /** The classes that `$block` may have in a template. Empty when nothing is known to render it. */
  blockClassesOf(template: ProjectFile): string[] {
    const inCode = this.classesNaming(this.templates.identify(template)?.id);
    return unique([...this.renderingsOf(template).flatMap(({ blockClass }) => blockClass ?? []), ...inCode]);
  }

  /** The handles under which a template is rendered. `default` stands for every page of its area. */
  handlesRendering(template: ProjectFile): { area: string; handle: string }[] {
    return this.renderingsOf(template).flatMap(({ block: { area, handle } }) =>
      this.handlesIncluding(handle, area).map((including) => ({ area, handle: including })),
    );
  }

  /** The elements that make up a block, those of its own handle last. Another page may declare its own of that name. */
  private partsOf(block: PlacedBlock): PlacedBlock[] {
    const namesakes = block.name ? this.blocksNamed(block.name, block.area) : [block];
    const own = namesakes.filter(({ handle }) => handle === block.handle);
    const isDeclaredHere = own.some(({ reference }) => !reference);
    const others = namesakes.filter(
      ({ handle, reference }) => handle !== block.handle && (reference ?? !isDeclaredHere),
    );
    return [...others, ...own];
  }

  private readonly inArea = memoize((area: string) => {
    const components = [...this.modules.ordered(), ...this.modules.components.filter(({ kind }) => kind === 'theme')];
    const filesIn = (component: Component): LayoutFile[] =>
      unique(['base', area]).flatMap((source) => component.read(layoutTopic(source)) ?? []);
    const files = components.flatMap(filesIn);
    const packaged = components.filter(({ role }) => role === 'index' || role === 'vendor').flatMap(filesIn);
    const blocks = files.flatMap(({ handle, blocks: declared = [] }) =>
      declared.map((block): PlacedBlock => ({ ...block, handle, area })),
    );
    const includers = new Map<string, string[]>();
    for (const file of files) for (const included of file.updates ?? []) append(includers, included, file.handle);
    return {
      blocks,
      includers,
      packaged: new Set(packaged.map(({ handle }) => handle)),
      byHandle: groupBy(files, (file) => file.handle),
      byName: groupBy(blocks, (block) => block.name),
    };
  });

  private readonly blocksByUse = memoize((area: string) => {
    const byTemplate = new Map<string, PlacedBlock[]>();
    const byClass = new Map<string, PlacedBlock[]>();
    for (const block of this.inArea(area).blocks) {
      if (block.template) append(byTemplate, this.templates.qualify(block.template, this.classOf(block, area)), block);
      else if (block.class) append(byClass, block.class, block);
    }
    return { byTemplate, byClass };
  });

  /** The user's block classes that name a template in their code. */
  private readonly classesNaming = memoize((id: string | undefined): string[] => {
    const files =
      id === undefined ? [] : this.words.filesWith(id.replace(/^.*::/, '')).filter(({ kind }) => kind === 'php');
    const literals = files.flatMap((file) =>
      codeOf(file)
        .nodes('string')
        .filter(({ value }) => value.endsWith('.phtml')),
    );
    return literals.flatMap((literal) => {
      const { owner } = routineOf(literal);
      const call = literal.parent?.kind === 'methodCall' ? literal.parent : undefined;
      const isForAnotherBlock =
        literal.parent?.kind === 'pair' || (call && (call.target.kind !== 'variable' || call.target.name !== 'this'));
      const isNamed = owner && !isForAnotherBlock && this.templates.qualify(literal.value, owner.name) === id;
      return isNamed && this.classes.is(owner.name, CORE.block) ? owner.name : [];
    });
  });
}

function reachable(start: string, next: (name: string) => readonly string[]): string[] {
  const names = new Set([start]);
  for (const name of names) for (const other of next(name)) names.add(other);
  return [...names];
}
