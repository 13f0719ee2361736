import type { Finding } from '../../core/finding';
import type { Route } from '../external';
import { EMPTY_DI_XML } from '../local/editing/di-arguments';
import { proxyArgument } from '../local/recipes/performance/missing-proxies';
import type { Workspace } from '../workspace';

const WIRE_NAMES = new Map([['magento.performance.count-on-collection', 'countOnCollection']]);

/** The protocol has its own names for three rules, and takes proxies on the module's di.xml. */
export function remoteRoute({ file, ruleId, metadata }: Finding, workspace: Workspace): Route {
  const source = proxyArgument.rules.includes(ruleId) ? workspace.file(file) : undefined;
  const module = source && workspace.analysis.models[0]?.moduleOf(source);
  if (!module) return { path: file, rule: WIRE_NAMES.get(ruleId) ?? ruleId, metadata };
  const { type, argument, proxy } = metadata;
  const path = `${module.folder}etc/di.xml`;
  return { path, emptyContent: EMPTY_DI_XML, rule: 'proxyConfiguration', metadata: { type, argument, proxy } };
}
