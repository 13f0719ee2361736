import { CORE } from '../../model/classes/kinds';
import { isOwnCode } from '../../model/packages/ownership';
import type { ParameterFacts } from '../../php/facts';
import { isNull } from '../../php/node';
import { classOfType, isClassType, splitType } from '../../php/type-names';
import type { Method } from '../../model/classes/members';
import { methodLabel } from '../../model/labels';
import type { Model } from '../../model/model';
import { type Hook, hooksIn, subjectsOf, targetMethodsOf } from '../../model/plugins/hooks';
import { isInterceptable } from '../../model/plugins/interception';
import type { Processor } from '../../model/processor';
import { isRejected } from '../../model/values/acceptance';
import { valuesOf } from '../../model/values/values';
import { hookLabel, hookMetadata } from './hook-findings';

interface Narrowing {
  parameter: ParameterFacts;
  /** What can arrive, as a clause. */
  arrival: string;
  advice: string;
  isCertain?: boolean;
}

/** Every subject is one. */
const INTERCEPTOR = 'Magento\\Framework\\Interception\\InterceptorInterface';

const processor: Processor = {
  identifier: 'magento.plugin.narrow-type',
  subject: 'plugins',
  perFile: true,
  fileType: 'php',
  name: 'Plugin parameter narrower than what can arrive',
  level: 'warning',
  message: "A plugin's subject, result or argument has a type that rejects some of what Magento passes.",
  longDescription:
    'A plugin runs for every subclass of the type that it is declared on, and gets whatever the method is given and returns. A narrower type works on the page that was tested, and throws a `TypeError` for the other subclass, the redirect or the `null`. `setup:di:compile` does not check it.',
  howToFix:
    'Type the subject as the class that the plugin is declared on, and the other parameters as the method does. Test for the narrower type in the body.',
  concepts: ['plugin', 'interceptor'],
  example: 'Plugin/HideEmptyAddress.php',

  *process(files, { model }) {
    for (const hook of hooksIn(files, model)) {
      const [target, ...others] = targetMethodsOf(hook, model);
      if (!target || target.owner.uncertain || !isInterceptable(target)) continue;
      // A plugin on several classes may be written for just one of them.
      const isOnly = others.every(({ declaration }) => declaration === target.declaration);
      const found = [narrowSubject(hook, model), ...(isOnly ? narrowValues(hook, target, model) : [])];
      for (const { parameter, arrival, advice, isCertain } of found.filter((narrowing) => narrowing !== undefined)) {
        yield {
          file: hook.file,
          at: parameter.typeAt ?? parameter,
          level: isCertain ? 'error' : undefined,
          key: `${hook.method.name} ${parameter.name}`,
          message: `${hookLabel(hook)} types \`$${parameter.name}\` as \`${parameter.type}\`, but ${arrival}, which throws a \`TypeError\`. ${advice}`,
          metadata: { ...hookMetadata(hook, model), parameter: parameter.name },
        };
      }
    }
  },
};

export default processor;

/** magento.plugin.broken-contract reports a class that no subject can be. */
function narrowSubject({ method, registrations, target: name }: Hook, model: Model): Narrowing | undefined {
  const { classes, members, di } = model;
  const [parameter] = method.parameters;
  const type = classes.get(classOfType(parameter?.type));
  if (!parameter || !type || type.generated || type.name === INTERCEPTOR) return undefined;
  for (const entry of registrations) {
    const declared = classes.get(di.realClass(entry.target));
    const subjects = subjectsOf(entry, model).flatMap((subject) => classes.get(subject) ?? []);
    const canMatch =
      type.declaration.kind !== 'class' ||
      subjects.some((it) => classes.is(it, type.name) || classes.is(type, it.name));
    if (!declared || classes.isSubtype(declared, type.name) !== 'no' || !canMatch) continue;
    const areas = di.areasUnder(entry.area);
    const isBuilt = (it: string): boolean => areas.some((area) => area.instanceClass(it) === it);
    const other = subjects.find(
      (it) =>
        it.declaration.kind === 'class' &&
        !it.declaration.abstract &&
        classes.isSubtype(it, type.name) === 'no' &&
        members.method(it, name) &&
        isBuilt(it.name),
    );
    const advice = `Use \`${declared.name}\`, and test the subject in the body.`;
    if (other)
      return { parameter, arrival: `it also runs for \`${other.name}\``, advice, isCertain: other === declared };
    // Core's subclasses are not listed, but a base class that nothing stands in for has several.
    const isBase = !isOwnCode(declared) && areas.every((area) => area.instanceClass(declared.name) === declared.name);
    if (isBase && classes.is(type, declared.name) && members.method(declared, name))
      return { parameter, arrival: `it runs for every \`${declared.name}\``, advice };
  }
  return undefined;
}

