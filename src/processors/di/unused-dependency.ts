import type { Processor } from '../../model/processor';
import { readsOf } from '../../model/di/dependency-uses';
import { injectedIn } from '../../model/di/injected';
import { atParameter, injects } from './injection-findings';

const processor: Processor = {
  identifier: 'magento.code.unused-dependency',
  subject: 'di',
  perFile: true,
  fileType: 'php',
  name: 'Unused dependency',
  level: 'note',
  message: 'An injected dependency is never read.',
  longDescription:
    'The object manager builds every constructor argument, and all that those need in turn, whether or not the class uses them. An unused one costs time on each request, misleads readers, and breaks the class when the module that provides it is removed.',
  howToFix: 'Remove the parameter and its property, with any di.xml argument of that name.',
  concepts: ['dependency_injection'],
  example: 'Model/Greeting.php',

  *process(files, { model }) {
    for (const injected of injectedIn(files, model)) {
      const { parameter, property, requested } = injected;
      // An optional parameter that is neither filled nor stored costs nothing; it keeps old callers working.
      if ((!requested && !property) || readsOf(injected, model)?.length !== 0) continue;
      yield {
        ...atParameter(injected, { property }),
        message: `${injects(injected)} as \`$${parameter.name}\` and never reads it. Remove the parameter.`,
      };
    }
  },
};

export default processor;
