import { memoize } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { attribute, attributeSpan, children, descendants } from '../../xml/document';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { perModel } from '../per-model';
import { markupAttribute, tagsOf } from '../view/markup';
import { scriptsIn } from './scripts';

export type Directive = 'script-src' | 'style-src' | 'frame-src';

/** A script, style sheet or frame that a page loads from another host. */
export interface RemoteLoad {
  at: Span;
  host: string;
  directive: Directive;
}

const HOST = /^\s*(?:https?:)?\/\/((?:[a-z\d-]+\.)+[a-z]{2,})(?=[/:?]|$)/i;
const TAGS: Partial<Record<string, [attribute: string, directive: Directive]>> = {
  script: ['src', 'script-src'],
  iframe: ['src', 'frame-src'],
  link: ['href', 'style-src'],
};
/** The domains under which core's modules, or the extensions that come with them, allow some host. */
const OF_CORE =
  /(^|\.)(adobe|adobedtm|braintreegateway|cardinalcommerce|cdn-apple|doubleclick|google|google-analytics|googleadservices|googletagmanager|(fonts|www)\.googleapis|gstatic|newrelic|nr-data|paypal|paypalobjects|typekit|vimeo|vimeocdn|youtube|youtube-nocookie|ytimg)\.(com|net)$/;

/** The first load from each host in a script, a template or a layout file. */
export function remoteLoadsIn(file: ProjectFile): RemoteLoad[] {
  if (!/["'](https?:)?\/\/(?!www\.w3\.org)/.test(file.source.text)) return [];
  const loads =
    file.kind === 'xml' ? inLayout(file) : [...inScripts(file), ...(file.kind === 'js' ? [] : inMarkup(file))];
  return loads.filter(
    (load) => loads.find(({ host, directive }) => host === load.host && directive === load.directive) === load,
  );
}

/** Whether the policy that the checkout's modules and core build may let a load through. */
export function mayBeWhitelisted({ host, directive }: RemoteLoad, file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  if (!module || OF_CORE.test(host) || buildsPolicy(model)(module)) return true;
  return whitelistOf(model).some(({ id, value }) => (id === directive || id === 'default-src') && allows(value, host));
}

function loadAt(at: Span, url: string | undefined, directive: Directive): RemoteLoad[] {
  const host = HOST.exec(url ?? '')?.[1]?.toLowerCase();
  return host ? [{ at: { start: at.start, end: at.end }, host, directive }] : [];
}

function inLayout({ path, facts }: ProjectFile): RemoteLoad[] {
  const heads = path.includes('layout/') ? children(facts.xml?.root, 'head') : [];
  return heads
    .flatMap((head) => head.children)
    .flatMap((element) => {
      const url = attribute(element, 'src') ?? '';
      const isScript = element.name === 'script' || (element.name === 'link' && /\.js(\?|$)/.test(url));
      const isStyle = element.name === 'css' || (element.name === 'link' && /\.css(\?|$)/.test(url));
      return isScript || isStyle
        ? loadAt(attributeSpan(element, 'src'), url, isScript ? 'script-src' : 'style-src')
        : [];
    });
}

function inScripts(file: ProjectFile): RemoteLoad[] {
  return scriptsIn(file).flatMap(({ facts }) => {
    const { paths = [], map = [] } = facts?.config ?? {};
    const ids = [...(facts?.dependencies ?? []), ...[...paths, ...map].flatMap(({ values }) => values.slice(0, 1))];
    return ids.flatMap((id) => loadAt(id, id.name, 'script-src'));
  });
}

function inMarkup(file: ProjectFile): RemoteLoad[] {
  return tagsOf(file).flatMap((tag) => {
    const [name, directive] = TAGS[tag.name] ?? [];
    const url = name && markupAttribute(tag, name);
    const isOtherLink = tag.name === 'link' && markupAttribute(tag, 'rel')?.value !== 'stylesheet';
    return url && directive && !isOtherLink && !markupAttribute(tag, 'nonce') ? loadAt(url, url.value, directive) : [];
  });
}

function allows(source: string, host: string): boolean {
  const pattern = source.toLowerCase().replace(/^(https?:)?\/\/|[/:].*$/g, '');
  return (
    /^(\*|https?)$/.test(pattern) || (pattern.startsWith('*') ? host.endsWith(pattern.slice(1)) : pattern === host)
  );
}

const whitelistOf = perModel(({ files }) =>
  files
    .filter(({ path }) => path.endsWith('/csp_whitelist.xml'))
    .flatMap(({ facts }) => descendants(facts.xml?.root, 'policy'))
    .flatMap((policy) =>
      descendants(policy, 'value').map(({ text }) => ({ id: attribute(policy, 'id'), value: text.trim() })),
    ),
);

/** It adds hosts in code or in config.xml. */
const buildsPolicy = perModel(() =>
  memoize(({ files }: Component): boolean =>
    [...files.values()].some(({ source }) =>
      /Csp\\(Api\\(PolicyCollector|CspAware)|Model\\(Policy|Collector))|<policies>\s*<(storefront|admin)/.test(
        source.text,
      ),
    ),
  ),
);
