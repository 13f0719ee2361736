import { child, type XmlElement } from '../../xml/document';
import type { ScannedConfig } from '../references/scanned';

/** Settings that hold the id of an email template, a sender, an order status or a payment action, or a class. */
const HOLDS_ID = /(^|_)(template|identity|model|order_status|payment_action)$/;

/** The defaults of a config.xml that are ids with white space around them, which Magento does not trim. */
export function paddedDefaultsIn({ file, root }: ScannedConfig): XmlElement[] {
  const paddedIn = (element: XmlElement): XmlElement[] => {
    if (element.children.length > 0) return element.children.flatMap(paddedIn);
    const isPadded =
      element.rawText !== undefined && HOLDS_ID.test(element.name) && /^[a-z][\w\\]*$/i.test(element.text);
    // The blanks beside a CDATA section or a comment are nodes of their own, which Magento drops.
    return isPadded && !file.source.slice(element).includes('<!') ? [element] : [];
  };
  return child(root, 'default')?.children.flatMap(paddedIn) ?? [];
}
