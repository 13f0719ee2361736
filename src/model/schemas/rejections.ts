import { append, groupBy, once } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { attribute, type XmlElement } from '../../xml/document';
import { mayClash } from '../../xml/merge';
import { idAttributeOf } from '../../xml/schema/describe';
import type { Fault } from '../../xml/schema/fault';
import { validate } from '../../xml/schema/validate';
import type { Model } from '../model';
import type { Component, Origin } from '../packages/component';
import { perModel } from '../per-model';
import { hiddenFrom, isSlipOfAny, mayBeDeclaredOutOfSight } from '../references/out-of-sight';
import { CORE_READERS } from './core-readers';
import { documentOf, filesFor, type ReadDocument } from './documents';
import { Grammars } from './grammars';
import { type Contribution, Merge } from './merged-faults';
import { outlinedRoots } from './outlines';
import { isOverridden } from './overrides';
import { OwnReaders } from './own-readers';
import type { Reader } from './reader';
import { DI, LANGUAGE } from './readers/framework';
import { NO_FILES } from './readers/notation';
import { withoutEchoes, type XmlVerdicts } from './verdicts';

/** What Magento's readers would refuse in the project's XML files. */
export const xmlVerdicts = perModel((model: Model): XmlVerdicts => new Judge(model).run());

/** Merging may remove every other kind of fault. */
const INCURABLE: ReadonlySet<Fault['kind']> = new Set([
  'unknown-element',
  'unknown-attribute',
  'unknown-type',
  'namespace',
  'value',
]);

interface OwnDocument extends ReadDocument {
  component: Component;
}

class Judge {
  private readonly verdicts: XmlVerdicts = { rejections: [], clashes: [] };
  private readonly grammars: Grammars;

  constructor(private readonly model: Model) {
    this.grammars = new Grammars(model.modules);
  }

  run(): XmlVerdicts {
    const byReader = new Map<Reader, OwnDocument[]>();
    const ownReaders = new OwnReaders(this.model, this.grammars);
    for (const file of this.model.filesOfType('xml')) {
      const component = this.model.modules.componentOf(file);
      const reader = component && readerOf(component, pathIn(component, file));
      const document = reader && this.read(reader, file);
      if (document) append(byReader, reader, { ...document, component });
      else if (component?.kind === 'module' && !reader) this.judgeInvented(ownReaders, file, component);
    }
    for (const [reader, documents] of byReader) {
      const { rejections, clashes } = this.verdicts;
      const counts = [rejections.length, clashes.length] as const;
      this.judge(reader, documents);
      // Asked last, since it reads the di.xml of every module.
      if (rejections.length + clashes.length > counts[0] + counts[1] && isOverridden(this.model)(reader))
        [rejections.length, clashes.length] = counts;
    }
    return withoutEchoes(this.verdicts);
  }

  private judge(reader: Reader, documents: OwnDocument[]): void {
    const schemaOwner = this.grammars.locate(reader.merged ?? reader.single ?? '')?.component;
    if (!schemaOwner || !this.model.modules.isEnabled(schemaOwner)) return;
    for (const document of documents) this.reject(reader, document, reader.single);
    if (!reader.merged) return;
    const loaded = new Set(this.loadedModules());
    const scopes = groupBy(documents, ({ component, file }) => {
      if (component.kind === 'theme') return reader.mergesThemes && component;
      return loaded.has(component) ? areaOf(reader, pathIn(component, file)) : undefined;
    });
    for (const [scope, own] of scopes) {
      if (scope === undefined) for (const document of own) this.reject(reader, document, reader.merged, INCURABLE);
      else this.judgeMerged(reader, typeof scope === 'string' ? scope : '', own);
    }
  }

  private judgeMerged(reader: Reader, area: string, own: OwnDocument[]): void {
    const grammar = this.grammars.get(reader.merged ?? '');
    if (!grammar) return;
    const { schema, approximate } = grammar;
    if (reader.mergesSafely && own.every(({ root }) => validate(schema, root)?.length === 0 && !mayClash(root))) return;
    // A file with the wrong root cannot be merged at all.
    const strays = own.filter(({ root }) => !schema.grammar.elements.has(root.name));
    for (const document of strays) this.reject(reader, document, reader.merged, INCURABLE);
    const contributions = this.contributions(reader, area, own).filter(({ root }) =>
      schema.grammar.elements.has(root.name),
    );
    const merge = new Merge(reader, contributions);
    const isPartial = contributions.some(({ document }) => document?.partial);
    for (const found of merge.faults(schema)) {
      const { fault, origin } = found;
      const key = fault.attribute ?? idAttributeOf(fault.element) ?? '';
      const id = attribute(fault.element, key) ?? '';
      const known = once(() =>
        merge
          .valuesOf(fault.element.name)(key)
          .filter((other) => other !== id),
      );
      if (isLack(fault) && (isPartial || this.mayBeSupplied(origin, id, known))) continue;
      const isSlip = (other: string): boolean => isSlipOfAny(id, [other]);
      const intendedId = isLack(fault) && !fault.attribute ? known().find(isSlip) : undefined;
      this.verdicts.rejections.push({ ...found, reader, approximate, intendedId });
    }
    if (!approximate) for (const clash of merge.clashes()) this.verdicts.clashes.push(clash);
  }

