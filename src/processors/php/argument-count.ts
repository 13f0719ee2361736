import type { ProjectFile } from '../../facts/project-file';
import { PHP_FUNCTIONS } from '../../model/classes/php-library';
import { isLeftToPhp } from '../../model/compile/global-names';
import { isOwnCode } from '../../model/packages/ownership';
import type { ParameterDeclaration } from '../../php/declarations';
import type { Method } from '../../model/classes/members';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { sameName } from '../../php/names';
import { isPositional, type NodeOf } from '../../php/node';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import { missingArguments } from '../../model/code/call-arguments';
import { parameterList } from '../../model/labels';
import { declaredClassOf, isSelf, receiverOf } from '../../model/code/receivers';
import type { ClassInfo } from '../../model/classes/class-info';
import { builtClassesOf, isTypeInDoubt } from '../../model/logic/evident-types';
import { documentedClassOf } from '../../model/values/absent-members';

type MemberCall = NodeOf<'methodCall' | 'staticCall' | 'new'>;

const processor: Processor = {
  identifier: 'magento.code.argument-count',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Too few arguments',
  level: 'error',
  message: 'A method or function is called with fewer arguments than it requires.',
  longDescription:
    'PHP throws an `ArgumentCountError` when the call runs, which `catch (\\Exception $e)` does not catch. It usually follows a new parameter, in the module or in Magento, that one caller was not told about.\n\nWhere no native type gives the class of the receiver, it is a warning, and only for a method of the project.',
  howToFix: 'Pass the missing arguments, or give the parameters a default.',
  example: 'Model/Reminder.php',

  *process(files, { model }) {
    for (const file of files) {
      const code = model.code(file);
      for (const call of code.nodes('functionCall')) yield* inFunctionCall(call, file, model);
      for (const call of [...code.nodes('methodCall'), ...code.nodes('staticCall'), ...code.nodes('new')]) {
        // magento.code.parent-constructor reports these.
        if (call.kind === 'staticCall' && sameName(call.name, '__construct')) continue;
        const native = declaredClassOf(call.target, model);
        const documented = !native && call.kind === 'methodCall' ? documentedClassOf(call.target, model) : undefined;
        const method = model.members.method(native ?? documented, nameOf(call));
        const missing = method ? missingArguments(call, method) : [];
        if (!method || missing.length === 0) continue;
        if (!(documented ? isLikely(call, method, documented, model) : isCertain(call, method, model))) continue;
        const name = `${method.owner.name || 'class'}::${method.declaration.name}`;
        yield {
          file,
          level: documented && 'warning',
          at: call.kind === 'new' ? call : { start: call.nameStart, end: call.end },
          message: `\`${name}()\` is called without its required ${parameterList(missing)}. Pass every required argument.`,
          metadata: { method: name, missing: missing.map((parameter) => parameter.name) },
        };
      }
    }
  },
};

export default processor;

/** One of PHP's functions, where no version does with so few. */
function* inFunctionCall(call: NodeOf<'functionCall'>, file: ProjectFile, model: Model): Iterable<FindingInput> {
  const missingIn = (version?: string): ParameterDeclaration[] =>
    (PHP_FUNCTIONS.get(call.name, version)?.parameters ?? [])
      .slice(call.args.length)
      .filter(({ optional, variadic }) => !optional && !variadic);
  const missing = isPositional(call) ? missingIn() : [];
  if (missing.length === 0 || missingIn('8.0').length === 0 || !isLeftToPhp(call, model)) return;
  yield {
    file,
    at: call,
    message: `\`${call.name}()\` is called without its required ${parameterList(missing)}. Pass every required argument.`,
    metadata: { method: call.name, missing: missing.map(({ name }) => name) },
  };
}

function nameOf(call: MemberCall): string {
  return call.kind === 'new' ? '__construct' : call.name;
}

/** A docblock may name the wrong class, but hardly one of the project that has a method of this very name. */
function isLikely(call: MemberCall, method: Method, documented: ClassInfo, model: Model): boolean {
  if (!isOwnCode(method.owner.component) || method.declaration.visibility) return false;
  const needsMore = (info: ClassInfo): boolean => {
    const own = model.members.method(info, nameOf(call));
    return own !== undefined && model.members.isCertain(info, own) && missingArguments(call, own).length > 0;
  };
  return (
    builtClassesOf(documented.name, model)?.every(needsMore) === true &&
    !isTypeInDoubt(call.target, model) &&
    !isBehindAvailabilityCheck(call, model)
  );
}

function isCertain(call: MemberCall, method: Method, model: Model): boolean {
  const { members } = model;
  const receiver = receiverOf(call.target, model);
  if (!receiver || !members.isCertain(receiver.declared, method)) return false;
  // From outside, a hidden method gives way to `__call`.
  if (method.declaration.visibility && !isSelf(call.target) && members.method(receiver.declared, '__call'))
    return false;
  const accepts = (override: Method | undefined): boolean =>
    override !== undefined &&
    // An override with fewer parameters than the original does not compile.
    override.declaration.parameters.length >= method.declaration.parameters.length &&
    missingArguments(call, override).length === 0;
  return (
    !receiver.others.some((other) => accepts(members.method(other, nameOf(call)))) &&
    !isBehindAvailabilityCheck(call, model)
  );
}
