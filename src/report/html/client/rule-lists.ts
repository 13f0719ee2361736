import { groupBy } from '../../../core/collections';
import { worstFirst } from '../../../core/level';
import { counted } from '../../summary';
import type { PageFinding } from '../page-data';
import { button, element, formatCount } from './dom';
import type { Filter } from './filter';
import { findingView } from './finding-view';

// Only some findings are in the document at a time, so that the page stays quick however many there are.
const FIRST_VIEW = 40;
const MIN_PER_RULE = 3;
const PAGE = 50;
const PRINTED = 1000;

/** The findings of one rule, in the section that the page already has for it. */
class RuleList {
  findings: readonly PageFinding[] = [];

  private readonly list = element('ol', 'findings');
  private readonly rest = element('span');
  private readonly more = button('', () => this.showMore());
  private readonly footer = element('footer', '', this.rest, this.more);

  constructor(readonly section: HTMLDetailsElement) {
    section.append(this.list, this.footer);
  }

  get shown(): number {
    return this.list.childElementCount;
  }

  reset(findings: readonly PageFinding[], shown: number): void {
    this.findings = findings.toSorted(worstFirst);
    this.section.hidden = findings.length === 0;
    this.section.querySelector('.count')?.replaceChildren(counted(findings.length, 'finding'));
    this.list.replaceChildren();
    this.show(shown);
  }

  show(count: number): void {
    while (this.shown > count) this.list.lastElementChild?.remove();
    const added = this.findings.slice(this.shown, count);
    this.list.append(...added.map((finding) => findingView(finding, finding === this.findings[0])));
    const left = this.findings.length - this.shown;
    this.footer.hidden = left === 0;
    this.rest.textContent = `${formatCount(left)} not shown`;
    this.more.textContent = `Show ${Math.min(left, PAGE)} more`;
  }

  private showMore(): void {
    const first = this.shown;
    this.show(first + PAGE);
    (this.list.children[first] as HTMLElement).focus({ preventScroll: true });
  }
}

export function mountRuleLists(container: HTMLElement, filter: Filter): void {
  const lists = [...container.querySelectorAll<HTMLDetailsElement>('.rule')].map((section) => new RuleList(section));
  const nothing = element('p', 'card empty', 'No finding matches these filters.');
  container.append(nothing);

  filter.subscribe((_, matches) => {
    const groups = groupBy(matches, ({ ruleId }) => ruleId);
    const perRule = shareOf(FIRST_VIEW, [...groups.values()]);
    for (const list of lists) list.reset(groups.get(list.section.dataset.rule ?? '') ?? [], perRule);
    nothing.hidden = matches.length > 0;
    // The filter bar stays in view, so the reader may be far down a list that has just been replaced.
    if (container.getBoundingClientRect().top < 0) container.scrollIntoView();
  });
  expandForPrint(lists);
}

/** How many findings of each group fit in `budget`, where small groups leave their share to the others. */
function shareOf(budget: number, groups: readonly (readonly unknown[])[]): number {
  const sizes = groups.map(({ length }) => length).sort((a, b) => a - b);
  let left = budget;
  for (const [position, size] of sizes.entries()) {
    const share = Math.floor(left / (sizes.length - position));
    if (size > share) return Math.max(share, MIN_PER_RULE);
    left -= size;
  }
  return budget;
}

function expandForPrint(lists: readonly RuleList[]): void {
  addEventListener('beforeprint', () => {
    const perRule = shareOf(
      PRINTED,
      lists.map(({ findings }) => findings),
    );
    const before = lists.map((list) => ({ list, shown: list.shown }));
    for (const list of lists) list.show(Math.max(list.shown, perRule));
    const folded = document.querySelectorAll<HTMLDetailsElement>('details:not([open])');
    for (const details of folded) details.open = true;

    const restore = (): void => {
      for (const details of folded) details.open = false;
      for (const { list, shown } of before) list.show(shown);
    };
    addEventListener('afterprint', restore, { once: true });
  });
}
