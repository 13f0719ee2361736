import type { ProjectFile } from '../../facts/project-file';
import type { ClassDeclaration } from '../../php/declarations';
import { sameName } from '../../php/names';
import type { Model } from '../model';
import { allowedVersionsOf } from './allowed-versions';
import { isInWholeStore } from './store-files';
import { isBeforeLine } from './version';

/** Neither the user nor Composer's files name the release. */
export function isReleaseGuessed({ magento: { source } }: Model): boolean {
  return source === 'default' || source === 'config.php';
}

/** A store runs on one release. Where nothing names it, the likeliest was checked in its place. */
export function isOnUnknownRelease(file: ProjectFile, model: Model): boolean {
  return isReleaseGuessed(model) && isInWholeStore(file, model) && typeof allowedVersionsOf(file, model) !== 'object';
}

/**
 * Whether the indexed releases, or those from a line on, disagree on a member that a class has from core, or on where it
 * would inherit it from.
 */
export function variesByRelease(className: string, member: string, { classes }: Model, from?: string): boolean {
  const outlinesIn = (name: string): string[] => {
    const versions = classes.magentoVersionsWith(name);
    return classes
      .inEachVersion(name)
      .filter((_, n) => !from || !isBeforeLine(versions[n] ?? from, from))
      .map((each) => outlineOf(member, each));
  };
  return classes.ancestry(className).lineage.some(({ file, name }) => !file && new Set(outlinesIn(name)).size > 1);
}

function outlineOf(member: string, { parent, methods, properties, constants }: ClassDeclaration): string {
  const method = methods.find(({ name }) => sameName(name, member));
  // Most releases add optional parameters to constructors, which breaks no subclass.
  const parameters = method?.parameters.filter((each) => member !== '__construct' || !each.optional);
  const isField = [...properties, ...constants].some(({ name }) => name === member);
  return JSON.stringify([parent, isField, method?.returns, parameters?.map(({ type }) => type)]);
}
