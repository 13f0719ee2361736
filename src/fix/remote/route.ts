import { builtinProcessors } from 'builtin:processors';
import { once } from '../../core/collections';
import { knownRules } from '../../scan/rule-ids';
import type { Finding } from '../../core/finding';
import type { Route } from '../external';
import { EMPTY_DI_XML } from '../local/editing/di-arguments';
import { proxyArgument } from '../local/recipes/performance/missing-proxies';
import type { Workspace } from '../workspace';
import { wireMetadata } from './wire-metadata';

const WIRE_NAMES = new Map([['magento.performance.count-on-collection', 'countOnCollection']]);

const builtinIds = once(() => new Set(knownRules(builtinProcessors).map(({ id }) => id)));

/** The protocol has its own names for three rules, and takes proxies on the module's di.xml. */
export function remoteRoute(finding: Finding, workspace: Workspace): Route {
  const { file, ruleId, metadata } = finding;
  const source = workspace.file(file);
  const module = source && proxyArgument.rules.includes(ruleId) && workspace.analysis.models[0]?.moduleOf(source);
  if (module) {
    const { type, argument, proxy } = metadata;
    const path = `${module.folder}etc/di.xml`;
    return { path, emptyContent: EMPTY_DI_XML, rule: 'proxyConfiguration', metadata: [{ type, argument, proxy }] };
  }
  const code = source?.source.slice(source.source.span(finding)) ?? '';
  // The protocol has no shape for a custom rule, so its metadata travels as a list, with an item for each finding.
  const own = builtinIds().has(ruleId) ? wireMetadata(finding, code) : [metadata];
  return { path: file, rule: WIRE_NAMES.get(ruleId) ?? ruleId, metadata: own };
}
