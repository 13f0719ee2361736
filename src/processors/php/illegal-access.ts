import { isBehindAvailabilityCheck } from '../../model/code/availability-checks';
import {
  ACCESS_KINDS,
  type AccessFault,
  accessFaultOf,
  creationFaultOf,
  objectUsesInStatic,
} from '../../model/contracts/access-faults';
import { isAskedFor } from '../../model/contracts/unassigned-properties';
import type { Processor } from '../../model/processor';
import { nameSpan, type Node } from '../../php/node';

const NO_OBJECT: AccessFault = {
  problem: 'A static method has no `$this`',
  advice: 'Remove `static`, or pass the object.',
};

const processor: Processor = {
  identifier: 'magento.code.illegal-access',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Member or class used in a way that PHP refuses',
  level: 'error',
  message: 'Code uses a member that is out of its reach, or in a way that its declaration forbids.',
  longDescription:
    'PHP checks visibility, `static`, `abstract` and `readonly` only when a line runs, so `setup:di:compile` passes. It then throws an `Error` for a private or protected member that is used from outside, an instance method that is called statically, `$this` in a static method, a second write to a readonly property, or `new` on an interface.\n\nWhere the object may be of a subclass that is not at hand, the finding is a warning.',
  howToFix: 'Change the declaration, or use a member that is meant for this.',
  example: 'Model/Label.php',

  *process(files, { model }) {
    for (const file of files) {
      const code = model.code(file);
      const faults = new Map<string, { at: Node; fault: AccessFault }>();
      const add = (at: Node, fault: AccessFault | undefined): void => {
        if (!fault || faults.has(fault.problem) || isAskedFor(at) || isBehindAvailabilityCheck(at, model)) return;
        faults.set(fault.problem, { at, fault });
      };
      for (const kind of ACCESS_KINDS) for (const access of code.nodes(kind)) add(access, accessFaultOf(access, model));
      for (const creation of code.nodes('new')) add(creation.target, creationFaultOf(creation, model));
      for (const use of objectUsesInStatic(file, model)) add(use, NO_OBJECT);
      for (const { at, fault } of faults.values())
        yield {
          file,
          at: 'nameStart' in at ? nameSpan(at) : at,
          level: fault.uncertain ? 'warning' : undefined,
          message: `${fault.problem}, so PHP throws when this runs. ${fault.advice}`,
        };
    }
  },
};

export default processor;
