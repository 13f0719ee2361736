import { createHash } from 'node:crypto';
import { WEB_LIBRARY } from '../packages/find-components';
import { lineOf, patchOf } from '../packages/version';
import type { CoreFile, History } from './history';

interface Repository {
  name: string;
  refOf: (release: string) => string;
  /** Of the component, without a closing slash. */
  folder: string;
}

/** Modules that ship with Magento, but are developed elsewhere under version numbers of their own. */
const ELSEWHERE =
  /PageBuilder|DataExporter|GraphQlServer|^Magento_(ReCaptcha|TwoFactorAuth|Securitytxt|(Admin)?Adobe|PaymentServices|Service|SaaS|QueryXml|Elasticsearch8)/;

/** The public diff of one file between two releases. */
export function diffLink(history: History, { component, path }: CoreFile, [from, to]: [string, string]): string {
  const { name, refOf, folder } = repositoryOf(component, history);
  // Three dots compare from where two tags part, which for a patch release and a later line is too early.
  const dots = lineOf(from) === lineOf(to) || patchOf(from) === 0 ? '...' : '..';
  const isMirror = !name.startsWith('magento/');
  const anchor = createHash('sha256').update(`${folder}/${path}`).digest('hex');
  return `https://github.com/${name}/compare/${refOf(from)}${isMirror ? '..' : dots}${refOf(to)}#diff-${anchor}`;
}

function repositoryOf(component: string, { components }: History): Repository {
  const { folder: installed = '', namespace = '' } = components.get(component) ?? {};
  const module = /^Magento_(\w+)$/.exec(component)?.[1];
  // Inventory 1.2.N-pM ships with Magento 2.4.N-pM.
  if (module?.startsWith('Inventory'))
    return { name: 'magento/inventory', refOf: (release) => release.replace(/^2\.4\./, '1.2.'), folder: module };
  // Not all of these have a public repository, or a tag for each release. This mirror has every installation.
  if (ELSEWHERE.test(component)) {
    const name = 'controlaltdelete-nl/magento2-code-tracker';
    return { name, refOf: (release) => `magento-${release}`, folder: installed };
  }
  const classes = namespace.replaceAll('\\', '/').slice(0, -1);
  const folder =
    component === WEB_LIBRARY
      ? installed
      : classes
        ? `${module ? 'app/code' : 'lib/internal'}/${classes}`
        : `app/design/${component}`;
  return { name: 'magento/magento2', refOf: (release) => release, folder };
}
