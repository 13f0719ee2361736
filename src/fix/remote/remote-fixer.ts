import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import { messageOf, UserError } from '../../core/errors';
import type { JsonValue } from '../../core/finding';
import { asObject, asText } from '../../model/packages/composer';
import { type Fixer, OutOfCredits, type PatchFormat, ServiceRefusal } from '../fixer';
import { CLIENT, type Endpoint, post, type Reply } from './transport';
import { readCredentials, trustedCertificate } from './user-files';

const DEFAULT_TIMEOUT_S = 120;
const RETRIES = 2;
const LONGEST_WAIT_S = 120;
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;

/** A failure that may pass. `waitS` is set when the server asked for a pause, and so did no work. */
class PassingFailure extends UserError {
  constructor(
    message: string,
    readonly waitS?: number,
  ) {
    super(message);
  }
}

/** The client of a service that speaks EasyAudit's protocol. */
export class RemoteFixer implements Fixer {
  private readonly endpoint: Endpoint;
  private isOutOfCredits = false;
  /** The service may know the project under another id than the one that we made from its name. */
  private assignedProjectId: string | undefined;
  /** As of the last reply that said so. */
  creditsLeft: number | undefined;

  constructor(address: string, timeoutS = DEFAULT_TIMEOUT_S) {
    const url = URL.canParse(address) ? new URL(address.replace(/\/*$/, '/')) : undefined;
    const host = url?.hostname.replace(/^\[|\]$/g, '') ?? '';
    if (
      !url ||
      url.username ||
      url.password ||
      (url.protocol !== 'https:' && !(url.protocol === 'http:' && LOOPBACK.test(host)))
    ) {
      throw new UserError(
        "The fixer's URL must begin with https://, unless it is on this machine, and must hold no password.",
      );
    }
    this.endpoint = {
      url,
      credentials: readCredentials(),
      certificate: trustedCertificate(host),
      timeoutMs: timeoutS * 1000,
    };
  }

  async getAllowedTypes(): Promise<Record<string, number | true>> {
    const { types } = await this.call('api/allowed-types', {}, 'free');
    const costs = Object.entries(asObject(types)).map(([rule, cost]) => [rule, cost === true || Number(cost)] as const);
    if (typeof types !== 'object' || costs.some(([, cost]) => cost !== true && !(cost >= 0)))
      throw this.invalid('types');
    return Object.fromEntries(costs);
  }

  async getRemainingCredits(projectId: string): Promise<number> {
    const { credits, project_id: assigned } = await this.call(
      'api/get-remaining-credit',
      { project_id: projectId },
      'free',
    );
    if (credits === null || !Number.isFinite(Number(credits))) throw this.invalid('credits');
    this.assignedProjectId = asText(assigned) || undefined;
    return Number(credits);
  }

  async requestFileFix(
    path: string,
    content: string,
    rules: Readonly<Record<string, JsonValue>>,
    projectId: string,
    format: PatchFormat,
  ): Promise<{ diff: string }> {
    if (this.isOutOfCredits) throw new OutOfCredits('The credits ran out.');
    const payload = { project_id: this.assignedProjectId ?? projectId, format, files: { [path]: { content, rules } } };
    const reply = await this.call('api/instant-pr', payload, 'paid');
    if (typeof reply.credits_remaining === 'number') this.creditsLeft = reply.credits_remaining;
    this.isOutOfCredits = reply.status === 'partial';
    const diffs = Object.entries(asObject(reply.diffs));
    if (this.isOutOfCredits && diffs.length === 0) throw new OutOfCredits('The credits ran out.');
    // A diff for another file is handed on under that file's name, so that the check of the diff refuses it.
    return {
      diff: diffs
        .map(([name, diff]) => (name === path ? '' : `--- ${name}\n+++ ${name}\n`) + (asText(diff) ?? ''))
        .join(''),
    };
  }

  /** A paid call is repeated only after a 429: after anything else it may have been charged. */
  private call(path: string, payload: object, price: 'free' | 'paid'): Promise<Record<string, unknown>> {
    const attempt = async (): Promise<Record<string, unknown>> => {
      const reply = await post(this.endpoint, path, payload).catch((error: unknown) => {
        throw this.unreachable(error, price);
      });
      return this.accepted(reply, price);
    };
    return pRetry(attempt, {
      retries: RETRIES,
      minTimeout: 250,
      async shouldRetry({ error }) {
        if (!(error instanceof PassingFailure)) return false;
        if (error.waitS !== undefined) await sleep(error.waitS * 1000);
        return error.waitS !== undefined || price === 'free';
      },
    });
  }

  private accepted({ status, json, retryAfter }: Reply, price: 'free' | 'paid'): Record<string, unknown> {
    if (status === 200 && (json.status === 'success' || (price === 'paid' && json.status === 'partial'))) return json;
    if (status === 401 || status === 403)
      throw new ServiceRefusal(`The remote fixer did not accept the credentials (${status}).`);
    if (status === 402) throw new OutOfCredits('The credits ran out.');
    if (status === 426) {
      const needed = this.quoted(json.minimum_version);
      throw new ServiceRefusal(
        `The remote fixer needs client version ${needed} or later, and this is ${CLIENT}. It may accept only its own client.`,
      );
    }
    if (status === 429) {
      const asked = Number(json.retry_after ?? retryAfter);
      const waitS = asked >= 0 ? asked : LONGEST_WAIT_S / 2;
      const limited = `The remote fixer limits requests. Try again in ${waitS} s.`;
      throw waitS > LONGEST_WAIT_S ? new ServiceRefusal(limited) : new PassingFailure(limited, waitS);
    }
    const detail = json.message ?? json.error;
    const message = `The remote fixer answered ${status}${detail ? ` (${this.quoted(detail)})` : ''} without a result.`;
    throw status >= 500 ? new PassingFailure(message + charged(price)) : new UserError(message);
  }

  private unreachable(error: unknown, price: 'free' | 'paid'): UserError {
    const message = `The remote fixer at ${this.endpoint.url.host} failed: ${this.quoted(messageOf(error))}.`;
    return /CERT|SIGNATURE/.test((error as NodeJS.ErrnoException).code ?? '')
      ? new UserError(`${message} To trust a self-signed certificate, run "easyaudit activate-self-signed".`)
      : new PassingFailure(message + charged(price));
  }

  private invalid(field: string): UserError {
    return new UserError(`The reply of the remote fixer has no valid "${field}".`);
  }

  /** A server may echo what it was sent. */
  private quoted(text: unknown): string {
    const secrets = this.endpoint.credentials.split(':').filter(Boolean);
    return secrets
      .reduce((rest, secret) => rest.replaceAll(secret, '***'), asText(text) ?? JSON.stringify(text) ?? '?')
      .slice(0, 300);
  }
}

function charged(price: 'free' | 'paid'): string {
  return price === 'paid' ? ' The call may have been charged, so it was not repeated.' : '';
}
