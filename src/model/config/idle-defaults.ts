import { distance } from 'fastest-levenshtein';
import { child, type XmlElement } from '../../xml/document';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import type { ScannedConfig } from '../references/scanned';
import { listOfOptions, optionsOfSetting } from './setting-options';
import { settingPathsOf } from './setting-paths';

/** Core reads these for every carrier and payment method. */
export const READ_BY_CORE =
  /^(carriers|payment)\/\w+\/(active|model|title|sort_order|showmethod|s?allowspecific|specific(country|errmsg)|handling_(fee|type|action)|order_status|payment_action|(min|max)_order_total)$/;

export interface IdleDefault {
  at: XmlElement;
  message: string;
  /** The group, which may have moved as a whole. */
  cause?: string;
}

/** The defaults of a config.xml that miss their field, or that it does not offer. */
export function idleDefaultsIn({ component, root }: ScannedConfig, model: Model): IdleDefault[] {
  const { fields } = settingPathsOf(model);
  const defaults = new Map(leavesOf(child(root, 'default'), ''));
  const isOwn = (path: string): boolean => component.files.get('etc/adminhtml/system.xml') === fields.get(path)?.file;
  const bare = [...fields.keys()].filter((path) => isOwn(path) && !defaults.has(path));
  const isPartOfField = (path: string): boolean =>
    [...path.matchAll(/\//g)].some(({ index }) => fields.has(path.slice(0, index)));
  return [...defaults].flatMap(([path, at]) => {
    const value = at.text.trim();
    // To code, these are as good as no default.
    if (value === '' || value === '0') return [];
    if (fields.has(path)) {
      const options = isOwn(path) ? optionsOfSetting(path, model) : undefined;
      // Code that tests the setting takes both for yes.
      if (!options || options.includes(value) || /^(1|true)$/.test(value)) return [];
      const effect =
        options.join() === '1,0' ? 'so code takes it for yes' : 'so the admin shows another value than code reads';
      return {
        at,
        message: `The field does not offer the default \`${value}\`, ${effect}. Use one of ${listOfOptions(options)}.`,
      };
    }
    if (READ_BY_CORE.test(path) || isPartOfField(path)) return [];
    const gap = (field: string): number => distance(field.toLowerCase(), path.toLowerCase());
    const [meant] = bare.filter((field) => isMisspeltFor(path, field)).sort((a, b) => gap(a) - gap(b));
    if (!meant || isMentioned(path, meant, model) || isReadInAnyGroup(path, component)) return [];
    return {
      at,
      cause: path.slice(0, path.lastIndexOf('/')),
      message: `No field or code knows \`${path}\`, so this default has no effect. Did you mean \`${meant}\`, which has none?`,
    };
  });
}

function leavesOf(element: XmlElement | undefined, prefix: string): [string, XmlElement][] {
  return (element?.children ?? []).flatMap((inner): [string, XmlElement][] =>
    inner.children.length > 0 ? leavesOf(inner, `${prefix}${inner.name}/`) : [[prefix + inner.name, inner]],
  );
}

/** The field's own name is misspelt, or its section or group is another. */
function isMisspeltFor(path: string, field: string): boolean {
  const [written, known] = [path.split('/'), field.split('/')];
  const [name = '', meant = ''] = [written.at(-1), known.at(-1)];
  const differing = written.filter((segment, position) => segment !== known[position]);
  if (name === meant)
    return (
      !/^(payment|carriers)$/.test(known[0] ?? '') &&
      (written.length === known.length ? differing.length === 1 : written[0] === known[0])
    );
  const isNumbered = name.replace(/\d/g, '') === meant.replace(/\d/g, '');
  return (
    written.length === known.length &&
    differing.length === 1 &&
    !isNumbered &&
    distance(name, meant) <= Math.min(2, meant.length / 4)
  );
}

/** Code may put a path together, so each part that differs counts. */
function isMentioned(path: string, meant: string, { words }: Model): boolean {
  const known = meant.split('/');
  const segments = path.split('/');
  const name = segments.at(-1) ?? '';
  const spelt = known.includes(name)
    ? [segments.slice(-2).join('/'), `${segments.slice(0, -1).join('/')}/'`, `${segments.slice(0, -1).join('/')}'`]
    : [name];
  const word = segments.find((segment) => !known.includes(segment)) ?? name;
  const isElsewhere = segments.at(-2) === known.at(-2) && known.includes(name);
  return words.some(
    word,
    ({ kind, source }) => kind !== 'xml' && (isElsewhere ? [path] : spelt).some((text) => source.text.includes(text)),
  );
}

/** As in `"$group/position"`, where the module has the group's name as a value. */
function isReadInAnyGroup(path: string, { files }: Component): boolean {
  const [group, name = ''] = path.split('/').slice(-2);
  const pieced = new RegExp(`(\\$\\w+\\}?|%s|\\.\\s*['"])/${name.replace(/\W/g, '\\$&')}['"]`);
  const texts = [...files].flatMap(([own, { source }]) => (/\.php$|di\.xml$/.test(own) ? source.text : []));
  return (
    texts.some((text) => pieced.test(text)) &&
    texts.some((text) => [`'${group}'`, `"${group}"`, `>${group}<`].some((value) => text.includes(value)))
  );
}
