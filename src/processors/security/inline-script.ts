import { createHash } from 'node:crypto';
import type { ProjectFile } from '../../facts/project-file';
import { guardsOf } from '../../model/code/control';
import { HOLE } from '../../model/code/strings';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { isBeforeLine } from '../../model/packages/version';
import { markupAttribute, type MarkupTag, tagsOf } from '../../model/view/markup';
import { isRenderedOn, type Page } from '../../model/view/pages';
import { descendants } from '../../xml/document';
import { memoize } from '../../core/collections';
import { allowsInlineScripts } from '../../model/frontend/csp-enforcement';
import type { Component } from '../../model/packages/component';
import { perModel } from '../../model/per-model';
import { isInHyvaTheme } from '../../model/view/hyva';

const FIRST_ENFORCING_LINE = '2.4.7';
/** What the `checkout` page layout does not have. */
const OUTSIDE_CHECKOUT = ['sidebar.main', 'sidebar.additional', 'header.container', 'page.top', 'footer-container'];
const ADMIN_ORDER_PAGE: Page = { area: 'adminhtml', handle: 'sales_order_create_index', lacks: ['left'] };
const MULTISHIPPING_PAGE: Page = {
  area: 'frontend',
  handle: 'multishipping_checkout_billing',
  lacks: OUTSIDE_CHECKOUT,
};
const ENFORCING_PAGES: Page[] = [
  {
    area: 'frontend',
    handle: 'checkout_index_index',
    lacks: OUTSIDE_CHECKOUT,
  },
  ADMIN_ORDER_PAGE,
  MULTISHIPPING_PAGE,
];
const SETTING =
  /abled?|activ|config|allow|available|key|token|(account|app|site|pixel|tracking|container)_?id|checkout_index|isCheckout/i;
const SCRIPT_TYPE = /^(|module|(text|application)\/(x-)?(java|ecma)script)$/i;

const processor: Processor = {
  identifier: 'magento.security.inline-script',
  subject: 'security',
  perFile: true,
  fileType: 'phtml',
  name: 'Inline script on a page that enforces CSP',
  level: 'warning',
  securitySeverity: 4,
  message: 'A bare inline script can be rendered on a payment page, where the browser refuses to run it.',
  longDescription:
    'Since Magento 2.4.7 the checkout, the multishipping billing step and the admin order form enforce a content security policy that forbids inline scripts. ' +
    'A script without a nonce or a whitelisted hash does not run there, and only the browser console says so. Nothing is reported where `Magento_Csp` is disabled, or a config.xml lifts the policy for the page.',
  howToFix:
    "Print the script with `$secureRenderer->renderTag('script', [], $script, false)`, or move it to a file and start it with `x-magento-init`.",
  concepts: ['csp', 'layout_handle'],
  example: 'view/frontend/templates/tracker.phtml',
  *process(files, { model }) {
    if (isBeforeLine(model.magento.version, FIRST_ENFORCING_LINE)) return;
    for (const file of files.filter(({ source }) => /<script/i.test(source.text) && !isHandledInPhp(source.text))) {
      // Hyvä hands the checkout to a Luma theme, or to a checkout of its own on another route.
      if (isInHyvaTheme(file, model)) continue;
      const scripts = tagsOf(file).filter((tag) => isBareScript(tag) && !isFallback(tag, file, model));
      const page = scripts.length > 0 ? enforcingPageOf(file, model) : undefined;
      if (!page || isRewritten(file, model)) continue;
      // A script of all pages is seldom needed on one that few customers see.
      const isByTheWay = page === MULTISHIPPING_PAGE && isOnEveryPage(file, model);
      for (const script of scripts.filter((tag) => !isWhitelisted(tag, model))) {
        const isUnsure = mayBeForOtherPages(script, file, model);
        yield {
          file,
          at: script,
          level: isUnsure || isByTheWay ? 'note' : undefined,
          message: `${isUnsure ? 'If its condition holds there, this' : 'This'} inline script is blocked on \`${page.handle}\`, which enforces CSP. Print it with \`$secureRenderer->renderTag()\`.`,
          metadata: { handle: page.handle, area: page.area },
          premise: { since: FIRST_ENFORCING_LINE },
        };
      }
    }
  },
};

export default processor;

/** The template captures its output, or registers its scripts with Hyvä's policy. */
function isHandledInPhp(text: string): boolean {
  return /\bob_start\s*\(|registerInlineScript|->start\(\)[^]*->end\(\)/.test(text);
}

function isBareScript(tag: MarkupTag): boolean {
  return (
    tag.name === 'script' &&
    Boolean(tag.content?.text.trim()) &&
    SCRIPT_TYPE.test(markupAttribute(tag, 'type')?.value ?? '') &&
    // An attribute that PHP prints may be the nonce.
    !tag.attributes.some(({ name }) => name === 'src' || name === 'nonce' || name.includes(HOLE))
  );
}

/** A branch for the Magento versions that have no nonces. */
function isFallback(script: MarkupTag, file: ProjectFile, model: Model): boolean {
  return conditionsOver(script, file, model).some((text) => /secureRenderer|nonce|csp|version/i.test(text));
}

/** The template is on every page, and something other than a setting decides whether it prints the script. */
function mayBeForOtherPages(script: MarkupTag, file: ProjectFile, model: Model): boolean {
  return isOnEveryPage(file, model) && conditionsOver(script, file, model).some((text) => !SETTING.test(text));
}

function isOnEveryPage(file: ProjectFile, { layout }: Model): boolean {
  return layout.handlesRendering(file).some(({ handle }) => handle === 'default');
}

function conditionsOver({ start }: MarkupTag, file: ProjectFile, model: Model): string[] {
  const markup = model
    .code(file)
    .nodes('html')
    .find((node) => node.start <= start && start < node.end);
  return (markup ? guardsOf(markup) : []).map(({ condition }) => file.source.slice(condition));
}

function enforcingPageOf(template: ProjectFile, model: Model): Page | undefined {
  const isAdminPaymentForm = (): boolean =>
    model.templates.identify(template)?.area !== 'frontend' &&
    model.layout.blockClassesOf(template).some((name) => model.classes.is(name, 'Magento\\Payment\\Block\\Form'));
  return ENFORCING_PAGES.find(
    (page) =>
      (isRenderedOn(template, page, model.layout) || (page === ADMIN_ORDER_PAGE && isAdminPaymentForm())) &&
      !allowsInlineScripts(page, model),
  );
}

function isWhitelisted({ content }: MarkupTag, model: Model): boolean {
  const hash = createHash('sha256')
    .update(content?.text.replaceAll('\r\n', '\n') ?? '')
    .digest('base64');
  return model.files
    .filter(({ path }) => path.endsWith('/csp_whitelist.xml'))
    .some(({ facts }) => descendants(facts.xml?.root, 'value').some(({ text }) => text === hash));
}

/** The template's module has a plugin on the output of blocks, and code that gives scripts a nonce or a hash. */
function isRewritten(template: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(template);
  return module !== undefined && rewritesScripts(model)(module);
}

const rewritesScripts = perModel(() =>
  memoize(({ files }: Component): boolean =>
    [...files.values()].some(
      (file) =>
        file.facts.php?.classes.some(({ methods }) =>
          methods.some(({ name }) => /^(after|around)(ToHtml|Render|FetchView)$/.test(name)),
        ) && /csp|nonce|InlineScript/i.test(file.source.text),
    ),
  ),
);
