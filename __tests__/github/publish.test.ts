import { existsSync, readFileSync } from 'node:fs';
import { manualRun, mergeGroup } from '../support/github/events';
import { annotated, hosted, lines, markers, PAGE, proposed, runMarked } from '../support/github/scenario';

const UPLOAD = 'POST /code-scanning/sarifs';
const COMMENT = 'POST /issues/{issue_number}/comments';
const READ_ONLY = { contents: 'read', 'pull-requests': 'read', checks: 'read', 'security-events': 'read' } as const;

const withErrors = (count = 1, options = {}) => proposed({}, { [PAGE]: lines(...markers(count)) }, options);

function expectReportFiles({ outputs }) {
  for (const format of ['sarif', 'json', 'html']) expect(existsSync(outputs[`${format}-file`])).toBe(true);
}

describe('a refusal gets one message that says what to change, and the other channels report', () => {
  test('no code scanning', async () => {
    const { github, event } = await withErrors();
    github.hasCodeScanning = false;
    const step = await runMarked(github, event);
    expect(step.warnings).toEqual([expect.stringContaining('set `upload-sarif: false`')]);
    expect(step.summary).toContain('has no code scanning');
    expect(step.outputs['sarif-id']).toBeUndefined();
    expect([github.comments.length, annotated(github).length]).toEqual([1, 1]);
  });

  test('no `checks: write`: workflow commands take over, worst first', async () => {
    const page = lines(...markers(12, 'NOTE'), ...markers(12, 'WARNING'), ...markers(12));
    const { github, event } = await proposed({}, { [PAGE]: page });
    delete github.permissions.checks;
    const step = await runMarked(github, event);
    expect(step.warnings).toEqual([expect.stringContaining('add `checks: write`')]);
    expect(step.notices).toEqual([expect.stringContaining('27 of 36 findings are annotated')]);
    expect(step.annotations[0]).toMatchObject({ name: 'error', file: PAGE, line: '25', col: '1', endColumn: '9' });
    expect(step.annotations).toHaveLength(27);
  });

  test("a fork's read-only token", async () => {
    const { github, event } = await withErrors(2, { fork: true });
    github.permissions = READ_ONLY;
    const step = await runMarked(github, event);
    expect(step).toMatchObject({ code: 1, warnings: [], annotations: [{ line: '1' }, { line: '2' }] });
    expect(step.notices).toEqual([expect.stringMatching(/upload to code scanning or comment .* from a fork/)]);
    expect(step.summary).toContain('2 new errors');
    expectReportFiles(step);
  });

  test('Dependabot', async () => {
    const { github, event } = await withErrors();
    github.permissions = READ_ONLY;
    const step = await runMarked(github, { ...event, actor: 'dependabot[bot]' });
    expect(step.warnings).toEqual([
      expect.stringMatching(/add `security-events: write`.*Dependabot/),
      expect.stringMatching(/add `pull-requests: write`.*Dependabot/),
    ]);
    expect(step.annotations).toHaveLength(1);
  });

  test('a bad token', async () => {
    const github = await hosted({ [PAGE]: 'NOTE(a)' });
    const step = await runMarked(github, manualRun(github), { inputs: { token: 'expired' } });
    expect(step).toMatchObject({ code: 0, warnings: [expect.stringContaining('`token` input')] });
  });

  test('a merge queue whose branch is gone', async () => {
    const { github } = await withErrors();
    const event = mergeGroup(github);
    const workspace = github.origin.checkout(event.sha);
    github.origin.git('update-ref', '-d', event.ref);
    const step = await runMarked(github, event, { workspace });
    expect(step).toMatchObject({ warnings: [], notices: [expect.stringContaining("queue's branch is gone")] });
  });
});

test('GitHub Enterprise Server gets the requests, and the links', async () => {
  const { github, event } = await withErrors(1, { enterprise: true });
  const step = await runMarked(github, event);
  expect(github.comments[0].body).toContain(`(https://git.example.com/acme/shop/blob/${event.head}/`);
  expect(github.comments[0].body + step.summary).not.toContain('github.com');
  expect([github.uploads.length, annotated(github).length, step.warnings]).toEqual([1, 1, []]);
});

test.each([
  [
    { processing_status: 'failed', errors: ['locationFromSarifResult: expected artifact location'] },
    'expected artifact',
  ],
  [{ processing_status: 'pending' }, 'still pending'],
])('an upload that ends as %j after its 202 is told of', async (processing, text) => {
  const { github, event } = await withErrors();
  github.processing = processing;
  github.fail('GET /code-scanning/sarifs/{sarif_id}', { status: 404 });
  const step = await runMarked(github, event, { inputs: { 'fail-on': 'never' } });
  expect(step).toMatchObject({ code: 0, warnings: [expect.stringContaining(text)] });
  expect([github.uploads.length, github.comments.length]).toEqual([1, 1]);
});

