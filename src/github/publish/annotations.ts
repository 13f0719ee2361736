import { messageOf } from '../../core/errors';
import { countByLevel, LEVELS } from '../../core/level';
import type { Report, Rule } from '../../core/report';
import { oneLine } from '../../report/markdown-text';
import { truncate } from '../../report/plain-text';
import { adviceBeyond } from '../../report/rule-help';
import { counted } from '../../report/summary';
import { CheckRun } from './check-run';
import type { Located } from '../revisions/head-lines';
import type { Job } from '../job';
import type { Annotation } from '../runner';
import type { Verdict } from './verdict';

/** Twenty requests. More would use up the token's allowance on a list that nobody reads. */
const MAX_CHECK_ANNOTATIONS = 1000;
/** The runner cuts a message at 4,096 characters. */
const MAX_TEXT_LENGTH = 2000;

const CHECK_RUN = { what: 'annotate every finding through a check run', permission: 'checks: write' };

/** Makes the check run too. Goes last: the step's own warnings come out of the same ten annotations a level, and matter more. */
export async function annotate(job: Job, report: Report, verdict: Verdict, located: readonly Located[]): Promise<void> {
  const { runner, failures } = job;
  const rules = new Map(report.rules.map((rule) => [rule.id, rule]));
  const annotations = located.map((item) => annotationOf(item, rules.get(item.finding.ruleId)));

  const checkRun = new CheckRun(job, verdict);
  let refusal: unknown;
  try {
    if (!job.checkout.isForeign) await checkRun.publish(annotations.slice(0, MAX_CHECK_ANNOTATIONS));
  } catch (error) {
    refusal = error;
  }
  const rest = annotations.slice(checkRun.sent);
  const counts = countByLevel(rest);
  const fit = (): boolean => LEVELS.every((level) => counts[level] <= runner.room(level));

  // A refusal that loses nothing is not worth a warning.
  if (refusal && fit()) runner.log(`No check run was made: ${messageOf(refusal)}`);
  else if (refusal) failures.add(CHECK_RUN, refusal);
  failures.tell(runner);

  // Telling of a loss takes the place of a note.
  const room = { error: runner.room('error'), warning: runner.room('warning'), note: runner.room('note') };
  if (!fit()) room.note--;
  const shown = rest.filter(({ level }) => room[level]-- > 0);
  if (shown.length < rest.length) {
    const total = counted(annotations.length, 'finding');
    runner.tell('note', `${checkRun.sent + shown.length} of ${total} are annotated. The report files have them all.`);
  }
  for (const annotation of shown) runner.annotate(annotation);
}

function annotationOf({ finding, place, isInHead }: Located, rule: Rule | undefined): Annotation {
  const { file, startLine, endLine, startColumn, endColumn } = place;
  // GitHub takes columns on a single line only, and counts the last one in.
  const hasColumns = isInHead && startLine === endLine && finding.startLine === finding.endLine;
  const columns = hasColumns ? { startColumn, endColumn: Math.max(startColumn, endColumn - 1) } : {};
  const advice = rule && adviceBeyond(rule, [finding.message]);
  const lines = [finding.message, ...(advice ? [`Fix: ${advice}`] : [])];
  return {
    level: finding.level,
    title: rule ? `${rule.name} [${rule.id}]` : finding.ruleId,
    message: lines.map((line) => truncate(oneLine(line), MAX_TEXT_LENGTH)).join('\n'),
    place: { file, startLine, endLine, ...columns },
  };
}
