import { groupBy } from '../../core/collections';
import { messageOf } from '../../core/errors';
import type { Finding } from '../../core/finding';
import type { Notice } from '../../core/report';
import type { Analysis } from '../../scan/analysis';
import type { Offer, Proposal } from '../proposal';
import { aroundPlugin } from './recipes/plugins/around-plugins';
import { collectionSize } from './recipes/performance/count-on-collection';
import { dynamicProperty } from './recipes/php/dynamic-property';
import { factoryInjection } from './recipes/di/shared-state-injection';
import { implicitNullable } from './recipes/php/php-version';
import { interfaceType } from './recipes/di/concrete-class-injection';
import { letterCase } from './recipes/php/class-name-case';
import { objectManager } from './recipes/di/replace-object-manager';
import { proxyArgument } from './recipes/performance/missing-proxies';
import type { Assessed, Recipe } from './recipe';
import { schemaWhitelist } from './recipes/database/schema-whitelist';
import { blockVariable, escaperVariable } from './recipes/view/use-escaper';
import { unusedImport } from './recipes/di/useless-object-manager-import';

/** Where two fixes overlap, the earlier goes first. */
const RECIPES: readonly Recipe[] = [
  escaperVariable,
  blockVariable,
  unusedImport,
  letterCase,
  implicitNullable,
  dynamicProperty,
  interfaceType,
  proxyArgument,
  schemaWhitelist,
  aroundPlugin,
  collectionSize,
  factoryInjection,
  objectManager,
];

export const LOCALLY_FIXED_RULES = RECIPES.flatMap(({ rules }) => rules);

interface Case {
  finding: Finding;
  recipe: Recipe;
  assessed: Assessed;
  risk: string | undefined;
}

export function proposeLocally(analysis: Analysis, findings: readonly Finding[], unsafe: boolean): Offer {
  const notices: Notice[] = [];
  const cases = assessAll(analysis, findings, notices);
  const wanted = cases.filter(({ risk }) => unsafe || !risk);
  const groups = groupBy(wanted, (each) => each.assessed.group ?? each);
  return {
    proposals: [...groups.values()].flatMap((group) => proposalFor(group, notices) ?? []),
    withheld: cases.flatMap(({ finding, risk }) => (risk && !unsafe ? { finding, risk } : [])),
    notices,
  };
}

/** The fix of each finding as if it were the only one. */
export function proposeEach(analysis: Analysis, findings: readonly Finding[]): Map<Finding, Proposal | undefined> {
  return new Map(assessAll(analysis, findings, []).map((each) => [each.finding, proposalFor([each], [])]));
}

function assessAll({ files, models }: Analysis, findings: readonly Finding[], notices: Notice[]): Case[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const byRule = groupBy(findings, ({ ruleId }) => ruleId);
  const assess = (finding: Finding, recipe: Recipe): Case | undefined => {
    const file = byPath.get(finding.file);
    const { magentoVersions: versions } = finding;
    const answers = models
      .filter(({ magento }) => versions?.includes(magento.version) ?? true)
      .map((model) => file && recipe.assess({ finding, file, at: file.source.span(finding), model }));
    const [assessed] = answers;
    if (!assessed || answers.includes(undefined)) return undefined;
    const versionRisk = versions && !recipe.suitsAnyVersion ? 'the finding holds for only some versions' : undefined;
    return { finding, recipe, assessed, risk: answers.find((answer) => answer?.risk)?.risk ?? versionRisk };
  };
  return RECIPES.flatMap((recipe) =>
    recipe.rules
      .flatMap((rule) => byRule.get(rule) ?? [])
      .flatMap((finding) => guarded(finding, notices, () => assess(finding, recipe)) ?? []),
  );
}

function proposalFor(cases: readonly Case[], notices: Notice[]): Proposal | undefined {
  const [first, ...others] = cases;
  const write = ({ recipe, assessed }: Case): Proposal => {
    const { description, edits, claims } = recipe.write([assessed, ...others.map((other) => other.assessed)]);
    const findings = cases.map(({ finding }) => finding);
    return { findings, description, edits, claims, risk: cases.find(({ risk }) => risk)?.risk };
  };
  return first && guarded(first.finding, notices, () => write(first));
}

/** A recipe that fails on one finding must not cost the others their fixes. */
function guarded<T>({ file, ruleId }: Finding, notices: Notice[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    notices.push({
      level: 'warning',
      file,
      message: `No fix for ${ruleId} in ${file} could be made: ${messageOf(error)}`,
    });
    return undefined;
  }
}
