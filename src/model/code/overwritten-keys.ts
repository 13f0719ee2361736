import type { Node } from '../../php/node';
import { alwaysPrecedes, loopsAround } from './control';
import { definitionsOf } from './definitions';

/** What `$data['key']` holds where the last write to `$data` is a sure `$data['key'] = …`. */
export function valueWrittenTo(element: Node): Node | undefined {
  if (element.kind !== 'index' || element.target.kind !== 'variable' || element.key?.kind !== 'string')
    return undefined;
  const [last] = loopsAround(element).length === 0 ? definitionsOf(element.target) : [];
  const written = last?.kind === 'extended' ? last.at.parent : undefined;
  if (written?.kind !== 'index' || written.key?.kind !== 'string' || written.key.value !== element.key.value)
    return undefined;
  const { parent } = written;
  const isSure = parent?.kind === 'assign' && parent.operator === '=' && alwaysPrecedes(parent, element);
  return isSure ? parent.value : undefined;
}
