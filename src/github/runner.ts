import * as core from '@actions/core';
import type { Finding, Place } from '../core/finding';
import type { Level } from '../core/level';
import { TOOL_NAME } from '../core/package';
import type { Notice } from '../core/report';
import { inertLine } from '../report/log-text';

// actions/runner drops a step's further annotations without a word.
const ANNOTATIONS_PER_LEVEL = 10;

const COMMANDS = { error: core.error, warning: core.warning, note: core.notice };

export interface Annotation extends Pick<Finding, 'level' | 'message'> {
  title: string;
  place: Pick<Place, 'file' | 'startLine' | 'endLine'> & Partial<Place>;
}

/** The step's link to the runner. All text that goes through it is made harmless. */
export class Runner {
  /** What the step had to say about itself, for the job summary. */
  readonly notices: Notice[] = [];
  // One error is kept for the verdict.
  private readonly annotationsLeft: Record<Level, number> = {
    error: ANNOTATIONS_PER_LEVEL - 1,
    warning: ANNOTATIONS_PER_LEVEL,
    note: ANNOTATIONS_PER_LEVEL,
  };

  input(name: string): string {
    return core.getInput(name);
  }

  setOutputs(outputs: Readonly<Record<string, string | number | undefined>>): void {
    for (const [name, value] of Object.entries(outputs)) if (value !== undefined) core.setOutput(name, value);
  }

  mask(secret: string | undefined): void {
    if (secret) core.setSecret(secret);
  }

  log(line: string): void {
    core.info(inertLine(line));
  }

  /** Shows a message on the run's page and in the job summary. */
  tell(level: Notice['level'], message: string): void {
    this.notices.push({ level, message });
    if (this.room(level) === 0) return this.log(message);
    this.annotationsLeft[level]--;
    COMMANDS[level](inertLine(message), { title: TOOL_NAME });
  }

  /** How many more annotations of this level the runner will show. */
  room(level: Level): number {
    return this.annotationsLeft[level];
  }

  annotate({ level, title, message, place }: Annotation): void {
    this.annotationsLeft[level]--;
    COMMANDS[level](message.split('\n').map(inertLine).join('\n'), { title: inertLine(title), ...place });
  }

  async writeSummary(markdown: string): Promise<void> {
    if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(markdown, true).write();
  }

  fail(message: string): void {
    core.setFailed(message.split('\n').map(inertLine).join('\n'));
  }
}
