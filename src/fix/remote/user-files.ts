import { X509Certificate } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { messageOf, UserError } from '../../core/errors';
import { asObject, asText } from '../../model/packages/composer';

const FORMAT_VERSION = 1;
const CREDENTIALS = 'credentials.json';
const CERTIFICATES = 'certificates.json';

export class NoCredentials extends UserError {}

/** EasyAudit CLI's documentation has users store the whole header. Around an empty secret, only the scheme is left. */
export function credentialsOfEnvironment(): string {
  return process.env.EASYAUDIT_AUTH?.trim().replace(/^Bearer(\s+|$)/i, '') ?? '';
}

/** `KEY:HASH`, from `EASYAUDIT_AUTH` or else from what `easyaudit auth` stored. */
export function readCredentials(): string {
  const stored = (): string | undefined => asText(read(CREDENTIALS).auth);
  const credentials = credentialsOfEnvironment() || stored();
  if (!credentials)
    throw new NoCredentials('The remote fixer needs credentials: set EASYAUDIT_AUTH, or run "easyaudit auth".');
  return checked(credentials);
}

/** Returns the file. */
export function storeCredentials(credentials: string): string {
  return write(CREDENTIALS, { auth: checked(credentials) });
}

export function trustedCertificate(host: string): string | undefined {
  return asText(asObject(read(CERTIFICATES).hosts)[host]);
}

/** Trusts a certificate for one host: the one given, or else the only one that it names. */
export function trustCertificate(file: string, wanted: string | undefined): { host: string; fingerprint: string } {
  const certificate = readCertificate(file);
  const names = [...(certificate.subjectAltName ?? '').matchAll(/(?:DNS|IP Address):([^\s,*]+)(?=,|$)/g)];
  const host = (wanted ?? (names.length === 1 ? names[0]?.[1] : undefined))?.toLowerCase();
  if (!host) throw new UserError(`${file} does not name exactly one host. Say which with --host.`);
  if (!(isIP(host) ? certificate.checkIP(host) : certificate.checkHost(host))) {
    throw new UserError(`${file} is not a certificate for ${host}.`);
  }
  write(CERTIFICATES, { hosts: { ...asObject(read(CERTIFICATES).hosts), [host]: certificate.toString() } });
  return { host, fingerprint: certificate.fingerprint256 };
}

function readCertificate(file: string): X509Certificate {
  try {
    return new X509Certificate(readFileSync(file));
  } catch (error) {
    throw new UserError(`Cannot read the certificate ${file}: ${messageOf(error)}`);
  }
}

function checked(credentials: string): string {
  if (!/^[!-9;-~]+:[!-~]+$/.test(credentials)) throw new UserError('Credentials must have the form KEY:HASH.');
  return credentials;
}

function pathOf(name: string): string {
  const { XDG_CONFIG_HOME: configured = '' } = process.env;
  return join(isAbsolute(configured) ? configured : join(homedir(), '.config'), 'easyaudit', name);
}

function read(name: string): Record<string, unknown> {
  const file = pathOf(name);
  if (!existsSync(file)) return {};
  let json: Record<string, unknown> = {};
  try {
    json = asObject(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    // The parser's message would quote the file, and with it a secret.
  }
  if (json.version !== FORMAT_VERSION) throw new UserError(`${file} is damaged, or was written by a newer release.`);
  return json;
}

/** Through a new file, so that the content is never under the permissions of an old one. */
function write(name: string, content: object): string {
  const file = pathOf(name);
  const fresh = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    rmSync(fresh, { force: true });
    writeFileSync(fresh, `${JSON.stringify({ version: FORMAT_VERSION, ...content }, null, 2)}\n`, {
      mode: 0o600,
      flag: 'wx',
    });
    renameSync(fresh, file);
  } catch (error) {
    throw new UserError(`Cannot write ${file}: ${messageOf(error)}`);
  }
  return file;
}