  private contributions(reader: Reader, area: string, own: OwnDocument[]): Contribution[] {
    const known = new Map<ProjectFile, ReadDocument>(own.map((document) => [document.file, document]));
    const isWanted = (path: string): boolean => areaOf(reader, path) === area;
    const ofModules = this.loadedModules().flatMap((module): Contribution[] => {
      const owner = module.name;
      if (module.role === 'index') return outlinedRoots(reader, module, isWanted).map((root) => ({ root, owner }));
      return [...filesFor(reader, module)].flatMap(([path, file]) => {
        const document = isWanted(path) && (known.get(file) ?? this.read(reader, file));
        return document ? { root: document.root, owner, document } : [];
      });
    });
    const ofTheme = own.filter(({ component }) => component.kind === 'theme');
    return [
      ...ofModules,
      ...ofTheme.map((document) => ({ root: document.root, owner: document.component.name, document })),
    ];
  }

  /** By a parent theme, or by a module that is out of sight and may declare the element and all around it. */
  private mayBeSupplied({ file, element }: Origin, id: string, known: () => string[]): boolean {
    const module = this.model.moduleOf(file);
    if (module?.kind !== 'module') return true;
    const mayBeUnseen = (name: string, others: () => string[]): boolean =>
      mayBeDeclaredOutOfSight(this.model, module, name, others);
    return (
      mayBeUnseen(id, known) && idsAround(file.facts.xml?.root, element).every((outer) => mayBeUnseen(outer, () => []))
    );
  }

  /** A file that no reader of core takes. How it merges is unknown, so it is judged alone. */
  private judgeInvented(ownReaders: OwnReaders, file: ProjectFile, module: Component): void {
    const path = pathIn(module, file);
    if (!/^(etc|view)\//.test(path)) return;
    const schemas = /^etc\/(\w+\/)?[^/]+$/.test(path) ? ownReaders.schemasOf(file, module) : undefined;
    const reader: Reader = { name: path, files: NO_FILES, classes: [], ...schemas };
    const document = this.read(reader, file);
    if (!document) return;
    const isOnlyOne =
      hiddenFrom(this.model)(module).length === 0 &&
      !this.loadedModules().some((other) => other !== module && other.files.has(path));
    const merged = schemas ? schemas.merged : ownReaders.declaredBy(file, module);
    this.reject(reader, document, reader.single);
    this.reject(schemas && reader, document, merged, isOnlyOne ? undefined : INCURABLE);
  }

  private reject(reader: Reader | undefined, document: ReadDocument, urn?: string, kinds?: typeof INCURABLE): void {
    const grammar = urn === undefined ? undefined : this.grammars.get(urn);
    if (!grammar) return;
    const originOf = (element: XmlElement): Origin => ({
      file: document.included.get(element) ?? document.file,
      element,
    });
    for (const fault of validate(grammar.schema, document.root) ?? []) {
      if ((kinds && !kinds.has(fault.kind)) || (document.partial && isLack(fault))) continue;
      // The root of a layout is validated under another name.
      const parent = document.file.facts.xml?.root;
      this.verdicts.rejections.push({
        fault: 'parent' in fault && parent && fault.parent === document.root ? { ...fault, parent } : fault,
        reader,
        origin: originOf(fault.element),
        attribute: fault.attribute,
        other: 'other' in fault && fault.other ? { owner: '', origin: originOf(fault.other) } : undefined,
        approximate: grammar.approximate,
      });
    }
  }

  private read(reader: Reader, file: ProjectFile): ReadDocument | undefined {
    return documentOf(reader, file, (name) => this.model.modules.get(name));
  }

  /** Of several copies of a module, only one can be installed. */
  private loadedModules(): Component[] {
    const { modules } = this.model;
    return modules.ordered().filter((module) => modules.get(module.name) === module);
  }
}

function readerOf(component: Component, path: string): Reader | undefined {
  if (component.kind === 'application') return path.endsWith('di.xml') ? DI : undefined;
  if (component.kind === 'library')
    return LANGUAGE.files.test(path) && component.files.has(path.replace(/[^/]+$/, 'registration.php'))
      ? LANGUAGE
      : undefined;
  return CORE_READERS.find((reader) => (component.kind === 'theme' ? reader.themeFiles : reader.files)?.test(path));
}

function areaOf(reader: Reader, path: string): string {
  return reader.files.exec(path)?.groups?.area ?? '';
}

function pathIn(component: Component, file: ProjectFile): string {
  return file.path.slice(component.folder.length);
}

/** Nobody leaves an `xsi:type` to another module, so the lack of one does not count. */
function isLack({ kind }: Fault): boolean {
  return kind === 'missing-attribute' || kind === 'missing-element' || kind === 'dangling';
}

function idsAround(outer: XmlElement | undefined, element: XmlElement): string[] {
  const next = outer?.children.find(({ start, end }) => start < element.start && element.start < end);
  return next ? [attribute(next, idAttributeOf(next) ?? '') ?? [], idsAround(next, element)].flat() : [];
}
