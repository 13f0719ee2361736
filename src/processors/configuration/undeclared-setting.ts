import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { choicesOf } from '../../model/code/choices';
import { constantTextOf } from '../../model/code/fixed-text';
import { READ_BY_CORE } from '../../model/config/idle-defaults';
import { type SettingPaths, settingPathsOf } from '../../model/config/setting-paths';
import type { Model } from '../../model/model';
import { isOwnCode } from '../../model/packages/ownership';
import type { FindingInput, Processor } from '../../model/processor';
import { acrossFiles } from '../../model/search/summaries';
import { settingBehind } from '../../model/values/setting-reads';
import type { Node } from '../../php/node';
import { attribute, attributeSpan, child, descendants, openingTag } from '../../xml/document';

const READS = /^(getValue|isSetFlag|(get|is)\w*(Config|Setting)\w*)$/;
const WRITES = /^(save|set|write|update)/;
const PATH = /^\w+(\/\w+){2,}$/;
const MIGRATION = /(^|\/)Setup\/|Upgrade|Migrat|Legacy/;
const TYPO = 2;

interface Use {
  file: ProjectFile;
  at: Span;
  path: string;
  isWrite: boolean;
  /** The value of the constant that holds the path, which is where to correct it. */
  literal?: { file: ProjectFile; at: Span; name: string };
}

const processor: Processor = {
  identifier: 'magento.config.undeclared-setting',
  subject: 'configuration',
  fileType: ['php', 'phtml', 'xml'],
  name: 'Setting read under a wrong path',
  level: 'warning',
  message: 'A setting is read under a path that nothing declares, or saved under one that nothing reads.',
  longDescription:
    'The admin saves a field under the ids of its section, group and field. Reading any other path gives null, whatever is entered, and no error.\n\nSince a setting may be hidden on purpose, it is reported only where it is one letter from a field, a field with nearly that path is never read, or a patch has moved it.',
  howToFix: 'Read the path that system.xml declares, or give the field a `config_path`.',
  example: 'Model/Config.php',

  *process(files, { model }) {
    const settings = settingPathsOf(model);
    if (settings.fields.size === 0) return;
    const layouts = model.files.filter(({ role, kind }) => role !== 'vendor' && kind === 'xml');
    const uses = [...usesInCode(model), ...layouts.flatMap((file) => usesIn(file, model))];
    const written = new Set(uses.filter(({ isWrite }) => isWrite).map(({ path }) => path));
    const used = new Set(uses.map(({ path }) => path));
    const unread = [...settings.fields.keys()].filter((path) => !used.has(path));
    const read = [...settings.fields.keys()].filter((path) => used.has(path));
    const wanted = new Set(files);
    const migrated = new Set(uses.filter(({ file }) => MIGRATION.test(file.path)).map(({ path }) => path));
    const told = new Set<Span>();
    yield* misspeltFields(settings, used, wanted);
    yield* copiedPaths(uses, unread, wanted);
    for (const use of uses) {
      const { path } = use;
      // A migration reads old paths on purpose.
      if (use.isWrite || MIGRATION.test(use.file.path) || settings.declared.has(path) || written.has(path)) continue;
      const { file, at } = use.literal ?? use;
      if (!wanted.has(file) || told.has(at)) continue;
      // Other code may spell it right, but then only a slip of one letter shows that the same field is meant.
      const slips = read.filter((candidate) => distance(path, candidate) === 1);
      // So does a group that nothing declares, unless the file tries both paths.
      const isInLostGroup = !settings.declared.has(path.split('/', 2).join('/'));
      const isTriedToo = (other: string): boolean => uses.some((each) => each.path === other && each.file === use.file);
      const renamed = isInLostGroup
        ? read.filter((other) => differsInGroupAffix(path, other) && !isTriedToo(other))
        : [];
      const vendor = vendorOf(file, model);
      const meant = [...unread, ...slips, ...renamed].find((candidate) => isMeantBy(path, candidate, settings, vendor));
      const field = meant && settings.fields.get(meant);
      if (!field || model.moduleOf(field.file) !== model.moduleOf(file)) {
        if (!migrated.has(path) || !isOrphan(use, settings, model)) continue;
        told.add(at);
        const message = `No system.xml or config.xml declares \`${path}\` any more, and only a migration knows it, so it is null whatever the admin enters. Read the path that replaced it.`;
        yield { file, at, message, metadata: { path } };
        continue;
      }
      told.add(at);
      yield {
        file,
        at,
        message: `No system.xml or config.xml declares \`${path}\`, so it is null whatever the admin enters. Did you mean \`${meant}\`?`,
        related: [{ message: 'The field.', file: field.file, at: openingTag(field.element) }],
        metadata: { path, declared: meant },
      };
    }
  },
};

