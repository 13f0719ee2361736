import { shortestPath } from '../../core/shortest-path';
import type { ClassInfo } from '../../model/classes/class-info';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { asDeployed, type Fault } from '../../model/references/scanned';
import type { ProjectFile } from '../../facts/project-file';
import { shortName, trimBackslash } from '../../php/names';
import type { Node } from '../../php/node';

const PATCH = 'Magento\\Framework\\Setup\\Patch\\PatchInterface';
const DATA_PATCH = 'Magento\\Framework\\Setup\\Patch\\DataPatchInterface';
const SCHEMA_PATCH = 'Magento\\Framework\\Setup\\Patch\\SchemaPatchInterface';
const PATCH_FILE = /^Setup\/Patch\/(Data|Schema)\/[^/]+\.php$/;
const THROWS = 'so `setup:upgrade` throws';

const processor: Processor = {
  identifier: 'magento.schema.invalid-patch',
  subject: 'database',
  fileType: 'php',
  name: 'Patch that cannot be applied',
  level: 'error',
  message:
    'A data or schema patch is of the wrong kind, in the wrong folder, or depends on something that is no patch.',
  longDescription:
    '`setup:upgrade` takes every PHP file directly in `Setup/Patch/Data` and `Setup/Patch/Schema` for a patch, and looks nowhere else. It applies what `getDependencies()` lists first, as patches of the same kind.\n\nAn abstract class or a helper in those folders, a dependency that is no patch and a cycle of dependencies each stop the upgrade.',
  howToFix: 'Keep only patches in the two folders, and list only patches as dependencies.',
  example: 'Setup/Patch/Data/AddNotes.php',

  process: (files, { model }) =>
    asDeployed(
      model,
      files.flatMap((file) => (file.path.includes('Setup/') ? [...faultsIn(model, file)] : [])),
    ),
};

export default processor;

function* faultsIn(model: Model, file: ProjectFile): Iterable<Fault> {
  const { classes } = model;
  const module = model.moduleOf(file);
  const [info] = classes.in(file);
  if (!module || !info?.facts) return;
  const folder = PATCH_FILE.exec(file.path.slice(module.folder.length))?.[1];
  const fault = (message: string, level: Fault['level'] = 'error'): Fault => ({
    file,
    at: info.facts?.nameAt ?? { start: 0, end: 0 },
    level,
    message: `\`${shortName(info.name)}\` ${message}`,
  });
  const isConcrete = info.declaration.kind === 'class' && !info.declaration.abstract;
  const wanted = folder === 'Data' ? DATA_PATCH : PATCH;
  if (!folder) {
    if (isConcrete && classes.is(info, DATA_PATCH, SCHEMA_PATCH) && !isNamedElsewhere(model, info))
      yield fault(
        `is not directly in Setup/Patch/${classes.is(info, DATA_PATCH) ? 'Data' : 'Schema'}, so it is never applied. Move it there.`,
        'warning',
      );
  } else if (!isConcrete) {
    if (model.di.global.preferred(info.name) === info.name)
      yield fault(
        `cannot be built, but every file of this folder is applied as a patch, ${THROWS}. Move it out of Setup/Patch/${folder}.`,
      );
  } else if (
    classes.isSubtype(info, wanted) === 'no' &&
    (folder === 'Data' || model.members.hasMethod(info, 'getDependencies') === 'no')
  ) {
    yield fault(
      `is in Setup/Patch/${folder} but does not implement \`${folder}PatchInterface\`, ${THROWS}. Implement it, or move the class.`,
    );
  } else {
    yield* dependencyFaults(model, file, info);
  }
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
    } else if (classes.get(name) && classes.isSubtype(name, PATCH) === 'no') {
      yield fault(`\`${name}\` is not a patch, ${THROWS}. List only patches as dependencies.`);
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
