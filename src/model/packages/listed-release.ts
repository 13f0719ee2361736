import type { ProjectFile } from '../../facts/project-file';
import { isBeforeLine } from './version';

/** Modules of core by the release line that brought them, newest first. A store may have removed some, but hardly all. */
const ADDED: readonly [line: string, modules: string][] = [
  ['2.4.8', 'InventoryCatalogRule PageBuilderImageAttribute ReCaptchaResendConfirmationEmail'],
  ['2.4.7', 'OrderCancellation GraphQlResolverCache AsyncConfig ContactGraphQl IntegrationGraphQl'],
  ['2.4.6', 'OpenSearch AdminAdobeImsTwoFactorAuth InventorySalesAsyncOrder'],
  ['2.4.5', 'GoogleGtag AdminAdobeIms'],
  ['2.4.4', 'JwtUserToken'],
  ['2.4.3', 'JwtFrameworkAdapter ReCaptchaWebapiApi ReCaptchaWebapiRest'],
  ['2.4.2', 'RemoteStorage AwsS3 CompareListGraphQl'],
  ['2.4.1', 'LoginAsCustomerAssistance MediaGalleryUi ReviewGraphQl'],
  ['2.4.0', 'LoginAsCustomer MediaContent'],
  ['2.3.7', 'Csp MediaGallery'],
  ['2.3.4', 'GraphQl MessageQueue'],
];
/** Modules of core by the last line that has them. */
const REMOVED: readonly [line: string, modules: string][] = [
  ['2.3.7', 'Authorizenet Signifyd'],
  ['2.4.4', 'AmqpStore'],
  ['2.4.5', 'Elasticsearch6'],
  ['2.4.7', 'Elasticsearch7'],
];

/** The release line that the modules in a store's config.php show. It needs one that later releases lack. */
export function listedRelease(files: readonly ProjectFile[]): string | undefined {
  const [config] = files
    .filter(({ path, role }) => role !== 'vendor' && /(^|\/)app\/etc\/config\.php$/.test(path))
    .sort((a, b) => a.path.length - b.path.length);
  const listed = new Set(config?.source.text.match(/(?<=['"]Magento_)\w+(?=['"]\s*=>)/g));
  const hasAny = ([, modules]: readonly [string, string]): boolean =>
    modules.split(' ').some((name) => listed.has(name));
  const [[line] = [], [last] = []] = [ADDED.find(hasAny), REMOVED.findLast(hasAny)];
  return listed.has('Store') && line && last && !isBeforeLine(last, line) ? line : undefined;
}
