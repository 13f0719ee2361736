import { join } from 'node:path';
import { tempFolder } from '../run-cli';
import { gitBytes, type Origin } from './origin';
import { demand, found, Refusal, type Routes } from './route';

const COMPARE_FILES = 300;

function commitOf(origin: Origin, name: string) {
  const sha = found(origin.resolve(name));
  const [tree, parents, message] = origin.git('show', '-s', '--format=%T%x00%P%x00%B', sha).split('\0');
  return { sha, tree: { sha: tree }, message, parents: (parents.match(/\w+/g) ?? []).map((sha) => ({ sha })) };
}

const refOf = (origin: Origin, ref: string) => ({ ref, object: { type: 'commit', sha: found(origin.resolve(ref)) } });

export const gitRoutes: Routes = {
  'GET /compare/{basehead}': [
    'contents',
    ({ github: { origin, withPatches }, params }) => {
      const [base, head] = params.basehead.split('...').map((name) => found(origin.resolve(name)));
      const mergeBase = origin.git('merge-base', base, head);
      const ahead = origin.git('rev-list', '--reverse', `${base}..${head}`).match(/\w+/g) ?? [];
      return {
        merge_base_commit: { sha: mergeBase },
        ahead_by: ahead.length,
        commits: ahead.slice(-250).map((sha) => ({ sha, commit: commitOf(origin, sha) })),
        files: withPatches(origin.changedFiles(mergeBase, head).slice(0, COMPARE_FILES)),
      };
    },
  ],
  'GET /git/commits/{commit_sha}': ['contents', ({ github, params }) => commitOf(github.origin, params.commit_sha)],
  'GET /git/trees/{tree_sha}': [
    'contents',
    ({ github: { origin, treeLimit }, params, query }) => {
      const sha = found(origin.resolve(`${params.tree_sha}^{tree}`));
      const recursive = query.has('recursive');
      const lines = origin.git('ls-tree', '-z', ...(recursive ? ['-r', '-t'] : []), sha).split('\0');
      const tree = lines.slice(0, -1).map((line) => {
        const [, mode, type, sha, path] = /^(\d+) (\w+) (\w+)\t(.*)$/s.exec(line)!;
        return { mode, type, sha, path };
      });
      const truncated = recursive && tree.length > treeLimit;
      return { sha, truncated, tree: truncated ? tree.slice(0, treeLimit) : tree };
    },
  ],
  'GET /git/blobs/{file_sha}': [
    'contents',
    ({ github: { origin }, params }) => {
      const bytes = gitBytes(origin.folder, ['cat-file', 'blob', found(origin.resolve(params.file_sha))]);
      return { sha: params.file_sha, encoding: 'base64', content: bytes.toString('base64').replace(/.{60}/g, '$&\n') };
    },
  ],
  'GET /git/ref/{ref}': ['contents', ({ github, params }) => refOf(github.origin, `refs/${params.ref}`)],
  'POST /git/blobs': [
    'contents',
    ({ github: { origin }, body }) => {
      const bytes = Buffer.from(body.content, body.encoding === 'base64' ? 'base64' : 'utf8');
      return { sha: storeBlob(origin, bytes) };
    },
  ],
  'POST /git/trees': [
    'contents',
    ({ github: { origin }, body }) => {
      const index = { GIT_INDEX_FILE: join(tempFolder(), 'index') };
      if (body.base_tree) {
        demand(origin.git('cat-file', '-t', body.base_tree) === 'tree', 'base_tree is not a valid tree oid');
        gitBytes(origin.folder, ['read-tree', body.base_tree], undefined, index);
      }
      const entries = body.tree.map(({ path, mode, sha, content }) => {
        demand((sha === undefined) !== (content === undefined), 'Must supply either tree.sha or tree.content');
        if (path.startsWith('.github/workflows/')) throw new Refusal(403, 'Resource not accessible by integration');
        if (sha === null) return `0 ${'0'.repeat(40)}\t${path}\0`;
        return `${mode} ${sha ?? storeBlob(origin, content)}\t${path}\0`;
      });
      gitBytes(origin.folder, ['update-index', '-z', '--index-info'], entries.join(''), index);
      return { sha: gitBytes(origin.folder, ['write-tree'], undefined, index).toString().trim() };
    },
  ],
  'POST /git/commits': [
    'contents',
    ({ github: { origin, user }, body }) => {
      demand(!body.author && !body.committer, 'A custom author leaves the commit unsigned');
      const parents = (body.parents ?? []).flatMap((parent) => ['-p', parent]);
      const identity = { GIT_AUTHOR_NAME: user.login, GIT_COMMITTER_NAME: user.login };
      const sha = gitBytes(origin.folder, ['commit-tree', body.tree, ...parents], body.message, identity);
      return commitOf(origin, sha.toString().trim());
    },
  ],
  'POST /git/refs': [
    'contents',
    ({ github: { origin }, body }) => {
      demand(body.ref.startsWith('refs/heads/'), 'Reference name must start with refs/heads/');
      if (origin.resolve(body.ref)) throw new Refusal(422, 'Reference already exists');
      origin.git('update-ref', body.ref, body.sha);
      return refOf(origin, body.ref);
    },
  ],
  'PATCH /git/refs/{ref}': [
    'contents',
    ({ github: { origin }, params, body }) => {
      const ref = `refs/${params.ref}`;
      if (!origin.resolve(ref)) throw new Refusal(422, 'Reference does not exist');
      if (!body.force && !origin.isAncestor(ref, body.sha)) throw new Refusal(422, 'Update is not a fast forward');
      origin.git('update-ref', ref, body.sha);
      return refOf(origin, ref);
    },
  ],
};

function storeBlob(origin: Origin, content: string | Uint8Array) {
  return gitBytes(origin.folder, ['hash-object', '-w', '--stdin'], content).toString().trim();
}
