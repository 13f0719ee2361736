import { join } from 'node:path';
import { tempFolder } from '../run-cli';
import { MARKER_PROCESSOR, MODULE_FILES } from '../sample-module';
import { pullRequest } from './events';
import { FakeGitHub } from './fake-github';
import type { Files } from './origin';
import { runAction } from './run-action';

export const PAGE = 'view/frontend/templates/page.phtml';
export const OTHER = 'view/frontend/templates/other.phtml';

export const lines = (...texts: string[]) => texts.map((text) => `${text}\n`).join('');

/** Distinct lines without findings. */
export const filler = (count: number, name = 'text') => Array.from({ length: count }, (_, n) => `<p>${name} ${n}</p>`);

export const markers = (count: number, level = 'ERROR') => Array.from({ length: count }, (_, n) => `${level}(n${n})`);

export const inFolder = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

/** A repository whose main branch holds a module with these files. */
export async function hosted(files: Files = {}, options = {}) {
  const github = await FakeGitHub.start(options);
  github.origin.commit('main', { ...MODULE_FILES, ...files });
  return github;
}

/** A pull request that makes `changes` to such a repository. */
export async function proposed(files: Files, changes: Files, options = {}) {
  const github = await hosted(files, options);
  github.origin.commit('feature', changes);
  return { github, event: pullRequest(github, options) };
}

/** Runs the Action with the marker processor alone, so that the test decides every finding, and annotates them all. */
export const runMarked: typeof runAction = (github, event, options = {}) => {
  const folder = tempFolder({
    'config.json': JSON.stringify({ processorDirs: { test: 'processors' } }),
    'processors/marker.js': MARKER_PROCESSOR,
  });
  return runAction(github, event, {
    ...options,
    inputs: { config: join(folder, 'config.json'), annotations: 'true', ...options.inputs },
  });
};

/** The annotations of all check runs, as `path:line message`. */
export const annotated = (github: FakeGitHub) =>
  github.checkRuns
    .flatMap(({ annotations }) => annotations)
    .map(({ path, start_line, message }) => `${path}:${start_line} ${message.split('\n')[0]}`);
