// What holds only on some releases is not an error in a store that does not name its own.
import type { Finding } from '../../core/finding';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import { isOnUnknownRelease, variesByRelease } from '../../model/packages/unknown-release';

/** A message says so when its fault begins with a version. Every indexed release runs on PHP 7.4 or later. */
const NAMES_PHP = /\bPHP 8\b/;
const NAMES_RELEASE = /\b(was (removed|added) in|is in|In) Magento 2\./;

export function restsOnGuessedRelease(finding: Finding, file: ProjectFile, model: Model): boolean {
  if (!isOnUnknownRelease(file, model)) return false;
  if (NAMES_PHP.test(finding.message)) return true;
  if (model.magento.index === 'installed') return false;
  // Symfony Console 4, which came with Magento before 2.4.6, takes any result.
  if (finding.ruleId === 'magento.code.command-exit-code') return true;
  const [owner, member] = memberJudgedBy(finding);
  return (
    NAMES_RELEASE.test(finding.message) ||
    (typeof owner === 'string' && typeof member === 'string' && variesByRelease(owner, member, model))
  );
}

function memberJudgedBy({ ruleId, metadata, message }: Finding): [owner?: unknown, member?: unknown] {
  if (ruleId === 'magento.code.undefined-member') return [metadata.class, metadata.member];
  if (ruleId === 'magento.code.parent-constructor') return [metadata.parent, '__construct'];
  return ruleId === 'magento.code.incompatible-override' ? [metadata.other, /::\$?(\w+)/.exec(message)?.[1]] : [];
}
