// When the fault of a finding shows, and so what has to happen in a store for it to matter.
import type { Span } from '../../core/source-text';
import type { Finding } from '../../core/finding';
import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../../model/model';
import type { FindingInput } from '../../model/processor';

/** `setup:di:compile` loads every class, also of disabled modules, and so meets these faults. */
const ON_LOADING = new Set([
  'magento.code.syntax-error',
  'magento.code.name-clash',
  'magento.code.compile-warning',
  'magento.code.incompatible-override',
  'magento.code.unimplemented-method',
  'magento.code.invalid-inheritance',
]);

/** By the beginnings of the rules' ids. */
const ON_RUNNING = [
  ...['undefined-', 'missing-class', 'argument-', 'surplus-argument', 'null-', 'return-type', 'missing-return'],
  ...['dynamic-property', 'throwing-stub', 'illegal-access', 'unassigned-property', 'invalid-operand'],
  ...['invalid-result', 'format-string', 'class-name-case', 'debug-output', 'exit'],
]
  .map((name) => `magento.code.${name}`)
  .concat(['sql-injection', 'tainted-input', 'unescaped-output'].map((name) => `magento.security.${name}`))
  .concat(['missing-preference', 'missing-argument', 'not-instantiable'].map((name) => `magento.di.${name}`))
  .concat('magento.plugin.broken-contract', 'magento.performance.', 'aroundTo');

const ON_USE =
  /^(brokenAcl|replaceObjectManager|statefulModelInjection|collectionMustUseFactory|magento\.(security\.admin-controller-acl|layout\.missing-template|code\.(skipped-constructor|command-)|di\.circular-dependency))/;

const ON_BUILDING =
  /^magento\.(config\.(missing-class|wrong-class-kind)|layout\.missing-template|js\.missing-file|di\.)/;

export const ON_UNBUILDABLE = /^magento\.di\.(not-instantiable|missing-(preference|argument))$/;

/** Only when its line runs. */
export function showsOnRunning({ ruleId }: Finding, { premise }: FindingInput): boolean {
  return premise?.running ?? ON_RUNNING.some((start) => ruleId.startsWith(start));
}

/** Only when its class is used. */
export function showsOnUse(finding: Finding, input: FindingInput): boolean {
  const isOfModelClass = finding.ruleId === 'magento.config.wrong-class-kind' && input.file.kind === 'php';
  return isOfModelClass || showsOnRunning(finding, input) || ON_USE.test(finding.ruleId);
}

/** Only when its entry of an XML file is built. */
export function showsOnBuilding({ ruleId }: Finding, file: ProjectFile): boolean {
  return file.kind === 'xml' && ON_BUILDING.test(ruleId);
}

/** Whether `setup:di:compile` meets a fault in PHP, however little its class is used. */
export function isMetByCompiler({ ruleId, startLine, metadata }: Finding, file: ProjectFile, model: Model): boolean {
  if (file.kind !== 'php' || model.moduleOf(file)?.kind !== 'module') return false;
  if (ON_LOADING.has(ruleId)) return true;
  if (ruleId === 'magento.code.php-version') return metadata.nullableType !== undefined;
  if (ruleId !== 'magento.code.missing-class') return false;
  const isOnLine = ({ start, end }: Span): boolean => {
    const region = file.source.region({ start, end });
    return region.startLine <= startLine && startLine <= region.endLine;
  };
  return (file.facts.php?.classes ?? []).some(
    ({ parent, interfaces, traits, methods }) =>
      [parent, ...interfaces, ...traits].some((name) => name !== undefined && name === metadata.class) ||
      methods.some(({ name, parameters }) => name === '__construct' && parameters.some(isOnLine)),
  );
}
