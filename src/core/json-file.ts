import { readFileSync } from 'node:fs';
import { decode } from './encoding';
import { messageOf, UserError } from './errors';

/** Reads a JSON object that the user wrote. `what` names the file's purpose in an error; `content` stands in for it. */
export function readJsonObject(file: string, what: string, content?: Uint8Array): Record<string, unknown> {
  let json: unknown;
  try {
    json = JSON.parse(decode(content ?? readFileSync(file)).text);
  } catch (error) {
    throw new UserError(`Cannot read the ${what} ${file}: ${messageOf(error)}`);
  }
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw new UserError(`${file} must hold a JSON object.`);
  }
  return json as Record<string, unknown>;
}
