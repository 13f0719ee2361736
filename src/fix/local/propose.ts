import { groupBy } from '../../core/collections';
import { messageOf } from '../../core/errors';
import type { Finding } from '../../core/finding';
import type { Notice } from '../../core/report';
import type { Analysis } from '../../scan/analysis';
import type { Offer, Proposal } from '../proposal';
import { riskOf } from './proof';
import type { Recipe, Site } from './recipe';
import { schemaWhitelist } from './recipes/database/schema-whitelist';
import { interfaceType } from './recipes/di/concrete-class-injection';
import { objectManager } from './recipes/di/replace-object-manager';
import { factoryInjection } from './recipes/di/shared-state-injection';
import { unusedImport } from './recipes/di/useless-object-manager-import';
import { collectionSize } from './recipes/performance/count-on-collection';
import { proxyArgument } from './recipes/performance/missing-proxies';
import { letterCase } from './recipes/php/class-name-case';
import { dynamicProperty } from './recipes/php/dynamic-property';
import { missingImport } from './recipes/php/missing-class';
import { implicitNullable } from './recipes/php/php-version';
import { aroundPlugin } from './recipes/plugins/around-plugins';
import { blockVariable } from './recipes/view/this-to-block';
import { escaperVariable } from './recipes/view/use-escaper';
import { FOR_EVERY_FIX } from './shared-conditions';
import type { TestCode } from './test-code';

/** Where two fixes overlap, the earlier goes first. Each is only ever given what its own `assess` returned. */
export const RECIPES: readonly Recipe[] = [
  escaperVariable,
  blockVariable,
  unusedImport,
  letterCase,
  missingImport,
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

/** What the conditions of a fix are checked against. */
export interface Evidence {
  analysis: Analysis;
  tests: TestCode;
}

interface Case {
  recipe: Recipe;
  site: Site;
  risk: string | undefined;
}

export function proposeLocally(evidence: Evidence, findings: readonly Finding[], unsafe: boolean): Offer {
  const notices: Notice[] = [];
  const cases = assessAll(evidence, findings, notices);
  const wanted = cases.filter(({ risk }) => unsafe || !risk);
  const groups = groupBy(wanted, (each) => each.site.group ?? each);
  return {
    proposals: [...groups.values()].flatMap((group) => proposalFor(group, notices) ?? []),
    withheld: cases.flatMap(({ site, risk }) => (risk && !unsafe ? { finding: site.finding, risk } : [])),
    notices,
  };
}

/** The fix of each finding as if it were the only one. */
export function proposeEach(evidence: Evidence, findings: readonly Finding[]): Map<Finding, Proposal | undefined> {
  return new Map(assessAll(evidence, findings, []).map((each) => [each.site.finding, proposalFor([each], [])]));
}

function assessAll({ analysis, tests }: Evidence, findings: readonly Finding[], notices: Notice[]): Case[] {
  const byPath = new Map(analysis.files.map((file) => [file.path, file]));
  const byRule = groupBy(findings, ({ ruleId }) => ruleId);
  const assess = (finding: Finding, recipe: Recipe): Case | undefined => {
    const file = byPath.get(finding.file);
    const sites = analysis.models
      .filter(({ magento }) => finding.magentoVersions?.includes(magento.version) ?? true)
      .map((model) => file && recipe.assess({ finding, file, at: file.source.span(finding), model, tests }));
    const [site] = sites;
    if (!site || sites.includes(undefined)) return undefined;
    const risk = sites.map((each) => each && riskOf(recipe.conditions, each)).find(Boolean);
    return { recipe, site, risk: risk ?? riskOf(FOR_EVERY_FIX, { site, recipe }) };
  };
  return RECIPES.flatMap((recipe) =>
    recipe.rules
      .flatMap((rule) => byRule.get(rule) ?? [])
      .flatMap((finding) => guarded(finding, notices, () => assess(finding, recipe)) ?? []),
  );
}

function proposalFor(cases: readonly Case[], notices: Notice[]): Proposal | undefined {
  const [first, ...others] = cases;
  const write = ({ recipe, site }: Case): Proposal => ({
    ...recipe.write([site, ...others.map((other) => other.site)]),
    findings: cases.map((each) => each.site.finding),
    risk: cases.find(({ risk }) => risk)?.risk,
  });
  return first && guarded(first.site.finding, notices, () => write(first));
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
