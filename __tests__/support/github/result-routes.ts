import { gunzipSync } from 'node:zlib';
import { demand, found, Refusal, type Call, type Routes } from './route';

const UPLOAD_BYTES = 10_000_000;

/** The rules of "SARIF support for code scanning". GitHub applies most of them after accepting the upload. */
function checkSarif(log) {
  demand(log.$schema && log.version === '2.1.0' && log.runs.length <= 20, 'Invalid SARIF log', 400);
  for (const { tool, results, automationDetails, invocations = [] } of log.runs) {
    demand(tool.driver.name && results.length <= 25_000 && tool.driver.rules.length <= 25_000, 'Run over limits');
    demand(automationDetails?.id.endsWith('/'), 'The category is what precedes the last slash');
    demand(!invocations.some(({ executionSuccessful }) => !executionSuccessful), 'Unsuccessful execution');
    for (const { id, name = '', shortDescription, fullDescription, help, properties = {} } of tool.driver.rules) {
      demand(id && help.text && name.length <= 255 && (properties.tags ?? []).length <= 20, `Invalid rule ${id}`);
      for (const { text } of [shortDescription, fullDescription]) demand(text && text.length <= 1024, `Text of ${id}`);
      const severity = properties['security-severity'] ?? '1';
      demand(typeof severity === 'string' && Number(severity) > 0, `Invalid security-severity of ${id}`);
    }
    for (const { message, locations, relatedLocations = [], partialFingerprints } of results) {
      demand(message.text && partialFingerprints.primaryLocationLineHash, 'A result lacks a message or fingerprint');
      demand(locations.length > 0 && locations.length + relatedLocations.length <= 1000, 'Locations over limits');
      const { artifactLocation, region } = locations[0].physicalLocation;
      demand(/^(?!\/|\.\.\/|[^/]*:)[\w\-.~!$&'()*+,;=:@/%]+$/.test(artifactLocation.uri), 'Invalid artifact URI');
      demand(region.startLine >= 1 && region.endLine >= region.startLine, 'Invalid region');
    }
  }
}

/** Code scanning's own check: it judges a security alert by its rule's severity, and any other by its level. */
export function failsCodeScanning({ log, results }) {
  return results
    .filter(({ baselineState }) => baselineState !== 'unchanged')
    .some(({ ruleId, level }) => {
      const severity = log.runs[0].tool.driver.rules.find(({ id }) => id === ruleId).properties['security-severity'];
      return severity === undefined ? level === 'error' : Number(severity) >= 7;
    });
}

function codeScanning({ github }: Call) {
  if (!github.hasCodeScanning) {
    throw new Refusal(403, 'Code Security must be enabled for this repository to use code scanning.');
  }
  return github.uploads;
}

function addOutput(run, { output }) {
  for (const { start_line, end_line, start_column, end_column, message, title = '' } of output.annotations ?? []) {
    demand(start_line >= 1 && end_line >= start_line, 'Invalid annotation lines');
    demand(start_line === end_line || (start_column ?? end_column) === undefined, 'Columns need a single line');
    demand(Buffer.byteLength(message) <= 64_000 && title.length <= 255, 'Annotation text is too long');
  }
  run.annotations.push(...(output.annotations ?? []));
  run.output = { title: output.title, summary: output.summary, annotations_count: run.annotations.length };
  return run;
}

const checkRunOf = ({ github, params }: Call) => found(github.checkRuns[Number(params.check_run_id) - 1]);

export const resultRoutes: Routes = {
  'POST /code-scanning/sarifs': [
    'security-events',
    (call) => {
      const { github, body } = call;
      const uploads = codeScanning(call);
      demand(body.sarif.length <= UPLOAD_BYTES, 'Payload too large', 413);
      const tip = github.origin.resolve(body.ref);
      if (!tip) throw new Refusal(404, `ref '${body.ref}' not found in this repository`);
      demand(github.origin.isAncestor(body.commit_sha, tip), `${body.commit_sha} is not on ${body.ref}`);
      const log = JSON.parse(gunzipSync(Buffer.from(body.sarif, 'base64')).toString());
      checkSarif(log);
      const id = `upload-${uploads.length + 1}`;
      uploads.push({ id, ref: body.ref, commit: body.commit_sha, log, results: log.runs[0].results, polls: 0 });
      return { id, url: `${github.apiUrl}/repos/acme/shop/code-scanning/sarifs/${id}` };
    },
  ],
  'GET /code-scanning/sarifs/{sarif_id}': [
    'security-events',
    (call) => {
      const upload = found(codeScanning(call).find(({ id }) => id === call.params.sarif_id));
      return upload.polls++ === 0 ? { processing_status: 'pending' } : call.github.processing;
    },
  ],
  'POST /check-runs': [
    'checks',
    ({ github, body }) => {
      if (github.user.type !== 'Bot') throw new Refusal(403, 'You must authenticate via a GitHub App.');
      demand(github.origin.resolve(body.head_sha), `No commit found for SHA: ${body.head_sha}`);
      demand(body.status !== 'completed' || body.conclusion, 'A completed check run needs a conclusion');
      const run = addOutput({ ...body, id: github.checkRuns.length + 1, annotations: [] }, body);
      github.checkRuns.push(run);
      return run;
    },
  ],
  'PATCH /check-runs/{check_run_id}': ['checks', (call) => addOutput(checkRunOf(call), call.body)],
  'GET /check-runs/{check_run_id}': ['checks', checkRunOf],
  'GET /commits/{ref}/check-runs': [
    'checks',
    ({ github, params, query }) => {
      const runs = github.checkRuns.filter(
        (run) => run.head_sha === params.ref && run.name === query.get('check_name'),
      );
      return { total_count: runs.length, check_runs: runs };
    },
  ],
};
