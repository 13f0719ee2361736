import type { Model } from '../model';
import { asObject, isComposerFile, readJsonObject } from '../packages/composer';
import { moduleNameOfPackage } from '../packages/editions';
import { perModel } from '../per-model';
import type { Rejection } from './verdicts';

/**
 * Composer patches the package that owns the schema, and the patch's title or file name speaks of a schema or of the
 * rejected attribute. Most stores patch the framework for other reasons, so that alone says nothing.
 */
export function mayBeAllowedByPatch({ reader, fault, attribute }: Rejection, model: Model): boolean {
  const urn = reader?.single ?? reader?.merged;
  if (!urn) return false;
  const owner = /^urn:magento:module:(\w+)/.exec(urn)?.[1];
  const words = ['xsd'];
  if (attribute && fault.kind === 'value' && attribute.length > 'name'.length) words.push(attribute.toLowerCase());
  if (attribute === 'htmlClass') words.push('tailwind', 'cssclass');
  return composerPatches(model).some(
    ({ target, text }) =>
      (owner ? moduleNameOfPackage(target) === owner : target.startsWith('magento/framework')) &&
      words.some((word) => text.includes(word)),
  );
}

/** For each patched package, the letters of its patches' titles and paths. */
const composerPatches = perModel(({ filesLike }) =>
  filesLike(/(^|\/)composer\.json$/)
    .filter(isComposerFile)
    .flatMap((file) => Object.entries(asObject(asObject(readJsonObject(file).extra).patches)))
    .map(([target, patches]) => ({ target, text: JSON.stringify(patches).toLowerCase().replace(/[-_ ]/g, '') })),
);
