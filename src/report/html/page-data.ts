import type { Finding, PluginChainStep } from '../../core/finding';

/** What the page's script shows of a finding. */
export interface PageFinding extends Omit<Finding, 'fingerprint' | 'lineHash' | 'metadata' | 'module'> {
  module: string;
  /** Of the module or theme. Empty without one. */
  vendor: string;
  /** Lower is worse. */
  urgency: number;
  pluginChain?: PluginChainStep[];
}

/** The JSON that the page holds for its script. */
export interface PageData {
  /** In the order of the page's rule sections. */
  rules: { id: string; name: string }[];
  findings: PageFinding[];
  compared: boolean;
}
