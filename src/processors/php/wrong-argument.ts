import { wrongIdsIn } from '../../model/traps/id-kinds';
import { misplacedArgumentsIn } from '../../model/traps/argument-order';
import type { Processor } from '../../model/processor';
import { slipFinding } from './slip-finding';

const processor: Processor = {
  identifier: 'magento.code.wrong-argument',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Argument that means something else',
  level: 'warning',
  message: "An argument has the right type, but is another kind of id or stands in another parameter's place.",
  longDescription:
    "PHP cannot tell an order's id from its increment id, a product's id from that of its stock item, or a store's from a website's. The call finds nothing, or another record, and often works in a test shop where the numbers happen to agree.\n\nAn argument that is named like another parameter of the method, while that one gets something else, has been swapped or has slipped by one place.",
  howToFix:
    'Pass the id that the method takes, or call the method that takes this id. Put the arguments in the order of the parameters.',
  example: 'Model/Stock.php',

  *process(files, { model }) {
    for (const file of files)
      yield* [...wrongIdsIn(file, model), ...misplacedArgumentsIn(file, model)].map(slipFinding);
  },
};

export default processor;
