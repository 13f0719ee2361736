import { groupBy } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { attribute, child, children, type XmlElement } from '../../xml/document';
import { type Component, isCore, rootElement } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import { perModel } from '../per-model';

export interface SettingPaths {
  /** The path of each field of system.xml, with where it stands. */
  fields: Map<string, { file: ProjectFile; element: XmlElement }>;
  /** Those, the defaults of config.xml, and every start of one. */
  declared: Set<string>;
  /** The sections and groups that the user's code introduces, so that no other package adds to them. */
  owned: Set<string>;
}

const SYSTEM = 'etc/adminhtml/system.xml';

/** The settings that the user's modules declare. */
export const settingPathsOf = perModel(({ modules }): SettingPaths => {
  const paths: SettingPaths = { fields: new Map(), declared: new Set(), owned: new Set() };
  const declare = (path: string): void => {
    path.split('/').forEach((_, last, segments) => paths.declared.add(segments.slice(0, last + 1).join('/')));
  };
  const readDefaults = (element: XmlElement | undefined, prefix: string): void => {
    for (const inner of element?.children ?? []) {
      declare(prefix + inner.name);
      readDefaults(inner, `${prefix}${inner.name}/`);
    }
  };
  const readFields = (file: ProjectFile, element: XmlElement, prefix: string, within: readonly ProjectFile[]): void => {
    for (const inner of element.children) {
      const path = `${prefix}${attribute(inner, 'id')}`;
      const included = inner.name === 'include' ? includedBy(inner, modules.get.bind(modules)) : undefined;
      if (included?.facts.xml && !within.includes(included)) {
        readFields(included, included.facts.xml.root, prefix, [...within, included]);
      } else if (inner.name === 'field') {
        const stored = child(inner, 'config_path')?.text.trim() || path;
        paths.fields.set(stored, { file, element: inner });
        declare(stored);
      } else if (inner.name === 'section' || inner.name === 'group') {
        const isIntroduced = inner.name === 'section' ? child(inner, 'tab') : child(inner, 'label');
        if (isIntroduced) paths.owned.add(path);
        readFields(file, inner, `${path}/`, within);
      }
    }
  };
  for (const module of modules.components.filter(isOwnCode)) {
    const file = module.files.get(SYSTEM);
    const system = child(rootElement(module, SYSTEM), 'system');
    if (file && system && !isCore(module)) readFields(file, system, '', [file]);
    const defaults = rootElement(module, 'etc/config.xml');
    const scopes = ['websites', 'stores'].flatMap((kind) => children(defaults, kind).flatMap((each) => each.children));
    for (const scope of [...children(defaults, 'default'), ...scopes]) readDefaults(scope, '');
  }
  // So is a group in which `config_path` stores several of their fields.
  for (const [group, fields] of groupBy(paths.fields.keys(), (path) => path.slice(0, path.lastIndexOf('/'))))
    if (fields.length > 2 && /^(payment|carriers)\//.test(group)) paths.owned.add(group);
  return paths;
});

function includedBy(
  include: XmlElement,
  moduleNamed: (name: string) => Component | undefined,
): ProjectFile | undefined {
  const [module = '', path] = attribute(include, 'path')?.split('::') ?? [];
  return moduleNamed(module)?.files.get(`etc/adminhtml/${path}`);
}
