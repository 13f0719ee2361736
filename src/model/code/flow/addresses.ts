import type { Node } from '../../../php/node';
import { calledName } from '../call-arguments';
import { originsOf } from '../definitions';

const WITH_HOST = /^https?:\/\/[^/]+\//;
const GIVES_ADDRESS = /^get\w*(Base|Api|Service|Gateway)Ur[li]$|^get\w*Endpoint$/i;

/** A text that begins with a web address. What is appended chooses a page of that host, and no file of this server. */
export function extendsWebAddress(node: Node): boolean {
  const origins = node.kind === 'concat' && node.parts[0] ? originsOf(node.parts[0]) : [];
  return (
    origins.length > 0 &&
    origins.every((origin) =>
      origin.kind === 'string' ? WITH_HOST.test(origin.value) : GIVES_ADDRESS.test(calledName(origin)),
    )
  );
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
