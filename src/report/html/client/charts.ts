import { compareText, groupBy } from '../../../core/collections';
import { countByLevel, LEVELS } from '../../../core/level';
import { counted } from '../../summary';
import type { PageData, PageFinding } from '../page-data';
import { button, element, formatCount } from './dom';
import type { Filter } from './filter';

const FOLDED_ROWS = 8;

interface Chart {
  noun: string;
  /** The criterion that a click on a bar sets. */
  criterion: 'rule' | 'module' | 'search';
  keyOf: (finding: PageFinding) => string;
  labelOf: (key: string) => string;
  foldedRows: number;
}

type Row = [key: string, findings: PageFinding[]];

export function mountCharts(container: HTMLElement, { rules, findings }: PageData, filter: Filter): void {
  const names = new Map(rules.map(({ id, name }) => [id, name.replaceAll('`', '')]));
  const draw = (chart: Chart): HTMLElement => chartView(chart, findings, filter);
  const byRule = draw({
    noun: 'rule',
    criterion: 'rule',
    keyOf: ({ ruleId }) => ruleId,
    labelOf: (id) => names.get(id) ?? id,
    foldedRows: FOLDED_ROWS,
  });
  const byModule = draw({
    noun: 'module',
    criterion: 'module',
    keyOf: ({ module }) => module,
    labelOf: (module) => module,
    foldedRows: FOLDED_ROWS,
  });
  // One or two modules say little about where the findings are.
  const modules = new Set(findings.map(({ module }) => module)).size;
  const byFile =
    modules <= 2 &&
    draw({
      noun: 'file',
      criterion: 'search',
      keyOf: ({ file }) => file,
      labelOf: (file) => file,
      foldedRows: FOLDED_ROWS - modules - 2,
    });
  container.append(element('div', 'card', byRule), element('div', 'card', byModule, byFile));
}

function chartView(chart: Chart, findings: readonly PageFinding[], filter: Filter): HTMLElement {
  const { noun, criterion, foldedRows } = chart;
  const groups = [...groupBy(findings, chart.keyOf)].sort(worstRowFirst);
  const largest = groups.reduce((most, [, { length }]) => Math.max(most, length), 1);
  const list = element('div', 'bars');
  const markChosen = (): void => {
    for (const bar of list.querySelectorAll('button'))
      bar.ariaPressed = String(bar.value === filter.criteria[criterion]);
  };
  const choose = (key: string): void => {
    const isChosen = filter.criteria[criterion] === key;
    filter.update({ [criterion]: isChosen ? '' : key });
    if (!isChosen) document.getElementById('findings')?.scrollIntoView();
  };

  let isFolded = false;
  const fold = (): void => {
    isFolded = !isFolded;
    const bars = groups.slice(0, isFolded ? foldedRows : undefined).map(([key, found]) => {
      const bar = button('bar', () => choose(key), ...barContent(chart.labelOf(key), found, largest));
      return Object.assign(bar, { value: key, title: key });
    });
    list.replaceChildren(...bars);
    more.textContent = isFolded ? `Show all ${formatCount(groups.length)}` : 'Show fewer';
    markChosen();
  };
  const more = button('link', fold);
  fold();
  filter.subscribe(markChosen);
  const heading = element('header', '', element('h2', '', `By ${noun}`), groups.length > foldedRows && more);
  return element('section', `chart by-${noun}`, heading, list);
}

/** By the gravest finding, then by the number of errors, of warnings and of notes. */
function worstRowFirst([a, first]: Row, [b, second]: Row): number {
  const gravest = (findings: readonly PageFinding[]): number =>
    findings.reduce((least, { urgency }) => Math.min(least, urgency), Infinity);
  const [x, y] = [countByLevel(first), countByLevel(second)];
  return (
    gravest(first) - gravest(second) ||
    y.error - x.error ||
    y.warning - x.warning ||
    y.note - x.note ||
    compareText(a, b)
  );
}

function barContent(label: string, findings: readonly PageFinding[], largest: number): HTMLElement[] {
  const counts = countByLevel(findings);
  const levels = LEVELS.filter((level) => counts[level] > 0);
  const segments = levels.map((level) => {
    const segment = element('span', level);
    segment.style.width = `${(100 * counts[level]) / largest}%`;
    return segment;
  });
  const track = element('span', 'track', ...segments);
  const breakdown = levels.map((level) => counted(counts[level], level)).join(', ');
  Object.assign(track, { role: 'img', ariaLabel: breakdown, title: breakdown });
  return [
    element('span', 'label', element('bdi', '', label)),
    track,
    element('span', 'value', formatCount(findings.length)),
  ];
}
