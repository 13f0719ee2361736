import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { counted } from '../../report/summary';
import { kindOf } from '../../scan/files/scope';
import { leftOutOf } from '../../scan/files/tracked';
import type { Job } from '../job';
import type { Tree } from './revisions';

export function leftOutOfCheckout({ checkout, overlay }: Job, tree: Tree): (path: string) => boolean {
  const isLeftOut = leftOutOf(tree.keys(), (path) => existsSync(join(checkout.root, path)));
  return (path) => !overlay.has(path) && isLeftOut(path);
}

/** No file is skipped in silence, also when the workflow never fetched it. */
export function tellOfSparseCheckout(job: Job, tree: Tree): void {
  const { root, path } = job.checkout;
  const scanned = relative(root, path).replaceAll(sep, '/');
  const absent = [...tree.keys()]
    .filter((file) => `${file}/`.startsWith(scanned && `${scanned}/`) && /^(php|phtml|xml)$/.test(kindOf(file) ?? ''))
    .filter(leftOutOfCheckout(job, tree));
  if (absent.length === 0) return;
  job.runner.tell(
    'note',
    `The checkout lacks ${counted(absent.length, 'file')} of the commit, such as \`${absent[0]}\`. ` +
      'They were not scanned, and their findings count as neither new nor fixed.',
  );
}
