import { compareText, memoizeWeakly } from '../../core/collections';
import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import { attribute, descendants, type XmlElement } from '../../xml/document';
import type { Component } from '../packages/component';
import type { Reader } from './reader';
import { SYSTEM } from './readers/modules';
import { LAYOUT } from './readers/view';

/** Files can include each other many times over. */
const MOST_INCLUDES = 500;

/** What Magento makes of a file before it validates it. */
export interface ReadDocument {
  file: ProjectFile;
  root: XmlElement;
  /** The elements that come from other files. */
  included: Map<XmlElement, ProjectFile>;
  /** It includes something that is unknown. */
  partial: boolean;
}

type ModuleLookup = (name: string) => Component | undefined;

const xmlFilesOf = memoizeWeakly(({ files }: Component) =>
  filesLike(files, /\.xml$/).sort(([a], [b]) => compareText(a, b)),
);

/** By path from the component's folder, in the order in which they are read. */
export function filesFor(reader: Reader, component: Component): Map<string, ProjectFile> {
  const pattern = component.kind === 'theme' ? reader.themeFiles : reader.files;
  return new Map(xmlFilesOf(component).filter(([path]) => pattern?.test(path)));
}

/** Absent for a malformed file, and for one with a DOCTYPE, whose entities are never expanded. */
export function documentOf(reader: Reader, file: ProjectFile, moduleNamed: ModuleLookup): ReadDocument | undefined {
  const { xml } = file.facts;
  if (!xml || xml.hasDoctype) return undefined;
  const document: ReadDocument = { file, root: xml.root, included: new Map(), partial: false };
  if (reader === LAYOUT) document.root = asHandle(xml.root);
  else if (reader === SYSTEM && descendants(xml.root, 'include').length > 0)
    document.root = new Includes(document, moduleNamed).expand(xml.root, [file]);
  return document;
}

/** Magento writes layout out again, which loses the root and all namespaces. */
function asHandle(root: XmlElement): XmlElement {
  const rewritten = (element: XmlElement): XmlElement => {
    const attributes = Object.entries(element.attributes)
      .filter(([name, { unbound }]) => unbound ?? (!name.includes(':') || name.startsWith('xsi:')))
      .map(([name, value]) => [name, name.startsWith('xsi:') ? { ...value, unbound: undefined } : value] as const);
    const children = element.children.map(rewritten);
    return { ...element, namespace: undefined, attributes: Object.fromEntries(attributes), children };
  };
  const id = { value: 'handle', start: root.start, end: root.openEnd };
  return { ...rewritten(root), name: 'handle', attributes: { id }, text: '', rawText: undefined };
}

/** In system.xml, `<include path="Module::file"/>` stands for the children of that file's root. */
class Includes {
  private count = 0;

  constructor(
    private readonly document: ReadDocument,
    private readonly moduleNamed: ModuleLookup,
  ) {}

  expand(element: XmlElement, chain: ProjectFile[]): XmlElement {
    const expanded = { ...element, children: this.childrenOf(element, chain) };
    if (chain[0] && chain.length > 1) this.document.included.set(expanded, chain[0]);
    return expanded;
  }

  private childrenOf(parent: XmlElement, chain: ProjectFile[]): XmlElement[] {
    return parent.children.flatMap((element) => {
      if (element.name !== 'include') return this.expand(element, chain);
      const [module = '', path = ''] = attribute(element, 'path')?.split('::') ?? [];
      const file = this.moduleNamed(module)?.files.get(`etc/adminhtml/${path}`);
      const xml = file?.facts.xml;
      if (file && xml && !xml.hasDoctype && !chain.includes(file) && ++this.count <= MOST_INCLUDES)
        return this.childrenOf(xml.root, [file, ...chain]);
      this.document.partial = true;
      return [];
    });
  }
}
