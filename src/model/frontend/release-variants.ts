import type { Asker } from './web-files';

/** As in `row-21x.html` or `m2.2/grid.js`. */
const RELEASE_MARK = /[-_/](?:m|mage|magento)?2[._]?([0-4])(?:\.?x)?(?=\/|\.[a-z]+$)/i;

/** Whether a file is named for a release, and its module has the same file for a later one. */
export function isForOlderRelease({ file, component: { folder, files, resources } }: Asker): boolean {
  const path = file.path.slice(folder.length);
  const own = RELEASE_MARK.exec(path)?.[1];
  if (own === undefined) return false;
  const bare = path.replace(RELEASE_MARK, '');
  return [...files.keys(), ...resources.keys()].some(
    (other) => (RELEASE_MARK.exec(other)?.[1] ?? own) > own && other.replace(RELEASE_MARK, '') === bare,
  );
}
