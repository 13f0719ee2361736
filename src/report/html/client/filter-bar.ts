import { compareText, groupBy } from '../../../core/collections';
import { LEVELS } from '../../../core/level';
import type { PageData, PageFinding } from '../page-data';
import { button, element, formatCount, present, type Child } from './dom';
import { EVERYTHING, exceptVendor, onlyVendor, type Criteria, type Filter } from './filter';

export function mountFilterBar(bar: HTMLElement, { rules, findings, compared }: PageData, filter: Filter): void {
  const byRule = groupBy(findings, ({ ruleId }) => ruleId);
  const ruleOptions = rules.map(({ id, name }) => countedOption(id, name.replaceAll('`', ''), byRule.get(id)));
  const search = searchBox(filter);
  const toggles: Child[] = [
    ...LEVELS.map((level) =>
      toggle(filter, level, `${level}s`, {
        isOn: ({ levels }) => levels.includes(level),
        set: (on) => ({ levels: LEVELS.filter((it) => (it === level ? on : filter.criteria.levels.includes(it))) }),
      }),
    ),
    compared && toggle(filter, 'new', 'new only', { isOn: (it) => it.newOnly, set: (newOnly) => ({ newOnly }) }),
    findings.some(({ fix }) => fix) &&
      toggle(filter, 'fixable', 'with a fix', {
        isOn: (it) => it.fixableOnly,
        set: (fixableOnly) => ({ fixableOnly }),
      }),
  ];
  bar.append(
    search,
    dropdown(filter, 'rule', ruleOptions),
    dropdown(filter, 'module', moduleOptions(findings)),
    element('div', 'toggles', ...present(toggles), ...status(filter, findings.length, search)),
  );
}

/** By vendor, each with choices for all and none of its modules: that is what tells a store's own code from bought. */
function moduleOptions(findings: readonly PageFinding[]): HTMLElement[] {
  const grouped = (all: readonly PageFinding[], key: 'vendor' | 'module'): [string, PageFinding[]][] =>
    [...groupBy(all, (finding) => finding[key])].sort(([a], [b]) => compareText(a, b));
  const vendors = grouped(findings, 'vendor');
  return vendors.flatMap(([vendor, own]): HTMLElement[] => {
    const modules = grouped(own, 'module').map(([module, found]) => countedOption(module, module, found));
    if (!vendor || vendors.length === 1) return modules;
    const others = findings.filter((finding) => finding.vendor !== vendor);
    const wholes = [
      countedOption(onlyVendor(vendor), `All of ${vendor}`, own),
      countedOption(exceptVendor(vendor), `All but ${vendor}`, others),
    ];
    const options = modules.length > 1 ? [...wholes, ...modules] : modules;
    return [Object.assign(element('optgroup', '', ...options), { label: vendor })];
  });
}

function searchBox(filter: Filter): HTMLInputElement {
  const input = element('input');
  Object.assign(input, { type: 'search', ariaLabel: 'Search', placeholder: 'Search messages, paths and code' });
  input.ariaKeyShortcuts = '/';
  input.addEventListener('input', () => filter.update({ search: input.value }));
  filter.subscribe(({ search }) => (input.value = search));
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === input || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
  });
  return input;
}

function countedOption(value: string, label: string, found: readonly unknown[] = []): HTMLOptionElement {
  return new Option(`${label} (${formatCount(found.length)})`, value);
}

function dropdown(filter: Filter, key: 'rule' | 'module', options: HTMLElement[]): HTMLSelectElement {
  const select = element('select', '', new Option(`All ${key}s`, ''), ...options);
  select.ariaLabel = key;
  select.addEventListener('change', () => filter.update({ [key]: select.value }));
  filter.subscribe((criteria) => (select.value = criteria[key]));
  return select;
}

interface Switch {
  isOn: (criteria: Criteria) => boolean;
  set: (on: boolean) => Partial<Criteria>;
}

function toggle(filter: Filter, kind: string, label: string, { isOn, set }: Switch): HTMLElement {
  const input = element('input');
  input.type = 'checkbox';
  input.addEventListener('change', () => filter.update(set(input.checked)));
  filter.subscribe((criteria) => (input.checked = isOn(criteria)));
  return element('label', `toggle ${kind}`, input, element('span', '', label));
}

function status(filter: Filter, total: number, search: HTMLElement): HTMLElement[] {
  const output = element('output');
  const clear = button('link', () => filter.update(EVERYTHING), 'Clear filters');
  // The button hides itself, and would take the keyboard's place in the page with it.
  clear.addEventListener('click', ({ detail }) => detail === 0 && search.focus());
  filter.subscribe((criteria, matches) => {
    output.value = `${formatCount(matches.length)} of ${formatCount(total)} findings`;
    clear.hidden = JSON.stringify(criteria) === JSON.stringify(EVERYTHING);
  });
  return [output, clear];
}
