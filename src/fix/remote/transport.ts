import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { rootCertificates } from 'node:tls';
import { TOOL_VERSION } from '../../core/package';
import { asObject } from '../../model/packages/composer';

export const CLIENT = `easyaudit-action/${TOOL_VERSION}`;

const MAX_REPLY_BYTES = 32 * 1024 * 1024;

export interface Endpoint {
  /** Ends in a slash. */
  url: URL;
  credentials: string;
  /** Trusted beside the usual authorities. */
  certificate?: string;
  timeoutMs: number;
}

export interface Reply {
  status: number;
  /** Empty unless the reply is a JSON object. */
  json: Record<string, unknown>;
  retryAfter?: string;
}

/** One POST. It follows no redirect, which could lead the credentials and the code to another host. */
export function post(
  { url, credentials, certificate, timeoutMs }: Endpoint,
  path: string,
  payload: object,
): Promise<Reply> {
  const headers = {
    authorization: `Bearer ${credentials}`,
    'content-type': 'application/json',
    accept: 'application/json',
    'user-agent': CLIENT,
    // The protocol's version header, under our name: we do not pose as EasyAudit CLI.
    'x-cli-version': CLIENT,
  };
  const signal = AbortSignal.timeout(timeoutMs);
  // Without an agent no connection is reused, so none turns out to be closed in the middle of a paid call.
  const options = {
    method: 'POST',
    headers,
    signal,
    agent: false,
    ca: certificate && [...rootCertificates, certificate],
  };
  return new Promise((resolve, reject) => {
    const fail = (error: Error): void =>
      reject(signal.aborted ? new Error(`no answer in ${timeoutMs / 1000} s`) : error);
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(
      new URL(path, url),
      options,
      (response) => {
        const chunks: Buffer[] = [];
        let size = 0;
        response.on('error', fail).on('data', (chunk: Buffer) => {
          chunks.push(chunk);
          if ((size += chunk.length) > MAX_REPLY_BYTES) response.destroy(new Error('the reply is too large'));
        });
        response.on('end', () => {
          const retryAfter = response.headers['retry-after'];
          resolve({ status: response.statusCode ?? 0, json: parsed(Buffer.concat(chunks)), retryAfter });
        });
      },
    );
    request.on('error', fail).end(JSON.stringify(payload));
  });
}

function parsed(body: Buffer): Record<string, unknown> {
  try {
    return asObject(JSON.parse(body.toString()));
  } catch {
    return {};
  }
}
