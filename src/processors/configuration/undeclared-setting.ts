import { distance } from 'fastest-levenshtein';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { constantTextOf } from '../../model/code/fixed-text';
import { type SettingPaths, settingPathsOf } from '../../model/config/setting-paths';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { attribute, attributeSpan, descendants, openingTag } from '../../xml/document';

const READS = /^(getValue|isSetFlag|(get|is)\w*(Config|Setting)\w*)$/;
const WRITES = /^(save|set|delete|write|update)/;
const PATH = /^\w+(\/\w+){2,}$/;
const TYPO = 2;

interface Use {
  file: ProjectFile;
  at: Span;
  path: string;
  isWrite: boolean;
}

const processor: Processor = {
  identifier: 'magento.config.undeclared-setting',
  subject: 'configuration',
  fileType: ['php', 'phtml', 'xml'],
  name: 'Setting read under a wrong path',
  level: 'warning',
  message: 'A setting is read under a path that nothing declares, while a field with nearly that path is never read.',
  longDescription:
    'The admin saves a field under the ids of its section, group and field. Reading any other path gives null, whatever is entered, and no error.',
  howToFix: 'Read the path that system.xml declares, or give the field a `config_path`.',
  example: 'Model/Config.php',

  *process(files, { model }) {
    const settings = settingPathsOf(model);
    if (settings.fields.size === 0) return;
    const uses = model.files.filter(({ role }) => role !== 'vendor').flatMap((file) => usesIn(file, model));
    const written = new Set(uses.filter(({ isWrite }) => isWrite).map(({ path }) => path));
    const used = new Set(uses.map(({ path }) => path));
    const unread = [...settings.fields.keys()].filter((path) => !used.has(path));
    const wanted = new Set(files);
    for (const { file, at, path } of uses) {
      if (!wanted.has(file) || settings.declared.has(path) || written.has(path)) continue;
      const meant = unread.find((candidate) => isMeantBy(path, candidate, settings));
      const field = meant && settings.fields.get(meant);
      if (!field || model.moduleOf(field.file) !== model.moduleOf(file)) continue;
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
    .flatMap(({ name, args: [at] }) => {
      const isText = at?.kind === 'string' || at?.kind === 'classConstant' || at?.kind === 'concat';
      const path = (isText && (READS.test(name) || WRITES.test(name)) && constantTextOf(at, model)) || '';
      return at && PATH.test(path) ? { file, at, path, isWrite: WRITES.test(name) } : [];
    });
}

/** One segment is misspelt, or the field is in another group of a section that no other package adds to. */
function isMeantBy(path: string, declared: string, { owned }: SettingPaths): boolean {
  const [written, known] = [path.split('/'), declared.split('/')];
  const differing = written.flatMap((segment, position) => (segment === known[position] ? [] : position));
  const isOwned = (length: number): boolean => owned.has(known.slice(0, length).join('/'));
  if (written[0] === known[0] && written.at(-1) === known.at(-1)) return isOwned(1);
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
