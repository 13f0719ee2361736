import { isConditional } from '../../model/code/control';
import { GLOBAL } from '../../model/di/declarations';
import type { Method } from '../../model/classes/members';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { sameName } from '../../php/names';
import { isParentCall, type Node, type NodeOf } from '../../php/node';
import { classOfType, isClassType, splitType } from '../../php/type-names';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { argumentFor, hasSpread, missingArguments } from '../../model/code/call-arguments';
import { compilerMismatchOf, isReadByCompiler } from '../../model/objects/compiler-types';
import { parameterList } from '../../model/labels';

type Fault = Omit<FindingInput, 'file'>;

const processor: Processor = {
  identifier: 'magento.code.parent-constructor',
  subject: 'php',
  perFile: true,
  fileType: 'php',
  name: 'Parent constructor mismatch',
  level: 'error',
  message: 'A constructor passes too few arguments, or one of the wrong type, to its parent.',
  longDescription:
    'Magento adds and reorders constructor parameters between releases. A subclass that repeats the old list can no longer be built: PHP throws as soon as it is needed, and `setup:di:compile` rejects it.\n\nThe compiler is stricter than PHP. It compares the types of both constructors by name, takes that of an untyped parameter from the docblock, and converts no scalars.',
  howToFix:
    "Pass what the parent's constructor declares, in its order. To support several Magento versions, prefer a plugin or composition to extending the class.",
  concepts: ['dependency_injection', 'di_compile'],
  example: 'Block/Banner.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const call of model.code(file).nodes('staticCall')) {
        if (!isParentCall(call) || !sameName(call.name, '__construct') || hasSpread(call)) continue;
        // One call for each Magento version is the usual way to follow a constructor that changed.
        const fault = isConditional(call) ? undefined : faultOf(call, model);
        if (!fault || isBehindAvailabilityCheck(call, model)) continue;
        const parent = model.types.ownerOf(call)?.declaration.parent ?? '';
        yield {
          file,
          ...fault,
          premise: { release: { class: parent, member: '__construct' }, running: !isReadByCompiler(call) },
        };
      }
    }
  },
};

export default processor;

function faultOf(call: NodeOf<'staticCall'>, model: Model): Fault | undefined {
  const parent = model.types.ownerOf(call)?.declaration.parent;
  // The constructor of a generated class is not among the facts.
  if (!parent || model.classes.ancestry(parent).lineage.some(({ generated }) => generated)) return undefined;
  const constructor = model.members.constructorOf(parent);
  if (!constructor) {
    const message = `\`${parent}\` has no constructor, so calling it throws an \`Error\`. Remove the call.`;
    return model.classes.ancestry(parent).lineageKnown ? { at: call, message, metadata: { parent } } : undefined;
  }
  if (!model.members.isCertain(parent, constructor)) return undefined;
  const missing = missingArguments(call, constructor);
  if (missing.length === 0)
    return wrongArgument(call, parent, constructor, model) ?? rejectedByCompiler(call, parent, model);
  return {
    at: call,
    key: parent,
    message: `The constructor of \`${parent}\` requires ${constructor.declaration.parameters.findLastIndex(({ optional }) => !optional) + 1} arguments, and this call ends before ${parameterList(missing)}. Pass what it declares, in its order.`,
    metadata: { parent, missing: missing.map(({ name }) => name) },
  };
}

/** Only the first: when a parameter was inserted, all that follow are wrong too. */
function wrongArgument(
  call: NodeOf<'staticCall'>,
  parent: string,
  constructor: Method,
  model: Model,
): Fault | undefined {
  for (const [position, parameter] of constructor.declaration.parameters.entries()) {
    const value = argumentFor(call, parameter, position);
    const expected = parameter.type === 'array' ? 'array' : classOfType(parameter.type);
    const actual = value && expected && incompatibleType(value, expected, model);
    const isNullAllowed = parameter.optional ?? splitType(parameter.type).includes('null');
    if (!value || !actual || (actual === 'null' && isNullAllowed)) continue;
    if (expected && !isReadByCompiler(call) && isInjectedAs(value, expected, model)) continue;
    return {
      at: value,
      message: `The constructor of \`${parent}\` takes \`${expected}\` as \`$${parameter.name}\`, but is given \`${actual}\`. Pass what it declares, in its order.`,
      metadata: { parent, parameter: parameter.name, expected, actual },
    };
  }
  return undefined;
}

/** PHP looks at the object, and di.xml may have the object manager pass one of a narrower class. */
function isInjectedAs(value: Node, expected: string, { classes, di, types }: Model): boolean {
  const owner = types.ownerOf(value);
  if (!owner || value.kind !== 'variable') return false;
  return di.areasUnder(di.areaOfClass(owner) ?? GLOBAL).some((area) =>
    area
      .injections(owner.name)
      .filter(({ parameter }) => parameter.name === value.name)
      .some(({ requested }) => requested.some((name) => classes.is(area.instanceClass(name), expected))),
  );
}

function rejectedByCompiler(call: NodeOf<'staticCall'>, parent: string, model: Model): Fault | undefined {
  const mismatch = compilerMismatchOf(call, model);
  if (!mismatch) return undefined;
  const { value, parameter, expected, actual } = mismatch;
  return {
    at: value,
    message: `The constructor of \`${parent}\` declares or documents \`$${parameter}\` as \`${expected}\`, and this one passes \`${actual}\`, so \`setup:di:compile\` fails. Give both the same type.`,
    metadata: { parent, parameter, expected, actual },
  };
}

function incompatibleType(value: Node, expected: string, { classes, nativeTypes }: Model): string | undefined {
  const types = nativeTypes.of(value);
  const [actual = 'null', ...more] = types.filter((type) => type !== 'null');
  if (types.length === 0 || more.length > 0 || actual === expected) return undefined;
  if (!isClassType(actual)) return /^(array|string|int|float|bool|true|false|null)$/.test(actual) ? actual : undefined;
  if (expected === 'array') return actual;
  // Magento's compiler judges a parameter by its declared type. Any other value may be of a subclass.
  const mayBeNarrower = value.kind !== 'variable' && classes.is(expected, actual);
  return !mayBeNarrower && classes.exists(expected) !== 'no' && classes.isSubtype(actual, expected) === 'no'
    ? actual
    : undefined;
}
