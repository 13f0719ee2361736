import type { Rule } from '../core/report';
import { conceptsOf } from './glossary';
import { escapeMarkdown, markdownLink, messageMarkdown } from './markdown-text';
import { paragraphsOf } from './plain-text';

const REPEATED_SHARE = 0.4;
const INSTRUCTION =
  /(^|[.:] )(Add|Call|Check|Correct|Declare|Escape|Give|Implement|Import|Inject|Load|Make|Move|Pass|Put|Remove|Rename|Replace|Return|Set|Use|Write) /;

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

/** The heading of a rule in the reference, as GitHub names it. */
export function ruleAnchor(id: string): string {
  return id.toLowerCase().replace(/[^\w-]/g, '');
}

/** How to fix the rule's findings, unless each of these messages gives an instruction itself or says most of it. */
export function adviceBeyond({ howToFix }: Rule, messages: readonly string[]): string | undefined {
  const advice = [...stemsOf(howToFix)];
  const repeats = (message: string): boolean => {
    const said = stemsOf(message);
    return (
      INSTRUCTION.test(message) || advice.filter((stem) => said.has(stem)).length >= advice.length * REPEATED_SHARE
    );
  };
  return messages.every(repeats) ? undefined : howToFix;
}

/** Short words say little, and the ends of long ones vary. */
function stemsOf(text: string): Set<string> {
  return new Set((text.toLowerCase().match(/[a-z]{4,}/g) ?? []).map((word) => word.slice(0, 5)));
}
