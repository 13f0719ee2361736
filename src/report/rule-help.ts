import type { Rule } from '../core/report';
import { conceptsOf } from './glossary';
import { escapeMarkdown, markdownLink, messageMarkdown } from './markdown-text';
import { paragraphsOf } from './plain-text';

/** Why the rule matters and what to do. */
export function ruleHelpText({ longDescription, howToFix }: Rule): string {
  return paragraphsOf(howToFix ? `${longDescription}\n\nHow to fix: ${howToFix}` : longDescription).join('\n\n');
}

/** The same, followed by the rule's concepts with their definitions. */
export function ruleHelpMarkdown(rule: Rule): string {
  const fix = paragraphsOf(rule.howToFix).map(messageMarkdown).join('\n\n');
  const concepts = conceptsOf(rule).map(({ term, shortDefinition, links: [link] }) => {
    const name = link ? markdownLink(escapeMarkdown(term), link.url) : escapeMarkdown(term);
    return shortDefinition ? `- ${name}: ${messageMarkdown(shortDefinition)}` : `- ${name}`;
  });
  return [
    ...paragraphsOf(rule.longDescription).map(messageMarkdown),
    ...(fix ? [`**How to fix:** ${fix}`] : []),
    ...(concepts.length ? ['**Concepts**', concepts.join('\n')] : []),
  ].join('\n\n');
}
