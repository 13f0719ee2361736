import type { NodeOf } from '../../php/node';
import { calledName } from '../code/call-arguments';
import { returnsOf } from '../code/control';
import { originsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import { isComparison, type Slip, textOf } from '../logic/expressions';
import type { Model } from '../model';
import { newestPhpFor } from '../packages/target-php';

type Call = NodeOf<'functionCall'>;

const GIVES_OBJECT =
  /^(curl_(multi_)?init|imagecreate\w*|xml_parser_create|socket_create|openssl_(pkey_(get_(private|public)|new)|get_(private|public)key|x509_read))$/;

/** A call that PHP 7 took as it was meant, and PHP 8 does not. */
export function changedInPhp8(call: Call, model: Model): Slip | undefined {
  const retired = retiredForm(call);
  if (retired) {
    const { since, what, advice } = retired;
    const routine = routineOf(call);
    const isHandled =
      /PHP_(MAJOR_)?VERSION|version_compare/.test(textOf(routine.body)) ||
      routine.file.source.text[call.start - 1] === '@';
    const message = `Since PHP ${since}, \`${call.name}()\` raises a deprecation ${what}, and Magento throws it. ${advice}`;
    return !isHandled && newestPhpFor(routine.file, model) >= since ? { at: call, message } : undefined;
  }
  const slip = booleanOrder(call) ?? formerResource(call);
  return slip && newestPhpFor(routineOf(call).file, model) >= '8.0' ? slip : undefined;
}

function retiredForm({ name, args }: Call): { since: string; what: string; advice: string } | undefined {
  const [, encoding] = args;
  if (name === 'mb_convert_encoding' && encoding?.kind === 'string' && /^html-entities$/i.test(encoding.value))
    return { since: '8.2', what: 'for `HTML-ENTITIES`', advice: 'Use `mb_encode_numericentity()`.' };
  return /^get_(parent_)?class$/.test(name) && args.length === 0
    ? { since: '8.3', what: 'without an argument', advice: 'Pass `$this`, or use `::class`.' }
    : undefined;
}

function booleanOrder(call: Call): Slip | undefined {
  const [, order] = /^u[ak]?sort$/.test(call.name) ? call.args : [];
  const returns =
    order?.kind === 'closure' && !order.returns ? returnsOf(order.body, routineOf(call).nodes('return')) : [];
  const at = returns.find(({ value }) => isComparison(value))?.value;
  const message = `Since PHP 8.0, \`${call.name}()\` raises a deprecation when its function returns a boolean, and Magento throws it. Compare with \`<=>\`.`;
  return at && { at, message };
}

function formerResource(at: Call): Slip | undefined {
  const [handle] = at.name === 'is_resource' ? at.args : [];
  const makers = handle ? originsOf(handle).map(calledName) : [];
  if (makers.length === 0 || !makers.every((name) => GIVES_OBJECT.test(name))) return undefined;
  // Code for both versions tests for the object too, and an object frees itself.
  const { parent } = at;
  const isForBoth = /instanceof|is_object|PHP_(MAJOR_)?VERSION/.test(textOf(routineOf(at).body));
  return isForBoth
    ? undefined
    : {
        at,
        isHarmless: parent?.kind === 'if' && /^[\s{]*\w+(close|free\w*|destroy)\(/.test(textOf(parent.then)),
        message: `Since PHP 8.0, \`${makers[0]}()\` gives an object, so \`is_resource()\` is always false. Compare the result with \`false\`.`,
      };
}
