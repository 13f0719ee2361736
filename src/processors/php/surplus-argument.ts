import { didYouMean } from '../../core/suggest';
import type { Method } from '../../model/classes/members';
import { PHP_FUNCTIONS, phpLibraryVersions } from '../../model/classes/php-library';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { declaredClassOf, receiverOf } from '../../model/code/receivers';
import { routineOf } from '../../model/code/routine';
import { methodLabel } from '../../model/labels';
import { losesArgument } from '../../model/logic/lost-arguments';
import type { Model } from '../../model/model';
import { highestPhpOf } from '../../model/packages/php-support';
import type { FindingInput, Processor } from '../../model/processor';
import { readsMoreArguments } from '../../model/values/open-arity';
import { callsIn, isOwnFunction, isStrict } from '../../model/values/sinks';
import type { MethodDeclaration } from '../../php/declarations';
import { type Call, isParentCall, isPositional, type NodeOf } from '../../php/node';

type MemberCall = NodeOf<'methodCall' | 'staticCall' | 'new'>;

const processor: Processor = {
  identifier: 'magento.code.surplus-argument',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Too many arguments',
  level: 'warning',
  message: 'A call passes more arguments than the function or method takes.',
  longDescription:
    "PHP's own functions throw an `ArgumentCountError`, which is an error. A method drops the surplus in silence, so a store id, a flag or a context that the caller meant to count has no effect. It often comes from a misplaced parenthesis or a changed signature. A generated factory likewise drops every value that is not under the name of a constructor parameter.\n\n" +
    'For a method it is a warning where something is lost: a store, a caught exception, a value that the caller has for this call alone, or one that comes too late for the parameter of its name. Other surplus is a note, as is any in a call to a parent or in a template.',
  howToFix: 'Remove the argument, or add the parameter that it was meant for.',
  example: 'Model/Banner.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const call of model.code(file).routines.flatMap(callsIn)) {
        if (call.args.length === 0 || call.kind === 'invoke' || !isPositional(call)) continue;
        if (call.kind === 'methodCall') yield* inFactoryCall(call, model);
        const finding = call.kind === 'functionCall' ? inFunctionCall(call, model) : inMemberCall(call, model);
        if (finding && !isBehindAvailabilityCheck(call, model)) yield finding;
      }
    }
  },
};

export default processor;

function inFunctionCall(call: NodeOf<'functionCall'>, model: Model): FindingInput | undefined {
  const newest = PHP_FUNCTIONS.get(call.name);
  if (!newest || takesAll(newest, call) || isOwnFunction(call)) return undefined;
  // On a PHP that lacks it, the name can only be a package's helper, with parameters of its own.
  const added = PHP_FUNCTIONS.lifetime(call.name)?.added;
  if (added && added > highestPhpOf(model)) return undefined;
  // magento.code.php-version reports a call that some version takes.
  const isEverTaken = phpLibraryVersions().some((version) => {
    const declaration = PHP_FUNCTIONS.get(call.name, version);
    return declaration !== undefined && takesAll(declaration, call);
  });
  if (isEverTaken) return undefined;
  return {
    ...surplus(call, newest, `\`${newest.name}()\``, 'so the call throws an `ArgumentCountError`'),
    level: 'error',
    premise: isStrict(routineOf(call).file) ? undefined : { warnsBefore: '8.0' },
  };
}

function inMemberCall(call: MemberCall, model: Model): FindingInput | undefined {
  const { members, di } = model;
  const name = call.kind === 'new' ? '__construct' : call.name;
  const method = members.method(declaredClassOf(call.target, model), name);
  if (!method || takesAll(method.declaration, call)) return undefined;
  const receiver = receiverOf(call.target, model);
  if (!receiver?.complete || !members.isCertain(receiver.declared, method)) return undefined;
  const classes = [receiver.declared, ...receiver.others];
  const bodies = classes
    .flatMap((info) => members.method(info, name) ?? [])
    .filter(({ declaration }) => !declaration.abstract);
  const dropsIt = (body: Method): boolean => !takesAll(body.declaration, call) && readsMoreArguments(body) === 'no';
  // A plugin is given every argument of the call.
  const isIntercepted = di
    .areas()
    .some((area) => classes.some((info) => model.pluginChain(info.name, name, area).length > 0));
  if (bodies.length === 0 || !bodies.every(dropsIt) || (isIntercepted && call.kind === 'methodCall')) return undefined;
  const label = methodLabel(method.owner.name || 'class', method.declaration.name);
  // Routers hand over the request out of habit, and the action gets the same one anyway.
  const isHarmless = method.owner.name === 'Magento\\Framework\\App\\ActionFactory';
  // A parent may differ between versions, and other blocks may render a template.
  const mayBeTaken = isParentCall(call) || routineOf(call).file.kind === 'phtml';
  const isLost = !isHarmless && !mayBeTaken && bodies.every((body) => losesArgument(call, body, model));
  const level = isLost ? undefined : 'note';
  return { ...surplus(call, method.declaration, label, 'so the rest has no effect'), level };
}

/** The object manager takes only what is under the name of a parameter. */
function* inFactoryCall({ name, target, args: [data] }: NodeOf<'methodCall'>, model: Model): Iterable<FindingInput> {
  const { classes, di, members } = model;
  const { generated } = (name === 'create' && data?.kind === 'array' && declaredClassOf(target, model)) || {};
  if (data?.kind !== 'array' || generated?.kind !== 'factory') return;
  const built = di.areas().map((area) => di.area(area).instanceClass(generated.source));
  if (!built.every((each) => classes.get(each)?.declaration.kind === 'class' && classes.ancestry(each).lineageKnown))
    return;
  const names = built
    .flatMap((each) => members.constructorOf(each)?.declaration.parameters ?? [])
    .map((each) => each.name);
  const at = data.items.find((item) =>
    item.kind === 'pair' ? item.key.kind === 'string' && !names.includes(item.key.value) : item.kind !== 'spread',
  );
  // Core itself still gives its setup classes a `resourceName`.
  if (!at || /\\Setup\\/.test(generated.source)) return;
  const key = at.kind === 'pair' && at.key.kind === 'string' ? at.key.value : undefined;
  const near = key && key !== 'data' ? didYouMean(key, names) : '';
  const meant = near || (names.includes('data') ? " Put an object's data under `'data'`." : '');
  const advice = meant || ' Pass it under the name of a parameter, or remove it.';
  const fault = key ? `has no parameter \`$${key}\`` : 'gets its arguments by name';
  yield {
    file: routineOf(data).file,
    // Another implementation may take it.
    level: key && !meant ? 'note' : undefined,
    at,
    message: `The constructor of \`${generated.source}\` ${fault}, so the factory drops this value.${advice}`,
  };
}

function takesAll({ parameters }: MethodDeclaration, { args }: Call): boolean {
  return args.length <= parameters.length || parameters.at(-1)?.variadic === true;
}

function surplus(call: Call, { parameters, name }: MethodDeclaration, label: string, effect: string): FindingInput {
  const count = parameters.length;
  const takes = count === 0 ? 'no arguments' : `${count} argument${count === 1 ? '' : 's'}`;
  return {
    file: routineOf(call).file,
    at: { start: (call.args[count] ?? call).start, end: (call.args.at(-1) ?? call).end },
    message: `${label} takes ${takes} and is given ${call.args.length}, ${effect}. Remove the surplus, or call what was meant to take it.`,
    metadata: { method: name, takes: count, given: call.args.length },
  };
}
