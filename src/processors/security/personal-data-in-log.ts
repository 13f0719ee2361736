import { nameOf } from '../../model/code/flow/field-names';
import type { FlowPolicy } from '../../model/code/flow/trail';
import { patternOf } from '../../model/code/strings';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import type { Node, NodeOf } from '../../php/node';
import { quoted, sourcePlace } from './flow-findings';
import { calledName } from '../../model/code/call-arguments';

const LOG_METHODS = /^(add|addTo|write)?(debug|info|notice|warn|warning|error|critical|alert|emergency|log)(Log)?$/i;
const PERSONAL_FIELD =
  /^((customer|subscriber|contact|guest|billing|shipping|recipient|shopper|buyer|order|new|old)_)?(emails?(_address)?|street(_line|_full)?|telephone|phone(_number)?|dob)$/;
/** Their addresses belong to the shop. */
const NOT_A_CUSTOMER = /admin|user$|sender|store|config|merchant|account|template|source|warehouse/i;

const POLICY: FlowPolicy = {
  accepts: ({ kind, field, holder = '' }) =>
    kind !== 'setting' && PERSONAL_FIELD.test(field) && !NOT_A_CUSTOMER.test(holder),
  sanitises: (node) => /mask|hash|anonym|redact|obfusc|sanit|filter[A-Z]|substr|^explode$/i.test(calledName(node)),
  ignoresChecks: true,
  // A logging wrapper is reported where it is called.
  followsCaller: ({ name }) => !LOG_METHODS.test(name),
};

const processor: Processor = {
  identifier: 'magento.security.personal-data-in-log',
  subject: 'security',
  perFile: true,
  fileType: 'php',
  name: 'Personal data in a log',
  level: 'note',
  securitySeverity: 3.3,
  message: "A customer's email address, street or phone number is written to a log.",
  longDescription:
    'Logs are read by more people than the customer tables, are copied to outside services, and are kept for a long time. ' +
    'A request to erase a customer does not reach them, which data protection law does not allow for.',
  howToFix: 'Log the id of the customer or the order, or a hash of the value.',
  concepts: [],
  example: 'Model/BounceLog.php',
  *process(files, { model }) {
    for (const file of files) {
      for (const call of model.code(file).nodes('methodCall')) {
        if (!isLogging(call, model)) continue;
        for (const value of call.args.flatMap(loggedValues)) {
          const source = model.flow.sourceOf(value, POLICY);
          if (!source) continue;
          yield {
            file,
            at: value,
            message: `${quoted(value)} puts a customer's \`${source.field}\` into the log. Log an id or a hash instead.`,
            related: sourcePlace(value, source),
            metadata: { field: source.field },
          };
        }
      }
    }
  },
};

export default processor;

function isLogging({ name, target }: NodeOf<'methodCall'>, model: Model): boolean {
  if (!LOG_METHODS.test(name)) return false;
  return /log/i.test(name) || /log(ger)?$/i.test(nameOf(target)) || model.types.is(target, 'Psr\\Log\\LoggerInterface');
}

function loggedValues(argument: Node): Node[] {
  if (argument.kind === 'array') return argument.items.flatMap(loggedValues);
  return argument.kind === 'pair' ? loggedValues(argument.value) : patternOf(argument).values.map(({ node }) => node);
}
