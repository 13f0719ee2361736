import { memoize, unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { shortName } from '../../php/names';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import { perModel } from '../per-model';
import { generatorSource } from './generated-classes';
import { nearClass, unimportedPart } from './meant-class';

/** Fewer are as likely to be slips. */
const MANY_CLASSES = 4;

/** The namespace that a module shares with a library which is not installed, if a missing class is one of that library. */
export function absentLibraryOf(name: string, file: ProjectFile, model: Model): string | undefined {
  const owner = model.classes.ownerOf(name);
  if (!owner || !isOwnCode(owner) || !isOutside(name, file, owner, model) || nearClass(name, model)) return undefined;
  return lacksLibrary(model)(owner) ? name.split('\\', 2).join('\\') : undefined;
}

const lacksLibrary = perModel((model) =>
  memoize((module: Component): boolean => {
    const { classes } = model;
    const isForeign = (name: string, file: ProjectFile): boolean =>
      !classes.get(name) &&
      classes.ownerOf(name) === module &&
      isOutside(name, file, module, model) &&
      !classes.withShortName(shortName(name)).some((other) => classes.ownerOf(other) === module);
    const names = [...module.files.values()]
      .filter(({ kind }) => kind === 'php')
      .flatMap((file) =>
        model
          .code(file)
          .classNames()
          .flatMap(({ name }) => (isForeign(name, file) ? name : [])),
      );
    return unique(names).length >= MANY_CLASSES;
  }),
);

/** The name is written in full, and leads into none of the module's folders. */
function isOutside(name: string, file: ProjectFile, module: Component, model: Model): boolean {
  if (unimportedPart(name, file) || model.classes.get(generatorSource(name))) return false;
  const folder = `${name.split('\\')[2]}/`.toLowerCase();
  return ![...module.files.keys()].some((path) => path.toLowerCase().startsWith(folder));
}
