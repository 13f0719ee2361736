import type { Node } from '../../../php/node';

/** One way in which code sets a variable or a property. `at` is the variable where it is written. */
export type Write =
  | { kind: 'assigned'; at: Node; value: Node }
  /** `.=`, `+=` and the like, or a write to an element: `value` joins what the variable held. */
  | { kind: 'extended'; at: Node; value: Node; operator: string }
  /** The value or key of a `foreach`, or a destructured part. */
  | { kind: 'element' | 'key'; at: Node; source: Node }
  | { kind: 'caught'; at: Node; types: string[] }
  /** Bound by `global`, `static` or a reference. */
  | { kind: 'unknown'; at: Node };

/** How a variable is written at this place, if it is. */
export function writeAt(at: Node): Write | undefined {
  let inner: Node = at;
  let outer = at.parent;
  while (
    outer &&
    ((outer.kind === 'index' && inner === outer.target) ||
      outer.kind === 'array' ||
      (outer.kind === 'pair' && inner === outer.value))
  ) {
    inner = outer;
    outer = outer.parent;
  }
  if (outer?.kind === 'unary' && outer.operator === '&') {
    const loop = outer.parent;
    return loop?.kind === 'foreach' && loop.value === outer
      ? { kind: 'element', at, source: loop.source }
      : inner === at
        ? { kind: 'unknown', at }
        : undefined;
  }
  switch (outer?.kind) {
    case 'assign':
      if (inner !== outer.target) return undefined;
      if (outer.parent?.kind === 'construct' && outer.parent.name === 'static') return { kind: 'unknown', at };
      if (at.parent?.kind === 'index') return { kind: 'extended', at, value: outer.value, operator: '[]' };
      if (inner.kind === 'array') return { kind: 'element', at, source: outer.value };
      return outer.operator === '=' || outer.operator === '??='
        ? { kind: 'assigned', at, value: outer.value }
        : { kind: 'extended', at, value: outer.value, operator: outer.operator };
    case 'foreach':
      if (inner === outer.source || inner === outer.body) return undefined;
      if (at.parent?.kind === 'index') return { kind: 'extended', at, value: outer.source, operator: '[]' };
      return { kind: inner === outer.key ? 'key' : 'element', at, source: outer.source };
    case 'catch':
      return { kind: 'caught', at, types: outer.types.map((type) => type.name) };
    case 'construct':
      return outer.name === 'global' || outer.name === 'static' ? { kind: 'unknown', at } : undefined;
    default:
      return undefined;
  }
}
