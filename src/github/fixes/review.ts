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

/** Posts, as one review, the suggestions that it does not have. Returns how many the pull request now has of these. */
export async function suggest(job: Job, pull: number, suggestions: readonly Suggestion[]): Promise<number> {
  const { api } = job;
  if (suggestions.length === 0) return 0;
  const fresh = await notYetMade(job, pull, suggestions);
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
      async () => (await notYetMade(job, pull, suggestions)).length < fresh.length || undefined,
    );
  }
  return suggestions.length - fresh.length + batch.length;
}

/** Copies of a line share a key, so each post stands for one suggestion: that on its line, if there is one. */
async function notYetMade(job: Job, pull: number, suggestions: readonly Suggestion[]): Promise<Suggestion[]> {
  const { api, authorship } = job;
  const request = { ...api.repo, pull_number: pull, per_page: 100 };
  // An outdated comment has no line, and its suggestion can no longer be accepted.
  const posts = new Set(
    (await api.octokit.paginate(api.rest.pulls.listReviewComments, request)).filter(({ line }) => line),
  );
  const fresh = new Set(suggestions);
  for (const onAnyLine of [false, true]) {
    for (const suggestion of fresh) {
      const candidates = [...posts].filter(({ line }) => onAnyLine || line === suggestion.endLine);
      const post = await authorship.find(candidates, markerOf(suggestion));
      if (post && posts.delete(post)) fresh.delete(suggestion);
    }
  }
  return [...fresh];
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