function narrowValues({ method, kind }: Hook, target: Method, model: Model): (Narrowing | undefined)[] {
  const label = methodLabel(target.owner.name, target.declaration.name);
  const own = method.parameters.slice(kind === 'before' ? 1 : 2);
  const result = kind === 'after' ? method.parameters[1] : undefined;
  return [
    result?.type
      ? (narrower(result, resultTypesOf(target, model), `${label} can return`, model) ??
        swapped(result, method.parameters[0], target, model))
      : undefined,
    ...own.map((parameter, position) => {
      const given = splitType(target.declaration.parameters[position]?.type);
      return parameter.variadic
        ? undefined
        : (narrower(parameter, given, `${label} also takes`, model) ?? unrelated(parameter, given, label, model));
    }),
  ];
}

/** Two interfaces may meet in one class, but not if the class that Magento builds for the method's has only that. */
function unrelated(
  parameter: ParameterFacts,
  [given, other]: string[],
  label: string,
  { classes, di }: Model,
): Narrowing | undefined {
  const type = classOfType(parameter.type);
  const built = given && !other ? classes.get(di.global.instanceClass(given)) : undefined;
  if (!given || !type || built?.declaration.kind !== 'class' || !classes.get(type) || classes.is(type, given))
    return undefined;
  return !built.declaration.abstract && classes.isSubtype(built, type) === 'no'
    ? { parameter, arrival: `${label} takes \`${given}\``, advice: 'Use that type.' }
    : undefined;
}

/** The subject's type on the second parameter, where the method is documented to return a scalar. */
function swapped(
  result: ParameterFacts,
  first: ParameterFacts | undefined,
  { owner, declaration }: Method,
  { classes }: Model,
): Narrowing | undefined {
  const type = classOfType(result.type);
  const documented = splitType(declaration.docReturns);
  const isScalar = documented.length > 0 && documented.every((it) => /^(string|int|float|bool|array|null)$/.test(it));
  if (!type || classOfType(first?.type) || !isScalar || !classes.is(type, owner.name)) return undefined;
  const arrival = `it is given the result, \`${documented.join('|')}\``;
  return { parameter: result, arrival, advice: 'Put the subject first and the result second.', isCertain: true };
}

/** The interceptor calls plugins without `strict_types`. */
function narrower(parameter: ParameterFacts, arriving: string[], verb: string, model: Model): Narrowing | undefined {
  const declared = [...splitType(parameter.type), ...(parameter.type && isNull(parameter.default) ? ['null'] : [])];
  const rejected = arriving.filter((type) => isRejected(type, { declared, isStrict: false }, model.classes));
  if (rejected.length === 0) return undefined;
  const arrival = `${verb} \`${rejected.join('|').replace('void', 'null')}\``;
  return { parameter, arrival, advice: 'Widen or remove the type, and test the value in the body.' };
}

/** By its native type, else by its own docblock. A docblock's null or false counts only where the body agrees. */
function resultTypesOf(target: Method, model: Model): string[] {
  const { returns, docReturns } = target.declaration;
  if (returns) return splitType(returns);
  const documented = splitType(docReturns);
  // `Collection|array` only says that the result can be looped over.
  const isList = documented.some((type) => isClassType(type) && model.classes.is(type, CORE.collection));
  const alternatives = documented.filter((type) =>
    type === 'array' ? !isList : isClassType(type) && model.classes.get(type),
  );
  return [...(alternatives.length > 1 ? alternatives : []), ...valuesOf(model).emptyResultsOf(target)];
}
