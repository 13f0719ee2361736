import type { ProjectFile } from '../../facts/project-file';
import { attribute, descendants, type XmlElement } from '../../xml/document';
import { filesAt } from '../references/mentions';
import type { Reference } from '../references/row';
import { scriptsIn } from './scripts';

const named = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((element) => attribute(element, 'name') === name);

/** Whether a script's `template` is a default that its module's layout replaces wherever it places the script or its heirs. */
export function isReplacedByLayout({ file, at, component }: Reference): boolean {
  const before = file.source.text.slice(Math.max(0, at.start - 30), at.start);
  if (file.kind !== 'js' || !/\btemplate['"]?\s*:\s*['"]?$/.test(before)) return false;
  const idOf = ({ path }: ProjectFile): string =>
    `${component.name}/${path.slice(component.folder.length).replace(/^view\/\w+\/web\/|\.js$/g, '')}`;
  const items = filesAt(component, /^view\/\w+\/layout\/[^/]+\.xml$/).flatMap((layout) =>
    descendants(layout.file.facts.xml?.root, 'item'),
  );
  const placesOf = (script: ProjectFile): XmlElement[] =>
    items.filter((item) => named(item, 'component')?.text === idOf(script));
  const hasTemplate = (item: XmlElement): boolean =>
    (named(item, 'template') ?? named(named(item, 'config'), 'template')) !== undefined;
  if (!items.some(hasTemplate)) return false;
  const id = idOf(file);
  const heirs = filesAt(component, /^view\/\w+\/web\/.+\.js$/)
    .map((script) => script.file)
    .filter(
      (script) =>
        script.source.text.includes(id) &&
        scriptsIn(script).some(({ facts }) =>
          [...(facts?.dependencies ?? []), ...(facts?.components ?? [])].some(({ name }) => name === id),
        ),
    );
  const places = [file, ...heirs].flatMap(placesOf);
  return places.length > 0 && places.every(hasTemplate) && heirs.every((heir) => placesOf(heir).length > 0);
}