export default processor;

// A literal's place counts: two constants of one file may hold the same path.
const usesInCode = acrossFiles('settings', usesIn, ({ path, isWrite, literal }) =>
  JSON.stringify([path, isWrite, literal?.file.path, literal?.at.start, literal?.name]),
);

function usesIn(file: ProjectFile, model: Model): Use[] {
  if (file.kind === 'xml') {
    const elements = file.path.includes('/layout/') ? descendants(file.facts.xml?.root) : [];
    return elements.flatMap((element) => {
      const path = attribute(element, 'ifconfig') ?? '';
      return PATH.test(path) ? { file, at: attributeSpan(element, 'ifconfig'), path, isWrite: false } : [];
    });
  }
  return model
    .code(file)
    .nodes('methodCall')
    .flatMap((call): Use | Use[] => {
      const {
        name,
        args: [at],
      } = call;
      if (at?.kind === 'variable' && /^(getValue|isSetFlag)$/.test(name))
        return choicesOf(at).flatMap((choice) => {
          const path = constantTextOf(choice, model) ?? '';
          return PATH.test(path)
            ? { file, at: choice, path, isWrite: false, literal: literalBehind(choice, model) }
            : [];
        });
      if (at?.kind !== 'string' && at?.kind !== 'classConstant' && at?.kind !== 'concat') return [];
      const isNamed = READS.test(name) || WRITES.test(name) || name.startsWith('delete');
      const text = (isNamed && constantTextOf(at, model)) || '';
      // A wrapper may put its section or group in front.
      const path = (/^(get|is)/.test(name) && settingBehind(call, model)) || text;
      const literal = path.endsWith(constantTextOf(at, model) ?? '') ? literalBehind(at, model) : undefined;
      return PATH.test(path) ? { file, at, path, isWrite: WRITES.test(name), literal } : [];
    });
}

function literalBehind(node: Node, { members, types }: Model): Use['literal'] {
  if (node.kind !== 'classConstant') return undefined;
  const { owner, declaration } = members.constant(types.classesOf(node.target)[0], node.name) ?? {};
  const at = owner?.facts?.constants.find((constant) => constant === declaration)?.value;
  return at && owner?.file && isOwnCode(owner) ? { file: owner.file, at, name: node.name } : undefined;
}

function vendorOf(file: ProjectFile, model: Model): string | undefined {
  return model.moduleOf(file)?.name.replace(/_.*/, '').toLowerCase();
}

/** A path in a group of the module's own fields. */
function isOrphan({ file, path }: Use, { fields, owned }: SettingPaths, model: Model): boolean {
  const module = model.moduleOf(file);
  const [section = '', group = ''] = path.split('/');
  const vendor = vendorOf(file, model);
  if (!vendor || !(owned.has(section) || group.startsWith(vendor))) return false;
  const prefix = path.slice(0, path.lastIndexOf('/') + 1);
  return [...fields].some(([other, field]) => other.startsWith(prefix) && model.moduleOf(field.file) === module);
}

/** A `config_path` whose group is nearly that of the fields around it, and that nothing else knows. */
function* misspeltFields(
  { fields }: SettingPaths,
  used: ReadonlySet<string>,
  wanted: ReadonlySet<ProjectFile>,
): Iterable<FindingInput> {
  const groups = groupBy(fields, ([path]) => path.slice(0, path.lastIndexOf('/')));
  for (const [group, [only, ...others]] of groups) {
    if (!only || others.length > 0) continue;
    const [path, { file, element }] = only;
    const stored = child(element, 'config_path');
    if (!stored || !wanted.has(file) || used.has(path)) continue;
    const [meant] =
      [...groups].find(
        ([other, members]) =>
          members.filter(([, field]) => field.file === file).length > 2 &&
          distance(group, other) === 1 &&
          group.replace(/\d/g, '') !== other.replace(/\d/g, '') &&
          !fields.has(path.replace(group, other)),
      ) ?? [];
    const message = `This field alone is saved under \`${group}\`, where no code reads it. Did you mean \`${meant}\`, like the fields around it?`;
    if (meant) yield { file, at: stored, message, metadata: { path } };
  }
}

