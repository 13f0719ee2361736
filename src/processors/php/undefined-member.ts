import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassInfo } from '../../model/classes/class-info';
import type { Method } from '../../model/classes/members';
import { traitUsersOf } from '../../model/classes/trait-users';
import { codeOf, perCode, routineOf } from '../../model/code/routine';
import type { Access } from '../../model/contracts/access-faults';
import { isFromReplacedFactory } from '../../model/di/injected';
import type { Model } from '../../model/model';
import { isOwnCode } from '../../model/packages/ownership';
import {
  documentedClassOf,
  isGetterName,
  isLikelyAbsent,
  isSurelyAbsent,
  lacks,
  laterTestFor,
  memberFor,
} from '../../model/values/absent-members';
import { PHP_FUNCTIONS } from '../../model/classes/php-library';
import { parameterFor } from '../../model/code/call-arguments';
import { isBundledInStore } from '../../model/packages/bundled-libraries';
import { lacksMethod } from '../../model/objects/fit';
import type { FindingInput, Processor } from '../../model/processor';
import { isVariable, nameSpan, type Node } from '../../php/node';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { isWritten } from '../../model/code/property-access';
import { declaredClassOf, isSelf, receiverOf } from '../../model/code/receivers';
import { originsOf } from '../../model/code/definitions';
import { builtClassesOf, evidentTypesOf, isTypeInDoubt } from '../../model/logic/evident-types';
import { nodesNamed } from '../../model/search/nodes';

