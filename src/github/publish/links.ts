import { builtinProcessors } from 'builtin:processors';
import { once } from '../../core/collections';
import type { Place } from '../../core/finding';
import { TOOL_NAME } from '../../core/package';
import type { Rule } from '../../core/report';
import { encodePath, inlineCode, markdownLink } from '../../report/markdown-text';
import { ruleAnchor } from '../../report/rule-help';
import { describePlace } from '../../report/summary';
import { knownRules } from '../../scan/rule-ids';
import { branchOf } from '../event';
import type { Job } from '../job';

export type Context = Pick<Job, 'event' | 'target' | 'category'>;

const builtinIds = once(() => new Set(knownRules(builtinProcessors).map(({ id }) => id)));

export function permalink({ event }: Context, commit: string, place: Place): string {
  const lines = place.endLine > place.startLine ? `L${place.startLine}-L${place.endLine}` : `L${place.startLine}`;
  const url = `${event.repositoryUrl}/blob/${commit}/${encodePath(place.file)}#${lines}`;
  return markdownLink(inlineCode(describePlace(place)), url);
}

/** A page of the manual of the release that runs. */
export function manualLink({ event }: Context, label: string, page: string): string {
  return event.actionUrl ? markdownLink(label, `${event.actionUrl}/docs/${page}`) : label;
}

export function ruleLink(job: Context, { id, subject }: Pick<Rule, 'id' | 'subject'>): string {
  return builtinIds().has(id)
    ? manualLink(job, inlineCode(id), `rules/${subject}.md#${ruleAnchor(id)}`)
    : inlineCode(id);
}

export function alertsUrl({ event, target: { pull, ref } }: Context): string {
  const branch = pull?.baseBranch ?? branchOf(ref);
  const query = ['is:open', `tool:${TOOL_NAME}`, ...(branch ? [`branch:${branch}`] : [])].join(' ');
  return `${event.repositoryUrl}/security/code-scanning?${new URLSearchParams({ query }).toString()}`;
}
