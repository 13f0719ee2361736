import { unique } from '../../core/collections';
import type { Model } from '../model';
import { layoutTopic } from '../view/layout-files';
import { TEMPLATES } from '../view/templates';
import { declaredIn, pathIn } from './declared-in';

export interface InspectedTemplate {
  kind: 'template';
  name: string;
  /** The module's own file, then each theme's copy. A theme uses its own, else that of its nearest ancestor. */
  files: { owner: string; isOverride: boolean; file: string }[];
  renderedBy: { area: string; handle: string; block?: string; class?: string; file: string }[];
}

/** `id` is `Module::path`. */
export function inspectTemplate(id: string, areas: readonly string[], model: Model): InspectedTemplate {
  const { modules, layout, templates } = model;
  const [moduleName = '', path] = id.split('::');
  const themes = modules.components.filter(
    ({ kind, name }) => kind === 'theme' && areas.includes(name.split('/')[0] ?? ''),
  );
  const module = modules.get(moduleName);
  const candidates = [
    ...(module
      ? [...areas, 'base'].map((area) => ({ component: module, inner: `view/${area}/templates/${path}` }))
      : []),
    ...themes.map((component) => ({ component, inner: `${moduleName}/templates/${path}` })),
  ];
  const renderedBy = areas.flatMap((area) =>
    [...modules.ordered(), ...themes].flatMap((component) =>
      unique(['base', area]).flatMap((source) =>
        (component.read(layoutTopic(source)) ?? []).flatMap(({ handle, blocks = [] }) =>
          blocks
            .filter((block) => block.template && templates.qualify(block.template, layout.classOf(block, area)) === id)
            .map((block) => ({
              area,
              handle,
              block: block.name,
              class: layout.classOf(block, area),
              file: declaredIn(
                { component, origin: block.origin },
                `${component.kind === 'theme' ? '*' : `view/${source}`}/layout/${handle}.xml`,
              ),
            })),
        ),
      ),
    ),
  );
  return {
    kind: 'template',
    name: id,
    files: candidates
      .filter(({ component, inner }) => component.read(TEMPLATES)?.includes(inner))
      .map(({ component, inner }) => ({
        owner: component.name,
        isOverride: component.kind === 'theme',
        file: pathIn(component, inner),
      })),
    renderedBy,
  };
}
