import { listsAny, pathInput } from '../../facts/listing';
import { absentClassInput } from '../../model/classes/class-sources';
import { isMarker } from '../../model/packages/find-components';
import { namedNodeInputsOf } from '../../model/search/nodes';
import { CONFIGURATION } from '../../model/search/summaries';
import { wordsIn } from '../../model/search/words';
import { type CheckoutFile, inputsOf, isFollowed } from '../files/checkout-file';
import { kindOf } from '../files/scope';
import type { FileState, Ledger } from './ledger';
import { type InputName, nodesReading } from './page';

/** How the files differ from those of a ledger. */
export interface Change {
  ledger: Ledger;
  /** Edited, new or deleted. */
  files: Set<string>;
  inputs: Set<InputName>;
  /** Those that are new, or have another outline. */
  came: CheckoutFile[];
}

/** Undefined where nothing of the ledger stands. */
export function changeSince(ledger: Ledger | undefined, files: readonly CheckoutFile[]): Change | undefined {
  if (!ledger) return undefined;
  const change: Change = { ledger, files: new Set(), inputs: new Set(), came: [] };
  // A file with another outline counts as one that went and one that came.
  const gone = new Map(ledger.files);
  for (const file of files) {
    const before = gone.get(file.path);
    gone.delete(file.path);
    if (before && before.role !== file.role) return undefined;
    if (before && (before.digest === undefined || before.digest === file.digest)) continue;
    if (!file.inputs) return undefined;
    const { outline, members } = file.partDigests();
    const isAnother = outline !== before?.outline;
    if (isAnother) change.came.push(file);
    change.files.add(file.path);
    change.inputs.add(file.inputs.content.name);
    if (isAnother || members !== before.members) change.inputs.add(file.inputs.members.name);
    if (file.kind === 'xml') change.inputs.add(CONFIGURATION.name);
    for (const name of searchesFinding(file, isAnother)) change.inputs.add(name);
  }
  for (const [path, state] of gone) {
    if (!wasFollowed(path, state)) return undefined;
    change.files.add(path);
    for (const { name } of inputsOf(path)) change.inputs.add(name);
  }
  const cameOrWent = [...change.came.map(({ path }) => path), ...gone.keys()];
  if (cameOrWent.some(isMarker)) return undefined;
  for (const name of listingsOf(cameOrWent, ledger)) change.inputs.add(name);
  return nodesReading(ledger.linking, change.inputs, () => false).size > 0 ? undefined : change;
}

function* searchesFinding(file: CheckoutFile, isNew: boolean): Generator<InputName> {
  yield* wordsIn(file);
  for (const { name } of namedNodeInputsOf(file)) yield name;
  for (const { name } of isNew ? (file.facts.php?.classes ?? []) : []) yield absentClassInput(name).name;
}

function wasFollowed(path: string, { role }: FileState): boolean {
  const kind = kindOf(path);
  return kind !== undefined && isFollowed({ kind, role });
}

function* listingsOf(paths: readonly string[], { pages, linking }: Ledger): Generator<InputName> {
  if (paths.length === 0) return;
  yield CONFIGURATION.name;
  for (const path of paths) yield pathInput(path).name;
  for (const { inputs } of [linking, ...pages]) for (const name of inputs.keys()) if (listsAny(name, paths)) yield name;
}
