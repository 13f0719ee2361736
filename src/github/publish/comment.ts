import { marker } from '../authorship';
import type { Job } from '../job';

/** GitHub refuses more than 65,536 characters. Bytes are counted, which is never less. */
const MAX_COMMENT_BYTES = 65_000;

/** Keeps one comment for the category. `render` gets the bytes it may use. */
export async function keepComment(
  job: Job,
  pull: number,
  { render, mayCreate }: { render: (maxBytes: number) => string; mayCreate: boolean },
): Promise<void> {
  const { api } = job;
  const opening = `${marker('summary', job.category)}\n`;
  const body = opening + render(MAX_COMMENT_BYTES - opening.length);
  const find = async (): Promise<{ id: number; body?: string } | undefined> => {
    const request = { ...api.repo, issue_number: pull, per_page: 100 };
    return job.authorship.find(await api.octokit.paginate(api.rest.issues.listComments, request), opening);
  };

  const existing = await find();
  if (existing) {
    if (existing.body !== body) await api.rest.issues.updateComment({ ...api.repo, comment_id: existing.id, body });
  } else if (mayCreate) {
    await api.writeOnce(
      async (once) => (await api.rest.issues.createComment({ ...once, issue_number: pull, body })).data,
      find,
    );
  }
}