describe('rate limits', () => {
  test.each([403, 429])('as %i are waited out for as long as GitHub says', async (status) => {
    const { github, event } = await withErrors();
    const reset = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.ceil(github.now() / 1000) + 30) };
    github.fail('GET /git/trees/{tree_sha}', { status, message: 'API rate limit exceeded', headers: reset });
    github.fail(UPLOAD, { status, message: 'Slow down', headers: { 'retry-after': '20' } });
    github.fail(COMMENT, { status, message: 'You have exceeded a secondary rate limit', times: 2 });
    const step = await runMarked(github, event);
    expect(step.warnings).toEqual([]);
    expect(step.log).toMatch(/Waiting 20 s[^]*Waiting 60 s[^]*Waiting 120 s/);
    expect([github.uploads.length, github.comments.length, annotated(github).length]).toEqual([1, 1, 1]);
  });

  test('that last the hour are told once, and not waited for', async () => {
    const { github, event } = await withErrors();
    github.requestsLeft = 1;
    const step = await runMarked(github, event);
    expect(step.warnings).toEqual([expect.stringMatching(/upload .* or comment .* rate limit is used up/)]);
    expect(step).toMatchObject({ code: 1, annotations: [{ file: PAGE }] });
    expect(github.now() - Date.now()).toBeLessThan(60_000);
  });
});

describe('5xx replies', () => {
  test.each([true, false])('post nothing twice and lose nothing (took effect: %s)', async (applied) => {
    const { github, event } = await withErrors(120);
    for (const route of [COMMENT, 'POST /check-runs', 'PATCH /check-runs/{check_run_id}']) {
      github.fail(route, { status: 502, applied });
    }
    github.fail(UPLOAD, { status: 503, times: 2 });
    github.fail('GET /git/trees/{tree_sha}', { status: 500 });
    const step = await runMarked(github, event);
    expect([step.warnings, step.annotations]).toEqual([[], []]);
    expect([github.uploads.length, github.comments.length, github.checkRuns.length]).toEqual([1, 1, 1]);
    expect(annotated(github)).toEqual(markers(120).map((_, n) => `${PAGE}:${n + 1} n${n}`));
  });

  test('that persist are told of, and the report files are written', async () => {
    const { github, event } = await withErrors(55);
    for (const route of [UPLOAD, COMMENT, 'PATCH /check-runs/{check_run_id}'])
      github.fail(route, { status: 503, times: 99 });
    const step = await runMarked(github, event);
    expect(step.warnings).toEqual([expect.stringMatching(/upload .* or comment .* not available/)]);
    expect(annotated(github)).toHaveLength(50);
    expect(step.annotations.map(({ line }) => line)).toEqual(['51', '52', '53', '54', '55']);
    expectReportFiles(step);
  });
});

test('30,000 findings are cut to every limit, worst first, and each cut is told', async () => {
  const files = markers(300).map((_, n) => [`t/${n}.phtml`, lines(...markers(99, 'NOTE'), `ERROR(e${n})`)]);
  const { github, event } = await proposed({}, Object.fromEntries(files));
  const step = await runMarked(github, event);

  expect(github.uploads[0].results).toHaveLength(25_000);
  expect(github.uploads[0].results.filter(({ level }) => level === 'error')).toHaveLength(300);
  expect(JSON.parse(readFileSync(step.outputs['sarif-file'], 'utf8')).runs[0].results).toHaveLength(30_000);
  expect(step.warnings).toEqual([expect.stringContaining('25000 worst of 30000')]);
  expect(step.notices).toEqual([expect.stringMatching(/^10\d\d of 30000 findings are annotated/)]);
  expect(annotated(github).slice(0, 300).join()).not.toMatch(/ n\d/);
  for (const text of [github.comments[0].body, step.summary]) {
    expect(text.match(/^- \[/gm).length + Number(/and (\d+) more/.exec(text)[1])).toBe(30_000);
  }
  expect(github.requests.length).toBeLessThan(40);
});

test('file names and source text stay text', async () => {
  const file = 'view/::error::a ##[group] @octocat `x` | <img src=x> 100% é,#.phtml';
  const text = 'one\n::error::forged\r::add-mask::x ##[group]y @octocat | <script>z</script> ``` </details>';
  const { github, event } = await proposed({}, { [file]: `WARNING(${text})`, '::warning::b.phtml': 'NOTE(plain)' });
  delete github.permissions.checks;
  const step = await runMarked(github, event);

  expect(step.commands.map(({ name }) => name)).toEqual(['add-mask', 'warning', 'notice']);
  expect(step.annotations.map((annotation) => annotation.file)).toEqual([file, '::warning::b.phtml']);
  expect(step.log.replace(/ file=[^,]*|,file=[^,]*/g, '')).not.toContain('##[');
  for (const markdown of [github.comments[0].body, step.summary]) {
    expect(markdown).not.toMatch(/@octocat|<script|<img|<\/details>|(?<!\\)\||```/);
    const link = /\/blob\/\w+\/(view[^#]*)#L1-L2\)/.exec(markdown)![1];
    expect(decodeURIComponent(link)).toBe(file);
  }
});
