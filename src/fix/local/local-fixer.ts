import { decode } from '../../core/encoding';
import type { JsonValue } from '../../core/finding';
import { Scanner } from '../../scan/analysis';
import type { ScanOptions } from '../../scan/options';
import type { Fixer, PatchFormat } from '../fixer';
import { unifiedDiff } from '../patch';
import { planFixes } from '../plan';
import { LOCALLY_FIXED_RULES } from './propose';

/** The safe built-in fixes of a project, as a `Fixer`. A fix that spans files gives a diff of them all. */
export class LocalFixer implements Fixer {
  private scanner: Promise<Scanner> | undefined;

  constructor(private readonly project: ScanOptions) {}

  getAllowedTypes(): Record<string, true> {
    return Object.fromEntries(LOCALLY_FIXED_RULES.map((rule) => [rule, true]));
  }

  getRemainingCredits(): null {
    return null;
  }

  async requestFileFix(
    path: string,
    content: string,
    rules: Readonly<Record<string, JsonValue>>,
    _projectId: string,
    format: PatchFormat,
  ): Promise<{ diff: string }> {
    const { files } = await planFixes(await (this.scanner ??= Scanner.open({ ...this.project, rescans: true })), {
      overlay: new Map([[path, Buffer.from(content)]]),
      select: ({ file, ruleId }) => file === path && Object.hasOwn(rules, ruleId),
    });
    const diffs = [...files].map(([changed, { before, after }]) => {
      const text = (bytes: Uint8Array): string => decode(bytes, changed.endsWith('.xml')).text;
      return unifiedDiff({ path: changed, before: before && text(before), after: text(after) }, format);
    });
    return { diff: diffs.join('') };
  }
}
