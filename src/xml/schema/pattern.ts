import { Automaton, type State } from './automaton';
import { UnusableGrammar } from './grammar';

type CharacterTest = (character: string) => boolean;

const NAME_START = /[\p{L}_:]/u;
const NAME_PART = /[\p{L}\p{N}\p{M}_:.\-\u00b7]/u;
/** By the letter of their escape. Its upper case stands for all other characters. */
const CLASSES: Record<string, RegExp> = {
  d: /\p{Nd}/u,
  s: /[ \t\r\n]/,
  w: /[^\p{P}\p{Z}\p{C}]/u,
  i: NAME_START,
  c: NAME_PART,
};
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const COUNTS: Record<string, [number, number]> = { '?': [0, 1], '*': [0, Infinity], '+': [1, Infinity] };

/** Tests whole values against the patterns of XML Schema. */
export class Patterns {
  private readonly automaton = new Automaton<CharacterTest>((test, character) => test(character));
  private readonly starts = new Map<string, State<CharacterTest>>();

  matches(pattern: string, value: string): boolean {
    let state = this.starts.get(pattern);
    if (!state) this.starts.set(pattern, (state = new PatternReader(pattern, this.automaton).read()));
    for (const character of value) {
      state = this.automaton.step(state, character)?.next;
      if (!state) return false;
    }
    return state.canEnd;
  }
}

class PatternReader {
  private at = 0;

  constructor(
    private readonly pattern: string,
    private readonly automaton: Automaton<CharacterTest>,
  ) {}

  read(): State<CharacterTest> {
    const state = this.branches();
    return this.at === this.pattern.length ? state : this.fail();
  }

  private branches(): State<CharacterTest> {
    const branches: State<CharacterTest>[] = [];
    do {
      const pieces: State<CharacterTest>[] = [];
      while (!this.take(/(?=[|)]|$)/y)) pieces.push(this.counted(this.atom()));
      branches.push(this.automaton.sequence(pieces));
    } while (this.take(/\|/y));
    return this.automaton.either(branches);
  }

  private counted(atom: State<CharacterTest>): State<CharacterTest> {
    const [mark, least, comma, most] = this.take(/[?*+]|\{(\d+)(,)?(\d*)\}/y) ?? [];
    if (mark === undefined) return atom;
    const [min, max] = COUNTS[mark] ?? [Number(least), comma ? Number(most || Infinity) : Number(least)];
    return this.automaton.repeat(atom, min, max);
  }

  private atom(): State<CharacterTest> {
    if (this.take(/\(/y)) {
      const inner = this.branches();
      return this.take(/\)/y) ? inner : this.fail();
    }
    if (this.take(/(?=[?*+\]])/y)) this.fail();
    if (this.take(/\[/y)) return this.automaton.leaf(this.characterClass());
    if (this.take(/\./y)) return this.automaton.leaf((character) => character !== '\n' && character !== '\r');
    return this.automaton.leaf(this.classEscape() ?? between(this.character()));
  }

  private characterClass(): CharacterTest {
    const isNegated = this.take(/\^/y) !== undefined;
    const members: CharacterTest[] = [];
    let excluded: CharacterTest | undefined;
    while (!this.take(/\]/y)) {
      if (this.take(/-\[/y)) excluded = this.characterClass();
      else members.push(this.classEscape() ?? this.range());
    }
    return (character) => members.some((test) => test(character)) !== isNegated && !excluded?.(character);
  }

  private range(): CharacterTest {
    const first = this.character();
    return between(first, this.take(/-(?![[\]])/y) ? this.character() : first);
  }

  private classEscape(): CharacterTest | undefined {
    const [, plain, property, category] = this.take(/\\(?:([dswic])|(p)\{([LMNPZSC][a-z]?)\})/iy) ?? [];
    const letter = plain ?? property;
    if (letter === undefined) return undefined;
    const members = CLASSES[letter.toLowerCase()] ?? this.category(category ?? '');
    return (character) => members.test(character) === (letter === letter.toLowerCase());
  }

  private category(name: string): RegExp {
    try {
      return new RegExp(`\\p{${name}}`, 'u');
    } catch {
      return this.fail();
    }
  }

  private character(): number {
    const [whole = '', escaped] = this.take(/\\([nrt]|[^a-zA-Z\d])|[^\\]/uy) ?? this.fail();
    return (escaped === undefined ? whole : (CONTROLS[escaped] ?? escaped)).codePointAt(0) ?? 0;
  }

  private take(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.at;
    const match = token.exec(this.pattern) ?? undefined;
    if (match) this.at = token.lastIndex;
    return match;
  }

  private fail(): never {
    throw new UnusableGrammar(`the pattern ${this.pattern} cannot be read`);
  }
}

function between(first: number, last = first): CharacterTest {
  return (character) => {
    const code = character.codePointAt(0) ?? -1;
    return first <= code && code <= last;
  };
}