const KINDS = ['methodCall', 'staticCall', 'property', 'staticProperty', 'classConstant'] as const;
const EXPECTS_ABSENCE = /\b(defined|(method|property)_exists|is_callable)\s*\(|catch\s*\([^)]*\bError\b/;

const processor: Processor = {
  identifier: 'magento.code.undefined-member',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Undefined method, property or constant',
  level: 'error',
  message: 'Code uses a method, property or constant that its class does not have.',
  longDescription:
    "PHP throws an `Error` for an undefined method or constant. Reading an undefined property raises a warning, which Magento's error handler turns into an exception. The usual causes are a rename that missed a caller, a dependency that was never injected, and a member that Magento has removed.\n\nOnly classes whose whole ancestry is known are judged, by their native types, and never those with `__get` or a `__call` of their own; that of `DataObject` answers only `get`, `set`, `uns` and `has`. A trait is judged by the classes that use it. Where a subclass out of sight could have the member, it is a warning, given only for a misspelling, a logger, a caught exception, a parent's dependency, a parameter of one of core's concrete classes, or the result of a factory, a service contract or an own method.",
  howToFix: 'Correct the name, or add the member to the class.',
  example: 'Model/Label.php',

  *process(files, { model }) {
    for (const file of files) {
      yield* missingCallbacks(file, model);
      const reported = new Set<string>();
      for (const access of ([] as Access[]).concat(...KINDS.map((kind) => model.code(file).nodes(kind)))) {
        if (!access.name || access.name === 'class') continue;
        const inTrait = traitUsersOf(access.target, model);
        const native = inTrait?.trait ?? declaredClassOf(access.target, model);
        const declared =
          native ??
          (access.kind === 'methodCall' || access.kind === 'property'
            ? documentedClassOf(access.target, model)
            : undefined);
        if (!declared) continue;
        const subjects = inTrait?.users ?? [declared];
        if (!subjects.every((subject) => lacks(subject, access, model))) continue;
        const tested = laterTestFor(access, declared, model);
        if (tested && !isTested(access, model)) {
          const message = `This may be any \`${declared.name}\`, but \`${spelling(access)}\` belongs to \`${tested.name}\`, so it throws for the others. Move it behind the \`instanceof\` test.`;
          const at = 'args' in access ? nameSpan(access) : access;
          yield { file, at, level: 'warning', message, metadata: { class: declared.name, member: access.name } };
          continue;
        }
        const isAssigned = (subject: ClassInfo): boolean => mayBeAssigned(access, subject, model);
        if (isTested(access, model) || (access.kind === 'property' && subjects.some(isAssigned))) continue;
        const member = `${declared.name || 'class'}::${spelling(access)}`;
        const key = `${member} ${routineOf(access).body.start}`;
        if (reported.has(key)) continue;
        const isSure = inTrait !== undefined || isSurelyAbsent(access, model);
        const isLikely = (): boolean =>
          ((native ?? (access.kind === 'methodCall' || isGetterName(access))) &&
            isLikelyAbsent(access, declared, model)) ||
          isEvidentlyAbsent(access, declared, model);
        if (!(isSure || isLikely())) continue;
        if (originsOf(access.target).some((origin) => isFromReplacedFactory(origin, model))) continue;
        const isGuarded = isBehindAvailabilityCheck(access, model);
        if (isGuarded && !(isSure && access.kind === 'classConstant' && isSameEverywhere(subjects, file, model)))
          continue;
        reported.add(key);
        const hidden = memberFor(declared, access, model);
        yield {
          file,
          at: 'args' in access ? nameSpan(access) : access,
          level: isBundledInStore(file, model) ? 'note' : isSure && !isGuarded ? undefined : 'warning',
          message: hidden
            ? `\`${spelling(access)}\` is private to \`${hidden.owner.name}\`, so \`${declared.name}\` cannot use it. Give the class its own.`
            : `\`${member}\` does not exist${inTrait ? ', nor in any class that uses the trait' : ''}. Correct the name, or add it to the class.${nearMember(subjects[0], access, model)}`,
          metadata: { class: declared.name, member: access.name },
          premise: { release: { class: declared.name, member: access.name } },
        };
      }
    }
  },
};

export default processor;

/** What else is installed adds no constant to a class that lies wholly in the file's own module. */
function isSameEverywhere(subjects: readonly ClassInfo[], file: ProjectFile, model: Model): boolean {
  const module = model.moduleOf(file);
  const isOwn = ({ component, declaration }: ClassInfo): boolean =>
    component === module && declaration.traits.length === 0;
  return (
    module !== undefined &&
    !EXPECTS_ABSENCE.test(file.source.text) &&
    subjects.every((subject) => model.classes.ancestry(subject).lineage.every(isOwn))
  );
}

/** The code shows what the receiver is, or it comes from a method that documents a service contract of the project. */
function isEvidentlyAbsent(access: Access, declared: ClassInfo, model: Model): boolean {
  const { target } = access;
  if (access.kind !== 'methodCall' && access.kind !== 'property') return false;
  if (!originsOf(target).every(({ kind }) => kind === 'methodCall') || isTypeInDoubt(target, model)) return false;
  // Setters of data objects return their receiver. A service that is documented to do so has the wrong docblock.
  const isOwnResult = (): boolean =>
    !declared.name.includes('\\Api\\Data\\') &&
    originsOf(target).some((origin) => origin.kind === 'methodCall' && model.types.is(origin.target, declared.name));
  const isOwnContract = isOwnCode(declared.component) && declared.name.includes('\\Api\\') && !isOwnResult();
  const types = evidentTypesOf(target, model) ?? (isOwnContract ? [declared.name] : []);
  return (
    types.length > 0 && types.every((type) => builtClassesOf(type, model)?.every((info) => lacks(info, access, model)))
  );
}

/** `[$this, 'name']`, given to a function of PHP that calls it. */
function* missingCallbacks(file: ProjectFile, model: Model): Iterable<FindingInput> {
  for (const call of model.code(file).nodes('functionCall')) {
    for (const argument of call.args) {
      const [target, at, other] = argument.kind === 'array' ? argument.items : [];
      if (!isVariable(target, 'this') || at?.kind !== 'string' || other) continue;
      const { type } = parameterFor(call, argument, PHP_FUNCTIONS.get(call.name)?.parameters ?? []) ?? {};
      const receiver = type?.startsWith('callable') ? receiverOf(target, model) : undefined;
      if (!receiver?.complete || isBehindAvailabilityCheck(call, model)) continue;
      const { declared, others } = receiver;
      if (![declared, ...others].every((info) => lacksMethod(info, at.value, model))) continue;
      const names = model.members.methods(declared).map(({ declaration }) => declaration.name);
      yield {
        file,
        at,
        message: `\`${declared.name}::${at.value}()\` does not exist, so \`${call.name}()\` cannot call it. Correct the name, or add it to the class.${didYouMean(at.value, names)}`,
        metadata: { class: declared.name, member: at.value },
        premise: { release: { class: declared.name, member: at.value } },
      };
    }
  }
}

function spelling(access: Access): string {
  return 'args' in access ? `${access.name}()` : access.kind === 'classConstant' ? access.name : `$${access.name}`;
}

function nearMember(info: ClassInfo | undefined, access: Access, { classes }: Model): string {
  const { lineage = [], interfaces = [] } = info ? classes.ancestry(info) : {};
  const list = 'args' in access ? 'methods' : access.kind === 'classConstant' ? 'constants' : 'properties';
  return didYouMean(
    access.name,
    [...lineage, ...interfaces]
      .flatMap(({ declaration }) => declaration[list].map(({ name }) => name))
      // A method hardly means to call itself.
      .filter((name) => !isSelf(access.target) || name !== routineOf(access).method?.name),
  );
}

/** The routine asks, with `isset`, `empty` or `??`, whether the property is there. */
function isTested(access: Access, model: Model): boolean {
  if (access.kind !== 'property' && access.kind !== 'staticProperty') return false;
  const isAsked = (node: Node): boolean => {
    const { parent } = node;
    if (parent?.kind === 'index' || parent?.kind === 'property') return parent.target === node && isAsked(parent);
    if (parent?.kind === 'binary') return parent.operator === '??' && parent.left === node;
    if (parent?.kind === 'unary') return parent.operator === '@';
    return parent?.kind === 'construct' && ['isset', 'empty', 'unset'].includes(parent.name);
  };
  const routine = routineOf(access);
  return model
    .code(routine.file)
    .nodes(access.kind)
    .some((other) => other.name === access.name && routineOf(other) === routine && isAsked(other));
}

const computedPropertiesIn = perCode((file: ProjectFile) =>
  codeOf(file)
    .nodes('property')
    .filter(({ name }) => name === ''),
);

/** Assigning creates the property. That is for magento.code.dynamic-property to report. */
function mayBeAssigned(access: Access, declared: ClassInfo, model: Model): boolean {
  const { classes } = model;
  const relatives = [...classes.ancestry(declared).lineage, ...classes.descendantsOf(declared)];
  const computed = relatives.flatMap(({ file }) => (file && file.role !== 'vendor' ? computedPropertiesIn(file) : []));
  const writes = [
    ...nodesNamed(access.name, model.words, 'property').filter(({ name }) => name === access.name),
    ...computed,
  ];
  const isFilledByReference =
    access.parent?.kind === 'functionCall' && /^(preg_match|parse_str|exec)/.test(access.parent.name);
  return (
    isFilledByReference ||
    classes.ancestry(declared).lineage.some((info) => isHandedToFiller(info, model)) ||
    writes.filter(isWritten).some((write) => {
      const owner = isSelf(write.target) ? model.types.ownerOf(write) : undefined;
      if (!owner) return write.name === access.name;
      return owner === declared || classes.is(declared, owner.name) || classes.is(owner, declared.name);
    })
  );
}

/** The constructor passes `$this` to an object that sets properties by computed names, or whose code is unknown. */
function isHandedToFiller(info: ClassInfo, { members, types }: Model): boolean {
  if (!info.file || info.file.role === 'vendor') return false;
  const setsAnyProperty = ({ owner: { file } }: Method): boolean =>
    file !== undefined &&
    computedPropertiesIn(file).some((property) => !isSelf(property.target) && isWritten(property));
  return (members.routineOf(members.constructorOf(info))?.nodes('methodCall') ?? []).some((call) => {
    if (isSelf(call.target) || !call.args.some((argument) => isVariable(argument, 'this'))) return false;
    const callees = types.methodsCalledBy(call);
    return callees.length === 0 || callees.some(setsAnyProperty);
  });
}
