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
    const all = classes.inEachVersion(name).filter((_, n) => !from || !isBeforeLine(versions[n] ?? from, from));
    const shared = Math.min(...all.map((each) => methodIn(each, member)?.parameters.length ?? 0));
    return all.map((each) => outlineOf(member, each, shared));
  };
  return classes.ancestry(className).lineage.some(({ file, name }) => !file && new Set(outlinesIn(name)).size > 1);
}

function methodIn({ methods }: ClassDeclaration, member: string): ClassDeclaration['methods'][number] | undefined {
  return methods.find(({ name }) => sameName(name, member));
}

/** `shared` is how many parameters the member has in every release. */
function outlineOf(member: string, declaration: ClassDeclaration, shared: number): string {
  const { parent, properties, constants } = declaration;
  const method = methodIn(declaration, member);
  // Most releases append optional parameters to constructors, which breaks no subclass. To drop or move one does.
  const parameters = method?.parameters.filter((each, n) => member !== '__construct' || !each.optional || n < shared);
  const isField = [...properties, ...constants].some(({ name }) => name === member);
  return JSON.stringify([parent, isField, method?.returns, parameters?.map(({ type }) => type)]);
}
