import { distance } from 'fastest-levenshtein';

/** ` Did you mean "x"?` for the candidate that a misspelt word most likely stands for, or nothing if none is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const typed = word.toLowerCase();
  const limit = Math.max(2, Math.floor(typed.length / 3));
  let best: { candidate: string; cost: number } | undefined;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const isPart = typed.length > 3 && known.includes(typed);
    if (!isPart && Math.abs(known.length - typed.length) > limit) continue;
    const cost = Math.min(distance(typed, known), isPart ? limit : Infinity);
    if (cost <= limit && cost < (best?.cost ?? Infinity)) best = { candidate, cost };
  }
  return best ? ` Did you mean "${best.candidate}"?` : '';
}
