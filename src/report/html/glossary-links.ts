import { compareText } from '../../core/collections';
import { conceptsOf, type Concept, type Glossary } from '../glossary';
import { escapeHtml, splitCode } from '../plain-text';
import { html, Markup, withCode } from './markup';

/** Returns a function that turns an escaped paragraph into HTML, with code marked and each term linked once. */
export function termLinker(glossary: Glossary): (escapedText: string) => string {
  const slugs = new Map(
    [...glossary]
      .filter(([, { excludeFromAutoLink }]) => !excludeFromAutoLink)
      .flatMap(([slug, { term }]) => spellingsOf(escapeHtml(term).toLowerCase()).map((word) => [word, slug] as const)),
  );
  // Longest first, so that "around plugin" wins over "plugin". A word in a path, a name or an entity is no term.
  const words = [...slugs.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const pattern = new RegExp(`(?<![\\p{L}\\d_&#\\\\/-])(?:${words.join('|')})(?![\\p{L}\\d_\\\\/]|\\.\\w)`, 'giu');

  return (escapedText) => {
    const linked = new Set<string>();
    const link = (word: string): string => {
      const slug = slugs.get(word.toLowerCase());
      if (slug === undefined || linked.has(slug)) return word;
      linked.add(slug);
      return termLink(slug, new Markup(word)).text;
    };
    return splitCode(escapedText)
      .map(({ text, isCode }) => (isCode ? `<code>${text}</code>` : text.replace(pattern, link)))
      .join('');
  };
}

export function conceptLink({ slug, term, shortDefinition }: Concept): Markup {
  return shortDefinition ? termLink(slug, html`${term}`) : html`<span>${term}</span>`;
}

/** The definitions of the terms that `page` links to. Tooltips are read from them. */
export function glossarySection(page: Markup, glossary: Glossary): Markup {
  const slugs = [...glossary.keys()].filter((slug) => page.text.includes(`href="#term-${escapeHtml(slug)}"`));
  if (slugs.length === 0) return html``;
  const concepts = conceptsOf({ concepts: slugs }, glossary);
  concepts.sort((a, b) => compareText(a.term.toLowerCase(), b.term.toLowerCase()));
  return html`<section class="glossary" aria-labelledby="glossary-title">
    <h2 id="glossary-title">Glossary</h2>
    <dl>${concepts.map(definition)}</dl>
  </section>`;
}

function definition({ slug, term, shortDefinition, links }: Concept): Markup {
  const anchors = links
    .filter(({ url }) => /^https?:\/\//.test(url))
    .map(({ label, url }) => html` <a href="${url}" target="_blank" rel="noopener noreferrer">${label}</a>`);
  return html`<div id="term-${slug}">
    <dt>${term}</dt>
    <dd>${withCode(shortDefinition)}${anchors}</dd>
  </div>`;
}

function termLink(slug: string, label: Markup): Markup {
  return html`<a class="term" href="#term-${slug}">${label}</a>`;
}

function spellingsOf(term: string): string[] {
  return [term, /[^aeiou]y$/.test(term) ? `${term.slice(0, -1)}ies` : `${term}s`];
}

function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
