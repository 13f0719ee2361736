import type { Node, NodeOf } from '../../../php/node';
import { calledName } from '../call-arguments';
import { originsOf } from '../definitions';
import { perCode } from '../routine';

const WITH_HOST = /^https?:\/\/[^/]+\//;
const QUERY_STRING = /\?\w+=/;
const GIVES_ADDRESS = /^get\w*(Base|Api|Service|Gateway)Ur[li]$|^get\w*Endpoint$/i;

/** A text that begins with a web address, or a part of a query string. It chooses a page of that host, and no file of this server. */
export function extendsWebAddress(node: Node): boolean {
  const [query] = node.parent?.kind === 'concat' ? queryStringsIn(node.parent) : [];
  if (query && query.start < node.start) return true;
  if (node.kind !== 'concat' || !node.parts[0]) return false;
  const origins = originsOf(node.parts[0]);
  return origins.length > 0 && origins.every(isWebAddress);
}

const queryStringsIn = perCode(({ parts }: NodeOf<'concat'>) =>
  parts.filter((part) => part.kind === 'string' && QUERY_STRING.test(part.value)),
);

function isWebAddress(node: Node): boolean {
  if (node.kind === 'string') return WITH_HOST.test(node.value);
  return node.kind === 'classConstant' ? /(URL|ENDPOINT)$/.test(node.name) : GIVES_ADDRESS.test(calledName(node));
}

/** The parts of an address that can choose its scheme: those before the first fixed `/`, `?` or `#`. */
export function partsBeforePath(address: Node): Node[] {
  const origins = originsOf(address);
  if (!origins.every(({ kind }) => kind === 'concat' || kind === 'string')) return [address];
  return origins.flatMap((origin) => {
    const parts = origin.kind === 'concat' ? origin.parts : [];
    const end = parts.findIndex((part) => part.kind === 'string' && /[/?#]/.test(part.value));
    return end < 0 ? parts : parts.slice(0, end);
  });
}
