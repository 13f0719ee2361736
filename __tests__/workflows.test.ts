import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { parse, stringify } from 'yaml';
import { METADATA } from './support/github/run-action';
import { REPOSITORY, run, tempFolder } from './support/run-cli';

const read = (path: string) => readFileSync(join(REPOSITORY, path), 'utf8');
const filesIn = (folder: string, ending: string) =>
  readdirSync(join(REPOSITORY, folder)).flatMap((name) => (name.endsWith(ending) ? `${folder}/${name}` : []));

/** The docs also show parts of a workflow: some steps, a job, or the jobs. GitLab's examples have a `script`. */
function completed(content: string) {
  const part = parse(content);
  if (/^\s+script:/m.test(content)) return undefined;
  if (part.on) return content;
  const job = { 'runs-on': 'ubuntu-latest', ...(Array.isArray(part) ? { steps: part } : part) };
  return stringify({ on: 'push', ...(part.jobs ? part : { jobs: { job } }) });
}

const WORKFLOWS = [
  ...filesIn('.github/workflows', '.yml').map((name) => ({ name, content: read(name) })),
  ...['README.md', ...filesIn('docs', '.md')].flatMap((page) =>
    [...read(page).matchAll(/^```yaml\n([^]*?)^```/gm)].flatMap(([, text], position) => {
      const content = completed(text);
      return content ? { name: `${page}-${position + 1}.yml`, content } : [];
    }),
  ),
];

test("GitHub's parser accepts every workflow, and would refuse a wrong one", async () => {
  // The parser imports JSON in a way that only a bundler can follow.
  const outfile = join(tempFolder(), 'validate.cjs');
  buildSync({
    entryPoints: [join(__dirname, 'support/validate-workflows.mjs')],
    bundle: true,
    platform: 'node',
    outfile,
  });
  const wrong = { name: 'wrong.yml', content: read('.github/workflows/ci.yml').replace('runs-on', 'run-on') };
  const { stdout } = await run(process.execPath, [outfile], { input: JSON.stringify([wrong, ...WORKFLOWS]) });
  const [ofWrong, ...faults] = JSON.parse(stdout);
  expect(ofWrong).toContainEqual(expect.stringContaining('run-on'));
  expect(faults).toEqual(WORKFLOWS.map(() => []));
  expect(WORKFLOWS.length).toBeGreaterThan(10);
});

test.each(WORKFLOWS)('$name uses only inputs and outputs that the Action has', ({ content }) => {
  const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps ?? []);
  for (const step of steps.filter(({ uses = '' }) => /easyaudit-action@|^\.\/$/.test(uses))) {
    expect(Object.keys(METADATA.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with ?? {})));
    const outputs = [...content.matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g'))];
    expect(Object.keys(METADATA.outputs)).toEqual(expect.arrayContaining(outputs.map(([, name]) => name)));
  }
});
