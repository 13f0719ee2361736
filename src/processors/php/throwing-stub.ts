import type { Method } from '../../model/classes/members';
import { throwingStubsOf } from '../../model/classes/throwing-stubs';
import { injectedIn } from '../../model/di/injected';
import { methodLabel } from '../../model/labels';
import { isCore } from '../../model/packages/component';
import { perModel } from '../../model/per-model';
import type { FindingInput, Processor } from '../../model/processor';
import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import type { Call } from '../../php/node';
import { isBeforeLine } from '../../model/packages/version';

const REPLACEMENTS: Readonly<Record<string, string>> = {
  'Magento\\Framework\\HTTP\\ZendClient': 'Use `Magento\\Framework\\HTTP\\LaminasClient` or `Client\\Curl`.',
};

const processor: Processor = {
  identifier: 'magento.code.throwing-stub',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Core code that only throws',
  level: 'error',
  message: 'A class or method of Magento is used that has been emptied, and now raises a deprecation.',
  longDescription:
    "Magento keeps some removed code as stubs, so that what names it still compiles. Their first statement is `trigger_error()`, and Magento's error handler turns that into an exception in every mode.",
  howToFix: 'Use what its `@see` tag or the release notes name in its place.',
  example: 'Model/Ping.php',

  *process(files, { model }) {
    const { members, kinds, types, di, magento } = model;
    // An older release than any indexed one may still have the code.
    if (isBeforeLine(magento.version, magento.index)) return;
    const own = files.filter((file) => !isCore(model.modules.componentOf(file)));
    if (own.length === 0) return;
    const stubs = throwingStubsOf(model);
    const names = stubNamesOf(model);
    const isStub = (method: Method | undefined): method is Method =>
      method !== undefined && stubs.has(`${method.owner.name}::${method.declaration.name}`);
    const described = ({ owner, declaration }: Method): Pick<FindingInput, 'message' | 'premise'> => ({
      premise: { release: true },
      message: `In Magento ${magento.version}, ${methodLabel(owner.name, declaration.name)} only raises a deprecation, which Magento throws as an exception. ${REPLACEMENTS[owner.name] ?? 'Remove the call, or use its replacement.'}`,
    });
    const constructorOf = (name: string | undefined): Method | undefined =>
      members.constructorOf(name && di.global.instanceClass(name));
    const reachedBy = (call: Call): (Method | undefined)[] => {
      if (call.kind === 'methodCall' && call.name === 'create') {
        return types.classesOf(call.target).map((factory) => constructorOf(kinds.productOf(factory)));
      }
      return call.kind === 'new' || ('name' in call && names.has(call.name)) ? types.methodsCalledBy(call) : [];
    };

    for (const file of own) {
      const code = model.code(file);
      const calls = [...code.nodes('new'), ...code.nodes('methodCall'), ...code.nodes('staticCall')];
      const reported = new Set<Method['owner']>();
      for (const call of calls.sort((a, b) => a.start - b.start)) {
        // Of several alternatives, the code may choose the one that works.
        const reached = reachedBy(call);
        const stub = reached.every(isStub) ? reached[0] : undefined;
        if (!stub || reported.has(stub.owner) || isBehindAvailabilityCheck(call, model)) continue;
        reported.add(stub.owner);
        yield { file, at: call, ...described(stub) };
      }
    }
    for (const { file, parameter, requested } of injectedIn(
      own.filter(({ kind }) => kind === 'php'),
      model,
    )) {
      const stub = constructorOf(requested);
      if (isStub(stub)) yield { file, at: parameter, ...described(stub) };
    }
  },
};

export default processor;

const stubNamesOf = perModel((model) => new Set([...throwingStubsOf(model)].map((stub) => stub.split('::')[1])));
