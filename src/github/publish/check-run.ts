import { randomUUID } from 'node:crypto';
import { TOOL_NAME } from '../../core/package';
import { truncate } from '../../report/plain-text';
import type { Job } from '../job';
import type { Annotation } from '../runner';
import type { Verdict } from './verdict';

// From the REST reference.
const ANNOTATIONS_PER_REQUEST = 50;
const MAX_TITLE_LENGTH = 255;

const CHECK_LEVELS = { error: 'failure', warning: 'warning', note: 'notice' } as const;

/** A check run on the head commit, also with no annotation. It is complete from the start, so a later failure cannot leave it running. */
export class CheckRun {
  /** How many of the annotations GitHub has. */
  sent = 0;

  constructor(
    private readonly job: Job,
    private readonly verdict: Omit<Verdict, 'findings'>,
  ) {}

  async publish(annotations: readonly Annotation[]): Promise<void> {
    let id: number | undefined;
    while (id === undefined || this.sent < annotations.length) {
      const batch = annotations.slice(this.sent, this.sent + ANNOTATIONS_PER_REQUEST);
      id = await (id === undefined ? this.create(batch) : this.append(id, batch));
      this.sent += batch.length;
    }
  }

  private create(batch: readonly Annotation[]): Promise<number> {
    const { api, target, event, category } = this.job;
    const name = `${TOOL_NAME} (${category})`;
    const externalId = randomUUID();
    const run = {
      name,
      head_sha: target.head,
      external_id: externalId,
      details_url: event.runUrl,
      status: 'completed',
      conclusion: this.verdict.failed ? 'failure' : this.verdict.isClean ? 'success' : 'neutral',
      output: this.output(batch),
    } as const;
    return api.writeOnce(
      async (once) => (await api.rest.checks.create({ ...once, ...run })).data.id,
      async () => {
        const { data } = await api.rest.checks.listForRef({ ...api.repo, ref: target.head, check_name: name });
        return data.check_runs.find((found) => found.external_id === externalId)?.id;
      },
    );
  }

  private append(id: number, batch: readonly Annotation[]): Promise<number> {
    const { api } = this.job;
    return api.writeOnce(
      async (once) => (await api.rest.checks.update({ ...once, check_run_id: id, output: this.output(batch) })).data.id,
      async () => {
        const { data } = await api.rest.checks.get({ ...api.repo, check_run_id: id });
        return data.output.annotations_count > this.sent ? id : undefined;
      },
    );
  }

  private output(batch: readonly Annotation[]): { title: string; summary: string; annotations: CheckAnnotation[] } {
    const summary = `The [job summary](${this.job.event.runUrl}) has the details.`;
    return { title: this.verdict.headline, summary, annotations: batch.map(checkAnnotation) };
  }
}

interface CheckAnnotation {
  path: string;
  start_line: number;
  end_line: number;
  start_column?: number;
  end_column?: number;
  annotation_level: (typeof CHECK_LEVELS)[Annotation['level']];
  title: string;
  message: string;
}

function checkAnnotation({ level, title, message, place }: Annotation): CheckAnnotation {
  return {
    path: place.file,
    start_line: place.startLine,
    end_line: place.endLine,
    start_column: place.startColumn,
    end_column: place.endColumn,
    annotation_level: CHECK_LEVELS[level],
    title: truncate(title, MAX_TITLE_LENGTH),
    message,
  };
}
