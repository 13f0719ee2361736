import { countByLevel, LEVELS } from '../../core/level';
import { TOOL_NAME } from '../../core/package';
import type { Notice, Report } from '../../core/report';
import { conceptsOf, type Glossary } from '../glossary';
import { paragraphsOf } from '../plain-text';
import { counted, describePlace, describeScan, type RuleFindings } from '../summary';
import { describeModule, upgradeSummary } from '../upgrade-summary';
import { conceptLink } from './glossary-links';
import { html, withCode, type Markup } from './markup';

// The parts of the page that need no script. The script adds the charts, the filters and each rule's findings.

const MAX_OPEN_NOTICES = 3;

export function pageHeader(report: Report): Markup {
  const { projectName, path, toolVersion, comparison } = report;
  const method = comparison?.method === 'changed-lines' && ', by changed lines only';
  return html`<header id="masthead">
    <div>
      <p class="brand">${TOOL_NAME} <span>${toolVersion}</span></p>
      <h1>${projectName}</h1>
      <p class="scope">
        ${path !== '.' && html`<code>${path}</code>`} ${describeScan(report)}
        ${comparison && html`Compared with <code>${comparison.base}</code>${method}.`}
      </p>
    </div>
  </header>`;
}

export function overview(report: Report): Markup {
  const { findings, comparison, notices } = report;
  const counts = countByLevel(findings);
  const totals: [kind: string, label: string, count: number][] = [
    ...LEVELS.map((level): [string, string, number] => [level, `${level}s`, counts[level]]),
    ['fixable', 'with a fix', findings.filter(({ fix }) => fix).length],
  ];
  if (comparison) {
    totals.push(
      ['new', 'new', findings.filter(({ isNew }) => isNew).length],
      ['fixed', 'fixed', comparison.fixed.length],
    );
  }
  const tiles = totals.map(
    ([kind, label, count]) =>
      html`<div class="card ${count ? kind : 'zero'}">
        <dt>${label}</dt>
        <dd>${count.toLocaleString('en-US')}</dd>
      </div>`,
  );
  return html`<section class="overview" aria-label="Overview">
    <dl class="totals">${tiles}</dl>
    ${upgradeList(report)} ${notices.length > 0 && noticeList(notices)}
    <div id="charts"></div>
  </section>`;
}

export function findingsSection({ findings, hasMagentoCode, rules: ran }: Report, rules: Markup): Markup {
  if (findings.length === 0) {
    const [title, detail] = hasMagentoCode
      ? ['No findings', `${counted(ran.length, 'rule')} found nothing to report.`]
      : ['No Magento code was found', 'Check the path that was scanned.'];
    return html`<section class="card empty">
      <h2>${title}</h2>
      <p>${detail}</p>
    </section>`;
  }
  return html`<section id="findings" aria-labelledby="findings-title">
    <h2 id="findings-title">Findings</h2>
    <noscript><p class="card empty">Allow JavaScript to see where each finding is.</p></noscript>
    <div id="filters" role="search"></div>
    ${rules}
  </section>`;
}

export function subjectSection(subject: string, title: string, rules: Markup[]): Markup {
  return html`<section class="subject" data-subject="${subject}">
    <h3>${title}</h3>
    ${rules}
  </section>`;
}

export function ruleSection(
  { rule, level, findings }: RuleFindings,
  description: Markup[],
  glossary: Glossary,
): Markup {
  const fix = paragraphsOf(rule.howToFix).map((paragraph) => html`<p>${withCode(paragraph)}</p>`);
  const concepts = conceptsOf(rule, glossary).map((concept) => html`<li>${conceptLink(concept)}</li>`);
  return html`<details class="rule card ${level}" data-rule="${rule.id}" open>
    <summary>
      <h4>${withCode(rule.name)}</h4>
      <span class="rule-id">${rule.id}</span>
      <span class="count">${counted(findings.length, 'finding')}</span>
    </summary>
    <div class="guide">
      <div class="description">
        <p class="lead">${withCode(rule.shortDescription)}</p>
        ${description}
      </div>
      <div class="advice">
        ${fix.length > 0 && [html`<h5>How to fix</h5>`, fix]}
        ${
          concepts.length > 0 && [
            html`<h5>Concepts</h5>`,
            html`<ul class="concepts">
              ${concepts}
            </ul>`,
          ]
        }
      </div>
    </div>
  </details>`;
}

export function fixedSection({ comparison }: Report): Markup {
  if (!comparison?.fixed.length) return html``;
  const items = comparison.fixed.map(
    (finding) => html`<li><span class="place">${describePlace(finding)}</span> ${withCode(finding.message)}</li>`,
  );
  return foldedList('fixed', `${counted(items.length, 'finding')} fixed since ${comparison.base}`, items, false);
}

function upgradeList(report: Report): Markup {
  const summary = upgradeSummary(report);
  if (!summary) return html``;
  const items = summary.modules.map(
    (each) => html`<li><span class="place">${each.module}</span> ${describeModule(each)}</li>`,
  );
  return foldedList('note', `${summary.title}. ${summary.verdict}`, items, true);
}

function noticeList(notices: readonly Notice[]): Markup {
  const items = notices.map(
    ({ file, message }) => html`<li>${file && html`<span class="place">${file}</span>`} ${withCode(message)}</li>`,
  );
  const level = notices.some((notice) => notice.level === 'warning') ? 'warning' : 'note';
  return foldedList(
    level,
    `${counted(items.length, 'notice')} about the scan`,
    items,
    items.length <= MAX_OPEN_NOTICES,
  );
}

function foldedList(kind: string, title: string, items: Markup[], isOpen: boolean): Markup {
  return html`<details class="card aside ${kind}" ${isOpen && 'open'}>
    <summary>${title}</summary>
    <ul>
      ${items}
    </ul>
  </details>`;
}
