import { once } from '../../core/collections';
import { type DiDeclarations, diTopic } from '../di/declarations';
import type { Model } from '../model';
import { type Component, isCore } from '../packages/component';
import { perModel } from '../per-model';
import type { Reader } from './reader';

/** Whoever changes one of these can change how any file is validated. */
const EVERY_READER =
  /^Framework\\(Config\\(Dom(Factory|\\UrnResolver)?|ValidationStateInterface)|App\\Arguments\\ValidationState)$/;
/** It says where a module's schemas are. */
const FOLDER_READER = 'Framework\\Module\\Dir\\Reader';
const READER_ARGUMENTS = /^(schemaLocator|idAttributes|domDocumentClass|validationState|fileName|fileResolver)$/;

/** Whether a module's di.xml gives a reader of core another schema, or other rules for merging. */
export const isOverridden = perModel((model: Model) => {
  const changed = once(() =>
    model.modules
      .ordered()
      .filter((module) => !isCore(module))
      .flatMap((module) => model.di.areas().flatMap((area) => changedBy(module, module.read(diTopic(area))))),
  );
  return ({ classes }: Reader): boolean =>
    changed().some(
      (name) =>
        EVERY_READER.test(name) || name === FOLDER_READER || classes.some((start) => start && name.startsWith(start)),
    );
});

/** Without `Magento\`. A plugin on a reader only sees what has passed validation, and does not count. */
function changedBy(module: Component, declarations: DiDeclarations | undefined): string[] {
  const { preferences = [], types = [] } = declarations ?? {};
  const isDecisive = (name: string): boolean =>
    /(Locator|Validator)$/.test(name) ||
    EVERY_READER.test(short(name)) ||
    (short(name) === FOLDER_READER && [...module.resources.values()].some(({ kind }) => kind === 'xsd'));
  return [
    ...preferences
      .map((preference) => preference.for)
      .filter(
        (name) => isDecisive(name) || (/Reader|\\(Dom|Merge|Config|View)$/.test(name) && short(name) !== FOLDER_READER),
      ),
    ...types
      .filter((type) => isDecisive(type.name) || type.arguments?.some(({ name }) => READER_ARGUMENTS.test(name)))
      .map(({ name }) => name),
  ].map(short);
}

function short(name: string): string {
  return name.replace(/^Magento\\/, '');
}
