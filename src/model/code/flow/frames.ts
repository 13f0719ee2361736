import { memoize } from '../../../core/collections';
import { isVariable } from '../../../php/node';
import type { MemberCall } from '../call-graph';
import type { Routine } from '../routine';
import { HOLE } from '../strings';
import { filled, hasParameters, type Texts } from '../texts';
import { nameOf } from './field-names';
import type { Frame } from './trail';

/** A name is handed down through this many wrappers. Recursion could otherwise build names without end. */
const MOST_WRAPPERS = 6;
const KEY_OR_PATH = /^[\w./\uE000-]+$/;

/** Calls that give a method the same names share one frame, and with it one summary. */
export class Frames {
  private count = 0;
  private readonly known = memoize<Routine, Map<string, Frame>>(() => new Map());

  constructor(private readonly texts: Texts) {}

  enter(call: MemberCall, routine: Routine, caller: Frame | undefined): Frame {
    const written = this.texts.argumentsOf(call, routine);
    const handedDown = caller && written.some(hasParameters) ? caller.wrappers + 1 : 0;
    const wrappers = handedDown > MOST_WRAPPERS ? 0 : handedDown;
    const texts = written
      .map((text) => filled(text, wrappers > 0 ? caller?.texts : []))
      .map((text) => (KEY_OR_PATH.test(text) ? text : HOLE));
    const receiver = nameOf(call.target);
    const key = `${receiver} ${wrappers} ${texts.join(' ')}`;
    const frames = this.known(routine);
    const isOnThis = isVariable(call.target, 'this');
    const frame = frames.get(key) ?? { id: this.count++, routine, texts, wrappers, receiver, isOnThis };
    frames.set(key, frame);
    return frame;
  }
}