/** Two constants of a file hold one path, and the name of one is that of a field beside it which nothing reads. */
function* copiedPaths(
  uses: readonly Use[],
  unread: readonly string[],
  wanted: ReadonlySet<ProjectFile>,
): Iterable<FindingInput> {
  const constants = uses.flatMap(({ path, literal }) =>
    literal && wanted.has(literal.file) ? { path, ...literal } : [],
  );
  for (const sharing of groupBy(constants, ({ file, path }) => `${file.path} ${path}`).values()) {
    const distinct = new Map(sharing.map((constant) => [constant.name, constant]));
    for (const { file, at, name, path } of distinct.size > 1 ? distinct.values() : []) {
      const group = path.slice(0, path.lastIndexOf('/') + 1);
      const words = new Set(name.toLowerCase().split('_'));
      const fit = (other: string): number =>
        other
          .slice(group.length)
          .split('_')
          .reduce((sum, word) => sum + (words.has(word) ? 1 : -1), 0);
      const [meant] = unread
        .filter((other) => other.startsWith(group) && fit(other) > Math.max(0, fit(path)))
        .sort((a, b) => fit(b) - fit(a));
      const message = `\`${name}\` repeats the path of another constant, and nothing reads \`${meant}\`. Did you mean that?`;
      if (meant) yield { file, at, message, metadata: { path, declared: meant } };
    }
  }
}

/** The paths differ only in that the name of one group contains that of the other. */
function differsInGroupAffix(path: string, other: string): boolean {
  const [[, written = ''], [, known = '']] = [path.split('/'), other.split('/')];
  return path.replace(`/${written}/`, `/${known}/`) === other && (written.includes(known) || known.includes(written));
}

/** One segment is misspelt, or the field is in another group of a section that no other package adds to. */
function isMeantBy(path: string, declared: string, settings: SettingPaths, vendor: string | undefined): boolean {
  const { owned, fields } = settings;
  const [written, known] = [path.split('/'), declared.split('/')];
  const differing = written.flatMap((segment, position) => (segment === known[position] ? [] : position));
  const isOwned = (length: number): boolean => owned.has(known.slice(0, length).join('/'));
  const isNamesake = (other: string): boolean =>
    other.startsWith(`${written[0]}/`) && other.endsWith(`/${written.at(-1)}`);
  if (isNamesake(declared)) {
    // A name that many groups have, such as `enabled`, needs a group of nearly the same name too.
    const isInNearGroup = written
      .slice(1, -1)
      .some((group) =>
        known
          .slice(1, -1)
          .some((other) => other.includes(group) || group.includes(other) || distance(group, other) <= TYPO),
      );
    const isOnly = [...fields.keys()].filter(isNamesake).length === 1;
    // In a shared section, a field in a nested group is saved under that group too, unless it has a `config_path`.
    const isNested = known.length > written.length && isOwned(2);
    // Or the vendor's group has been renamed. What every method has may be read from that of another package.
    const isVendors = vendor !== undefined && written[1]?.includes(vendor) === true && !READ_BY_CORE.test(path);
    const isRenamed = isVendors && isOwned(2) && !settings.declared.has(written.slice(0, 2).join('/'));
    return isOwned(1) ? isInNearGroup || isOnly : (isNested || isRenamed) && isInNearGroup && isOnly;
  }
  const [position] = differing;
  if (written.length !== known.length || position === undefined || differing.length > 1) return false;
  const [typed = '', meant = ''] = [written[position], known[position]];
  const isNumbered = typed.replace(/\d/g, '') === meant.replace(/\d/g, '');
  return (
    !isNumbered &&
    distance(typed, meant) <= Math.min(TYPO, meant.length / 3) &&
    isOwned(position === 0 ? 1 : known.length - 1)
  );
}
