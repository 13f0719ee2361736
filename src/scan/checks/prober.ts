import { memoize } from '../../core/collections';
import type { Probe } from '../../core/probes';
import type { Model } from '../../model/model';
import { probesOf } from '../../model/per-model';

/** Asks the models of this analysis what those of an earlier one were asked. */
export class Prober {
  readonly asked = new Set<string>();

  constructor(private readonly models: readonly Model[]) {}

  readonly holds = (name: string, result: string): boolean => {
    this.asked.add(name);
    return this.answer(name)?.result === result;
  };

  /** What was asked, with what it rests on now. */
  renewed(): Probe[] {
    return [...this.asked].flatMap((name) => this.answer(name) ?? []);
  }

  private readonly answer = memoize((name: string): Probe | undefined => {
    try {
      return this.models.reduce<Probe | undefined>((found, model) => found ?? probesOf(model).ask(name), undefined);
    } catch {
      // The rule that asked fails too, and tells of it.
      return undefined;
    }
  });
}
