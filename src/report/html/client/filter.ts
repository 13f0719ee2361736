import { memoize } from '../../../core/collections';
import { LEVELS, type Level } from '../../../core/level';
import { describePlace } from '../../summary';
import type { PageData, PageFinding } from '../page-data';

/** An empty text means any. */
export interface Criteria {
  levels: readonly Level[];
  rule: string;
  /** A module's name, or what `onlyVendor()` or `exceptVendor()` gives. */
  module: string;
  search: string;
  newOnly: boolean;
  fixableOnly: boolean;
}

export const EVERYTHING: Criteria = {
  levels: LEVELS,
  rule: '',
  module: '',
  search: '',
  newOnly: false,
  fixableOnly: false,
};

type Listener = (criteria: Criteria, matches: readonly PageFinding[]) => void;

/** The reader's choice of findings, which the charts and the filter bar change and every view follows. */
export class Filter {
  criteria = EVERYTHING;

  private readonly listeners: Listener[] = [];
  private readonly searchTextOf: (finding: PageFinding) => string;

  constructor(private readonly data: PageData) {
    const names = new Map(data.rules.map(({ id, name }) => [id, name]));
    this.searchTextOf = memoize((finding) => searchText(finding, names.get(finding.ruleId) ?? ''));
  }

  subscribe(listener: Listener): void {
    this.listeners.push(listener);
  }

  update(change: Partial<Criteria>): void {
    this.criteria = { ...this.criteria, ...change };
    const { levels, rule, module, search, newOnly, fixableOnly } = this.criteria;
    const words = search.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = this.data.findings.filter(
      (finding) =>
        levels.includes(finding.level) &&
        (!rule || finding.ruleId === rule) &&
        (!module || isOf(finding, module)) &&
        (!newOnly || finding.isNew) &&
        (!fixableOnly || finding.fix) &&
        words.every((word) => this.searchTextOf(finding).includes(word)),
    );
    for (const listener of this.listeners) listener(this.criteria, matches);
  }
}

export const onlyVendor = (vendor: string): string => `+${vendor}`;
export const exceptVendor = (vendor: string): string => `-${vendor}`;

function isOf({ module, vendor }: PageFinding, wanted: string): boolean {
  return wanted.startsWith('-') ? wanted !== exceptVendor(vendor) : wanted === module || wanted === onlyVendor(vendor);
}

function searchText(finding: PageFinding, ruleName: string): string {
  const { message, ruleId, module, snippet, startLine, endLine } = finding;
  const code = snippet.lines.slice(startLine - snippet.startLine, endLine - snippet.startLine + 1);
  return [describePlace(finding), message.replaceAll('`', ''), ruleId, ruleName, module, ...code]
    .join('\n')
    .toLowerCase();
}
