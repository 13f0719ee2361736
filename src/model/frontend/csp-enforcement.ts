import { child, type XmlElement } from '../../xml/document';
import type { Model } from '../model';
import { isCore, rootElement } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import type { Page } from '../view/pages';

/** A store has switched Magento_Csp off or removed it, or a module's defaults lift the policy on that page. */
export function allowsInlineScripts({ area, handle }: Page, { modules }: Model): boolean {
  if (!(modules.switches().get('Magento_Csp')?.enabled ?? !modules.isWholeStore())) return true;
  const page = `${area === 'adminhtml' ? 'admin' : 'storefront'}_${handle}`;
  const paths = [`mode/${page}/report_only`, `policies/${page}/scripts/inline`];
  return modules
    .ordered()
    .filter((module) => isOwnCode(module) && !isCore(module))
    .map((module) => child(child(rootElement(module, 'etc/config.xml'), 'default'), 'csp'))
    .some((csp) => paths.some((path) => valueAt(csp, path) === '1'));
}

function valueAt(root: XmlElement | undefined, path: string): string | undefined {
  return path
    .split('/')
    .reduce((element, name) => child(element, name), root)
    ?.text.trim();
}
