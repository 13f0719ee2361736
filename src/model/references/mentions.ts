import { memoize } from '../../core/collections';
import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import type { XmlElement } from '../../xml/document';
import type { Component } from '../packages/component';
import type { Mention, Place, Reference, XmlPlace } from './row';

/** The names that a component holds in a place. */
export function referencesIn(component: Component, place: Place): Reference[] {
  return filesAt(component, place.file).flatMap(({ file, scope }) => referencesInFile(file, scope, component, place));
}

export function referencesInFile(
  file: ProjectFile,
  scope: string | undefined,
  component: Component,
  place: Place,
): Reference[] {
  const mentions = 'read' in place ? [...place.read(file, component)] : xmlMentions(file, place, scope);
  return mentions.map((mention) => ({ scope, file, ...mention, component }));
}

export function filesAt(component: Component, wanted: Place['file']): { file: ProjectFile; scope?: string }[] {
  if (typeof wanted === 'string') {
    const file = component.files.get(wanted) ?? component.resources.get(wanted);
    return file ? [{ file }] : [];
  }
  return [component.files, component.resources]
    .flatMap((files) => filesLike(files, wanted))
    .map(([path, file]) => ({ file, scope: wanted.exec(path)?.groups?.scope }));
}

/** Makes a `refine` that keeps the names that pass a test. */
export function only(test: (name: string, element: XmlElement) => boolean): NonNullable<XmlPlace['refine']> {
  return (mention) => (test(mention.name, mention.element) ? mention : undefined);
}

/** Visits the elements at a path below the root, each with its parents. */
export function visitPath(
  root: XmlElement | undefined,
  path: string,
  visit: (element: XmlElement, parents: readonly XmlElement[]) => void,
): void {
  const { steps, anyDepth } = parsePath(path);
  const chain: XmlElement[] = [];
  const fits = (step: string[], position: number): boolean =>
    step[0] === '*' || step.includes(chain[chain.length - steps.length + position]?.name ?? '');
  const enter = (element: XmlElement): void => {
    chain.push(element);
    const isDeepEnough = chain.length > steps.length;
    if (isDeepEnough && steps.every(fits)) visit(element, chain.slice(0, -1));
    if (anyDepth || !isDeepEnough) element.children.forEach(enter);
    chain.pop();
  };
  if (root) enter(root);
}

const parsePath = memoize((path: string) => ({
  anyDepth: path.startsWith('//'),
  steps: path
    .replace(/^\/\//, '')
    .split('/')
    .map((step) => step.split('|')),
}));

function xmlMentions(file: ProjectFile, place: XmlPlace, scope: string | undefined): Mention[] {
  const mentions: Mention[] = [];
  visitPath(file.facts.xml?.root, place.path, (element, parents) => {
    const at = place.attribute === undefined ? element : element.attributes[place.attribute];
    const name = at && ('value' in at ? at.value : at.text);
    if (!at || !name) return;
    const mention = { name, at, scope, element };
    mentions.push(...[(place.refine ? place.refine(mention, parents) : mention) ?? []].flat());
  });
  return mentions;
}
