import type { FakeGitHub } from './fake-github';
import { demand, found, Refusal, type Call, type Routes } from './route';

const PULL_FILES = 3000;
const BODY_LENGTH = 65536;

const pullOf = ({ github, params }: Call) =>
  found(github.pulls.find(({ number }) => number === Number(params.pull_number ?? params.issue_number)));

const ofPull = <T extends { pull: number }>(items: T[], call: Call) =>
  items.filter(({ pull }) => pull === pullOf(call).number);

function checked(body: string) {
  demand(body.length <= BODY_LENGTH, `Body is too long (maximum is ${BODY_LENGTH} characters)`);
  return body;
}

const listings = new Map();

function filesOf({ origin }: FakeGitHub, base: string, head: string) {
  const range = [origin.git('merge-base', base, head), origin.resolve(head)!] as const;
  if (!listings.has(range.join())) listings.set(range.join(), origin.changedFiles(...range));
  return listings.get(range.join());
}

function checkPlacement(comment, files) {
  const patch: string = files.find(({ filename }) => filename === comment.path)?.patch ?? '';
  const hunks = [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)];
  const hunkOf = (line) => hunks.find(([, start, count = 1]) => line >= +start && line < +start + +count);
  demand(comment.side === 'RIGHT' && hunkOf(comment.line), 'Pull request review thread line must be part of the diff');
  if (comment.start_line === undefined) return;
  demand(comment.start_line < comment.line, 'Pull request review thread start line must precede the end line');
  demand(comment.start_side === 'RIGHT', 'start_side is required');
  demand(hunkOf(comment.start_line) === hunkOf(comment.line), 'Start line must be part of the same hunk as the line');
}

/** A pull request as the API gives it. */
function described({ origin }: FakeGitHub, pull) {
  const { head, base } = pull;
  return {
    ...pull,
    head: { ref: head.ref, sha: origin.resolve(head.source), repo: { full_name: head.repository } },
    base: { ref: base.ref, sha: origin.resolve(base.ref), repo: { full_name: 'acme/shop' } },
  };
}

/** A review comment follows its lines. Once one of them is edited it is outdated, and has no line. */
function followed(call: Call, comment) {
  if (!comment.commit_id) return comment;
  const diff = call.github.origin.git('diff', '-U0', comment.commit_id, pullOf(call).head.source, '--', comment.path);
  let line = comment.line;
  for (const [, start, removed = 1, added = 1] of diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm)) {
    const touches = +removed > 0 && +start <= comment.line && +start + +removed > (comment.start_line ?? comment.line);
    if (touches) return { ...comment, line: null, original_line: comment.line };
    if (+start < comment.line) line += +added - +removed;
  }
  return { ...comment, line, original_line: comment.line };
}

export const pullRoutes: Routes = {
  'GET /pulls/{pull_number}': ['pull-requests', (call) => described(call.github, pullOf(call))],
  'GET /pulls/{pull_number}/files': [
    'pull-requests',
    (call) => {
      const { base, head } = pullOf(call);
      return call.github.withPatches(filesOf(call.github, base.ref, head.source).slice(0, PULL_FILES));
    },
  ],
  'GET /issues/{issue_number}/comments': ['pull-requests', (call) => ofPull(call.github.comments, call)],
  'POST /issues/{issue_number}/comments': [
    'pull-requests',
    (call) => call.github.addComment(pullOf(call).number, checked(call.body.body), call.github.user),
  ],
  'PATCH /issues/comments/{comment_id}': [
    'pull-requests',
    ({ github, params, body }) => {
      const comment = found(github.comments.find(({ id }) => id === Number(params.comment_id)));
      // GitHub would allow it, which is the danger.
      demand(comment.user.login === github.user.login, `Edited a comment by ${comment.user.login}`);
      return Object.assign(comment, { body: checked(body.body) });
    },
  ],
  'GET /pulls/{pull_number}/comments': [
    'pull-requests',
    (call) => ofPull(call.github.reviewComments, call).map((comment) => followed(call, comment)),
  ],
  'POST /pulls/{pull_number}/reviews': [
    'pull-requests',
    (call) => {
      const { github, body } = call;
      const { number: pull, base } = pullOf(call);
      demand(body.event === 'COMMENT' && body.body && body.commit_id, 'A review needs event, body and commit_id');
      for (const comment of body.comments) {
        checked(comment.body);
        checkPlacement(comment, filesOf(github, base.ref, body.commit_id));
      }
      github.reviewComments.push(
        ...body.comments.map((comment) => ({ ...comment, commit_id: body.commit_id, pull, user: github.user })),
      );
      github.reviews.push({ ...body, pull });
      return { id: github.reviews.length };
    },
  ],
  'GET /pulls': [
    'pull-requests',
    ({ github, query }) =>
      github.pulls
        .filter(({ state }) => ['all', state].includes(query.get('state') ?? 'open'))
        // Without the owner, GitHub ignores the filter.
        .filter(
          ({ head }) =>
            !query.get('head')?.includes(':') || query.get('head') === `${head.repository.split('/')[0]}:${head.ref}`,
        )
        .filter(({ base }) => !query.has('base') || query.get('base') === base.ref)
        .map((pull) => described(github, pull))
        .reverse(),
  ],
  'POST /pulls': [
    'pull-requests',
    ({ github, body }) => {
      if (!github.actionsMayOpenPulls) {
        throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
      }
      const isOpen = github.pulls.some(({ state, head }) => state === 'open' && head.ref === body.head);
      demand(!isOpen, `A pull request already exists for acme:${body.head}.`);
      demand(!github.origin.isAncestor(body.head, body.base), `No commits between ${body.base} and ${body.head}`);
      return Object.assign(github.addPull(body.head, body.base), { title: body.title, body: checked(body.body) });
    },
  ],
  'PATCH /pulls/{pull_number}': ['pull-requests', (call) => Object.assign(pullOf(call), call.body)],
};
