import { once } from '../../core/collections';
import type { Report, Reporter, Rule } from '../../core/report';
import { loadGlossary } from '../glossary';
import { escapeHtml, paragraphsOf } from '../plain-text';
import { findingsBySubject, type RuleFindings } from '../summary';
import { documentOf } from './document';
import { glossarySection, termLinker } from './glossary-links';
import { html, Markup } from './markup';
import { findingsSection, fixedSection, overview, pageHeader, ruleSection, subjectSection } from './sections';

export interface HtmlReporterOptions {
  /** Of the glossary: a folder of `data/`. English where it is absent or has no such entry. */
  language?: string;
}

/** One self-contained page. */
export class HtmlReporter implements Reporter {
  readonly showsFixes: boolean = true;

  readonly #glossary;
  readonly #linker;

  constructor({ language }: HtmlReporterOptions = {}) {
    this.#glossary = once(() => loadGlossary(language));
    this.#linker = once(() => termLinker(this.#glossary()));
  }

  generate(report: Report): string {
    const subjects = findingsBySubject(report);
    const sectionOf = (group: RuleFindings): Markup =>
      ruleSection(group, this.#description(group.rule), this.#glossary());
    const rules = html`${subjects.map(({ subject, title, items }) => subjectSection(subject, title, items.map(sectionOf)))}`;
    const body = html`${pageHeader(report)}
      <main>
        ${overview(report)} ${findingsSection(report, rules)} ${fixedSection(report)}
        ${glossarySection(rules, this.#glossary())}
      </main>`;
    return documentOf(
      report,
      subjects.flatMap(({ items }) => items),
      body,
    );
  }

  /**
   * Gives the HTML inside one paragraph of a rule's long description, from its HTML-escaped text. What it returns is
   * trusted. By default it marks code and adds the glossary's tooltips.
   */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the rule is there for overrides
  renderLongDescription(escapedText: string, rule: Rule): string {
    return this.#linker()(escapedText);
  }

  #description(rule: Rule): Markup[] {
    return paragraphsOf(rule.longDescription).map(
      (paragraph) => html`<p>${new Markup(this.renderLongDescription(escapeHtml(paragraph), rule))}</p>`,
    );
  }
}
