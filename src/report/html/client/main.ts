import type { PageData } from '../page-data';
import { mountCharts } from './charts';
import { button } from './dom';
import { EVERYTHING, Filter } from './filter';
import { mountFilterBar } from './filter-bar';
import { mountRuleLists } from './rule-lists';
import { mountTooltip } from './tooltip';

function part(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The report has no #${id}.`);
  return found;
}

/** The system's choice holds until the reader makes another. */
function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}

const themeLabel = 'Switch between light and dark';
part('masthead').append(Object.assign(button('theme', switchTheme), { ariaLabel: themeLabel, title: themeLabel }));

const data = JSON.parse(part('data').textContent) as PageData;
if (data.findings.length > 0) {
  const filter = new Filter(data);
  mountCharts(part('charts'), data, filter);
  mountFilterBar(part('filters'), data, filter);
  mountRuleLists(part('findings'), filter);
  mountTooltip();
  filter.update(EVERYTHING);
}
