import { TOOL_NAME } from '../../core/package';
import { codeFence, messageMarkdown } from '../../report/markdown-text';
import { truncate } from '../../report/plain-text';
import { counted } from '../../report/summary';
import { marker } from '../authorship';
import type { Job } from '../job';
import type { Suggestion } from './suggestions';

/** Larger reviews trip GitHub's abuse limits. */
const MAX_COMMENTS = 30;
const MAX_DESCRIPTION_LENGTH = 1000;

/** Posts, as one review, the suggestions that were never made. Returns how many the pull request now has of these. */
export async function suggest(job: Job, pull: number, suggestions: readonly Suggestion[]): Promise<number> {
  const { api } = job;
  const notYetMade = async (wanted: readonly Suggestion[]): Promise<Suggestion[]> => {
    const request = { ...api.repo, pull_number: pull, per_page: 100 };
    const posts = await api.octokit.paginate(api.rest.pulls.listReviewComments, request);
    const fresh = [];
    for (const suggestion of wanted)
      if (!(await job.authorship.find(posts, markerOf(suggestion)))) fresh.push(suggestion);
    return fresh;
  };
  if (suggestions.length === 0) return 0;
  const fresh = await notYetMade(suggestions);
  const batch = fresh.slice(0, MAX_COMMENTS);

  if (batch.length > 0) {
    const review = {
      pull_number: pull,
      commit_id: job.target.head,
      event: 'COMMENT' as const,
      body: `${TOOL_NAME} suggests ${counted(batch.length, 'change')}.`,
      comments: batch.map(commentOf),
    };
    await api.writeOnce(
      (once) => api.rest.pulls.createReview({ ...once, ...review }).then(() => true),
      async () => (await notYetMade(batch)).length === 0 || undefined,
    );
  }
  return suggestions.length - fresh.length + batch.length;
}

function markerOf({ key }: Suggestion): string {
  return marker('suggestion', key);
}

interface ReviewComment {
  path: string;
  body: string;
  line: number;
  side: string;
  start_line?: number;
  start_side?: string;
}

function commentOf(suggestion: Suggestion): ReviewComment {
  const { file, startLine, endLine, descriptions, replacement } = suggestion;
  const why = messageMarkdown(truncate(descriptions.join(' '), MAX_DESCRIPTION_LENGTH));
  return {
    path: file,
    body: `${markerOf(suggestion)}\n${why}\n\n${codeFence(replacement, 'suggestion')}`,
    line: endLine,
    side: 'RIGHT',
    ...(startLine < endLine && { start_line: startLine, start_side: 'RIGHT' }),
  };
}
