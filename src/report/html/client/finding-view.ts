import type { FixPreview, Place, PluginChainStep, RelatedPlace } from '../../../core/finding';
import type { PageFinding } from '../page-data';
import { diffView, snippetView } from './code-view';
import { element, textWithCode } from './dom';

export function findingView(finding: PageFinding, opensFix: boolean): HTMLElement {
  const { level, isNew, magentoVersions, module, message, snippet, pluginChain, related, fix } = finding;
  const heading = element(
    'header',
    '',
    element('span', `badge ${level}`, level),
    isNew && element('span', 'badge new', 'new'),
    magentoVersions && element('span', 'badge', `Magento ${magentoVersions.join(', ')}`),
    placeView(finding),
    element('span', 'module', module),
  );
  const view = element(
    'li',
    `finding ${level}`,
    heading,
    element('p', 'message', ...textWithCode(message)),
    snippet.lines.length > 0 && snippetView(finding),
    pluginChain && titled('Plugin chain, in running order', element('ol', 'chain', ...pluginChain.map(stepView))),
    related.length > 0 && titled('Related', element('ul', 'related', ...related.map(relatedView))),
    fix && fixView(fix, opensFix),
  );
  view.tabIndex = -1;
  return view;
}

function titled(title: string, content: HTMLElement): HTMLElement {
  return element('div', '', element('h5', '', title), content);
}

function placeView({ file, startLine, startColumn }: Place): HTMLElement {
  const folders = file.split('/');
  const name = element('b', '', folders.pop());
  const breakable = folders.flatMap((folder) => [`${folder}/`, element('wbr')]);
  return element('span', 'place', ...breakable, name, `:${startLine}:${startColumn}`);
}

function relatedView({ message, place }: RelatedPlace): HTMLElement {
  return element('li', '', ...textWithCode(message), ' ', place && placeView(place));
}

function stepView(step: PluginChainStep): HTMLElement {
  const hooks = step.hooks.map((hook) => element('span', hook === 'around' ? 'badge warning' : 'badge', hook));
  const view = element(
    'li',
    '',
    element('b', '', step.name),
    ...hooks,
    step.current && element('span', 'badge current', 'this plugin'),
    element('span', 'module', `${step.module} · sortOrder ${step.sortOrder}`),
    element('span', 'place', step.class),
  );
  if (step.current) view.ariaCurrent = 'step';
  return view;
}

function fixView({ description, safe, reason, diff }: FixPreview, isOpen: boolean): HTMLElement {
  const badge = safe ? element('span', 'badge fixable', 'safe fix') : element('span', 'badge warning', 'fix to review');
  const view = element(
    'details',
    'fix',
    element('summary', '', badge, element('span', '', ...textWithCode(description))),
    reason !== undefined && element('p', 'reason', ...textWithCode(reason)),
    diffView(diff),
  );
  view.open = isOpen;
  return view;
}
