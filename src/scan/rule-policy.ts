import { builtinProcessors } from 'builtin:processors';
import { compareText, memoize } from '../core/collections';
import { UserError } from '../core/errors';
import type { Finding } from '../core/finding';
import type { Level } from '../core/level';
import type { Rule } from '../core/report';
import { type Processor, rulesOf } from '../model/processor';
import type { RuleSettings, ScanOptions } from './options';
import { findRuleId, knownRules, resolveRuleId, resolveSelection } from './rule-ids';

type Setting = Level | 'off';

interface Layer {
  matches: (path: string) => boolean;
  settings: ReadonlyMap<string, Setting>;
}

/** Which rules run on which files, and at what level: the preset, `rules`, each override, then the selection. */
export class RulePolicy {
  /** The rules that are on for at least some files, by id. */
  readonly active: Rule[];

  private constructor(
    readonly processors: readonly Processor[],
    /** The rules that may be named: a built-in one stays valid where custom processors replace it. */
    readonly nameable: readonly Rule[],
    private readonly general: ReadonlyMap<string, Setting>,
    private readonly overrides: readonly Layer[],
    /** The rules that `onlyRules` and `skipRules` leave out. */
    readonly unselected: ReadonlySet<string>,
  ) {
    this.active = knownRules(processors)
      .filter(({ id }) => !unselected.has(id))
      .filter(
        ({ id }) =>
          general.get(id) !== 'off' || overrides.some(({ settings }) => (settings.get(id) ?? 'off') !== 'off'),
      )
      .sort((a, b) => compareText(a.id, b.id));
  }

  static async open(options: ScanOptions): Promise<RulePolicy> {
    const {
      processors = builtinProcessors,
      preset,
      rules = {},
      overrides = [],
      onlyRules = [],
      skipRules = [],
    } = options;
    const own = knownRules(processors);
    const twin = own.find((rule, at) => own.findIndex(({ id }) => id === rule.id) < at);
    if (twin) throw new UserError(`Two processors declare the rule "${twin.id}".`);

    const nameable = nameableRules(processors);
    const resolve = (settings: RuleSettings): Map<string, Setting> =>
      new Map(Object.entries(settings).map(([id, setting]) => [resolveRuleId(id, nameable), setting]));
    const leftOut = own.filter(({ optIn }) => optIn && preset !== 'all').map(({ id }) => [id, 'off'] as const);
    const layers = overrides.map(async (entry) => ({
      settings: resolve(entry.rules),
      matches: await pathMatcher(entry.files),
    }));
    const general = new Map([...leftOut, ...resolve(rules)]);
    for (const id of onlyRules.flatMap((name) => findRuleId(name, nameable) ?? [])) {
      if (general.get(id) === 'off') general.delete(id);
    }
    const only = resolveSelection(onlyRules, nameable);
    const skipped = resolveSelection(skipRules, nameable);
    const unselected = own
      .map(({ id }) => id)
      .filter((id) => skipped.has(id) || (onlyRules.length > 0 && !only.has(id)));
    return new RulePolicy(processors, nameable, general, await Promise.all(layers), new Set(unselected));
  }

  /** What the user chose for a rule in a file. Without a choice, the finding keeps the level that its processor gave. */
  setting(ruleId: string, path: string): Setting | undefined {
    if (this.unselected.has(ruleId)) return 'off';
    const override = this.overrides.findLast(({ settings, matches }) => settings.has(ruleId) && matches(path));
    return (override?.settings ?? this.general).get(ruleId);
  }

  /** Drops the findings of rules that are off in their file, and gives the others their configured level. */
  apply(findings: readonly Finding[]): Finding[] {
    return findings.flatMap((finding) => {
      const level = this.setting(finding.ruleId, finding.file) ?? finding.level;
      return level === 'off' ? [] : { ...finding, level };
    });
  }

  /** Such a rule finds nothing once its change is merged, which does not make the comment that accepted it a mistake. */
  needsBase(ruleId: string): boolean {
    return this.processors.some(
      (processor) =>
        (processor.needsBase ?? processor.needsUpgrade) && rulesOf(processor).some(({ id }) => id === ruleId),
    );
  }

  isActive(ruleId: string): boolean {
    return this.active.some(({ id }) => id === ruleId);
  }
}

export function nameableRules(processors: readonly Processor[] = []): Rule[] {
  return knownRules([...new Set([...processors, ...builtinProcessors])]);
}

/** A glob that matches a folder matches everything in it. */
async function pathMatcher(globs: readonly string[]): Promise<(path: string) => boolean> {
  const { default: picomatch } = await import('picomatch');
  const patterns = globs.map((glob) => glob.replace(/^\.?\/|\/$/g, '')).flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(patterns.filter(Boolean), { dot: true, nonegate: true });
  return memoize((path: string) => matches(path));
}
