import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { REPOSITORY, run, tempFolder } from '../run-cli';
import type { WorkflowEvent } from './events';
import { TOKEN, type FakeGitHub } from './fake-github';

export const METADATA = parse(readFileSync(join(REPOSITORY, 'action.yml'), 'utf8'));

const ANNOTATIONS_PER_LEVEL = 10;
const SUMMARY_BYTES = 1024 * 1024;

export interface StepOptions {
  inputs?: Record<string, string>;
  /** By default, a shallow checkout of the event's commit. */
  workspace?: string;
  node?: string;
  /** Where the action itself is checked out. */
  action?: string;
  env?: Record<string, string>;
}

/** Runs the built Action as a runner would, and fails the test if it broke a rule of the runner or of the API. */
export async function runAction(github: FakeGitHub, event: WorkflowEvent, options: StepOptions = {}) {
  const { workspace = github.origin.checkout(event.sha), node = process.execPath, action = REPOSITORY } = options;
  const temp = tempFolder({ 'event.json': JSON.stringify(event.payload), output: '', summary: '' });
  const inherited = Object.keys(process.env).filter((name) => name !== 'PATH');
  const env = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    ...inputVariables(options.inputs ?? {}),
    CLOCK_FILE: github.clockFile,
    GITHUB_ACTION_REF: 'v1',
    GITHUB_ACTION_REPOSITORY: 'acme/easyaudit-action',
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTOR: event.actor ?? 'developer',
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_REF: event.ref,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_RUN_ID: '77',
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_SHA: event.sha,
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temp,
    ...options.env,
    GITHUB_API_URL: github.apiUrl,
  };
  const args = ['--require', join(__dirname, 'skip-waits.cjs'), join(action, METADATA.runs.main)];
  const { code, stdout, stderr } = await run(node, args, { cwd: workspace, env });

  const commands = commandsIn(stdout);
  const outputs = outputsIn(readFileSync(env.GITHUB_OUTPUT, 'utf8'));
  const summary = readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8');
  const log = stdout.replace(/^::add-mask::.*\n/gm, '');
  const shown = commands.filter(({ name }) => ['error', 'warning', 'notice'].includes(name));
  const messages = (level) => shown.filter(({ name, file }) => name === level && !file).map(({ message }) => message);

  expect({ stderr, violations: github.violations }).toEqual({ stderr: '', violations: [] });
  expect(Object.keys(METADATA.outputs)).toEqual(expect.arrayContaining(Object.keys(outputs)));
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(SUMMARY_BYTES);
  expect(log + summary).not.toContain(TOKEN);
  for (const level of ['error', 'warning', 'notice']) {
    expect(shown.filter(({ name }) => name === level).length).toBeLessThanOrEqual(ANNOTATIONS_PER_LEVEL);
  }
  return {
    code,
    log,
    commands,
    outputs,
    summary,
    workspace,
    annotations: shown.filter(({ file }) => file),
    errors: messages('error'),
    warnings: messages('warning'),
    notices: messages('notice'),
  };
}

function inputVariables(inputs: Record<string, string>) {
  expect(Object.keys(METADATA.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  const variables = Object.entries<{ default?: string }>(METADATA.inputs).map(([name, input]) => {
    const value = inputs[name] ?? input.default ?? '';
    return [`INPUT_${name.toUpperCase()}`, value.replace('${{ github.token }}', TOKEN)];
  });
  return Object.fromEntries(variables);
}

function outputsIn(text: string): Record<string, string> {
  return Object.fromEntries(
    [...text.matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]),
  );
}

/** Reads a log as the runner does: `::name::` at the start of a line, else `##[name]` anywhere in it. */
function commandsIn(log: string): Record<string, string>[] {
  const unescape = (text: string) => text.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = '', message] = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? [];
    if (!name) return [...line.matchAll(/##\[([\w-]+)/g)].map(([, legacy]) => ({ name: legacy, message: line }));
    const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, unescape(value)]);
    return [{ ...Object.fromEntries(pairs), name, message: unescape(message) }];
  });
}
