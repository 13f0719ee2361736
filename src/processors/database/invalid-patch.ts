import { shortestPath } from '../../core/shortest-path';
import type { ClassInfo } from '../../model/classes/class-info';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { Fault } from '../../model/references/scanned';
import type { ProjectFile } from '../../facts/project-file';
import { shortName, trimBackslash } from '../../php/names';
import type { Node } from '../../php/node';

const DATA_PATCH = 'Magento\\Framework\\Setup\\Patch\\DataPatchInterface';
const SCHEMA_PATCH = 'Magento\\Framework\\Setup\\Patch\\SchemaPatchInterface';
const PATCH_FILE = /^Setup\/Patch\/(Data|Schema)\/[^/]+\.php$/;
const THROWS = 'so `setup:upgrade` throws';

const processor: Processor = {
  identifier: 'magento.schema.invalid-patch',
  subject: 'database',
  perFile: true,
  fileType: 'php',
  name: 'Patch that cannot be applied',
  level: 'error',
  message: 'A data or schema patch is in the wrong folder, or its dependencies cannot be applied.',
  longDescription:
    '`setup:upgrade` takes every PHP file directly in `Setup/Patch/Data` and `Setup/Patch/Schema` for a patch, and looks nowhere else. It applies what `getDependencies()` lists first, as patches of the same kind.\n\nA cycle of dependencies, or a string that names no class, stops the upgrade.',
  howToFix: 'Keep patches directly in the two folders, and list dependencies as `OtherPatch::class`, in one direction.',
  example: 'Setup/Patch/Data/AddNotes.php',

  process: (files, { model }) =>
    files.flatMap((file) => (file.path.includes('Setup/') ? [...faultsIn(model, file)] : [])),
};

export default processor;

function* faultsIn(model: Model, file: ProjectFile): Iterable<Fault> {
  const { classes } = model;
  const module = model.moduleOf(file);
  const [info] = classes.in(file);
  if (!module || !info?.facts) return;
  if (PATCH_FILE.test(file.path.slice(module.folder.length))) {
    yield* dependencyFaults(model, file, info);
    return;
  }
  const isConcrete = info.declaration.kind === 'class' && !info.declaration.abstract;
  if (!isConcrete || !classes.is(info, DATA_PATCH, SCHEMA_PATCH) || isNamedElsewhere(model, info)) return;
  // A folder of another name is that of a module's own way to apply patches.
  if (/Setup\/Patch\/(?!data|schema)[^/]+\//i.test(file.path)) return;
  const folder = classes.is(info, DATA_PATCH) ? 'Data' : 'Schema';
  yield {
    file,
    at: info.facts.nameAt,
    level: 'warning',
    message: `\`${shortName(info.name)}\` is not directly in Setup/Patch/${folder}, so it is never applied. Move it there.`,
  };
}

function* dependencyFaults(model: Model, file: ProjectFile, patch: ClassInfo): Iterable<Fault> {
  const { classes } = model;
  for (const { name, at } of dependenciesOf(model, patch.name)) {
    const fault = (message: string): Fault => ({ file, at, level: 'error', message });
    const cycle = shortestPath(name, patch.name, (other) => dependenciesOf(model, other).map((it) => it.name));
    if (cycle) {
      // One finding for a cycle, at the patch that sorts first.
      if (cycle.every((other) => other >= patch.name))
        yield fault(
          `\`${shortName(patch.name)}\` depends on itself: ${[patch.name, ...cycle].map((it) => `\`${shortName(it)}\``).join(' → ')}, ${THROWS}. Remove one of these dependencies.`,
        );
    } else if (
      at.kind === 'string' &&
      (classes.exists(name) === 'no' || (!name.includes('\\') && !classes.get(name)))
    ) {
      yield fault(`There is no patch \`${name}\`, ${THROWS}. Name it as \`OtherPatch::class\`.`);
    }
  }
}

/** The classes that a patch's own `getDependencies()` lists. */
function dependenciesOf({ classes, members }: Model, patch: string): { name: string; at: Node }[] {
  const method = members.method(patch, 'getDependencies');
  const returns = method?.owner === classes.get(patch) ? (members.routineOf(method)?.nodes('return') ?? []) : [];
  return returns
    .flatMap(({ value }) => (value?.kind === 'array' ? value.items : []))
    .flatMap((at) => {
      if (at.kind === 'string') return { name: trimBackslash(at.value), at };
      if (at.kind !== 'classConstant' || at.name !== 'class' || at.target.kind !== 'className') return [];
      return { name: /^(self|static)$/.test(at.target.name) ? patch : at.target.name, at };
    });
}

/** Another patch may depend on it, extend it or run it. */
function isNamedElsewhere(model: Model, { name, file }: ClassInfo): boolean {
  const module = file && model.moduleOf(file);
  return [...(module?.files.values() ?? [])].some(
    (other) => other !== file && other.source.text.includes(shortName(name)),
  );
}
