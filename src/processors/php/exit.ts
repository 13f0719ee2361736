import { CORE } from '../../model/classes/kinds';
import { calledName } from '../../model/code/call-arguments';
import { enclosing } from '../../model/code/control';
import { routineOf } from '../../model/code/routine';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { DUMPS, isIntended, PRINTS_UNLESS_TOLD, runsInMagento, SILENT_KINDS } from '../../model/requests/leftovers';
import type { NodeOf } from '../../php/node';

const SENDS_RESPONSE = /^(header|readfile|fpassthru|http_response_code|sendResponse|sendHeaders|flush|fclose)$/;

const processor: Processor = {
  identifier: 'magento.code.exit',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Exit in a request',
  level: 'warning',
  message: '`exit` or `die` ends the request in the middle of Magento.',
  longDescription:
    'Nothing after it runs: no plugin, no observer, no commit of an open transaction, and no response with its headers and cookies. In a cron job it also ends the jobs that follow.\n\n' +
    'It is a note where the code has sent a response of its own, and for a bare `exit` that closes its block in a class that is no action, block, observer or plugin.',
  howToFix: 'Return a result, or throw an exception.',
  example: 'Model/Charge.php',

  process: (files, { model }) =>
    files
      .flatMap((file) => (model.moduleOf(file) ? model.code(file).nodes('construct') : []))
      .filter((node) => node.name === 'exit' && runsInMagento(node, model) && !isIntended(node, model))
      .map((exit) => exitFinding(exit, model)),
};

export default processor;

function exitFinding(exit: NodeOf<'construct'>, model: Model): FindingInput {
  const routine = routineOf(exit);
  const { file } = routine;
  const hasResponded =
    [...routine.nodes('functionCall'), ...routine.nodes('methodCall')].some(
      ({ name, start }) => start < exit.start && SENDS_RESPONSE.test(name),
    ) ||
    routine.nodes('construct').some(({ name, start }) => name === 'echo' && start < exit.start) ||
    // An action that answers another server with a line of text.
    (exit.args.length > 0 && exit.parent?.kind === 'block' && /Controller\/(?!Adminhtml)/.test(file.path)) ||
    calledName(exit.args[0]) === 'json_encode';
  return {
    file,
    at: exit,
    level: hasResponded || followsExit(exit, model) || !isAbrupt(exit, model) ? 'note' : 'warning',
    message: 'This ends the process, so Magento never finishes the request. Return a result, or throw an exception.',
  };
}

/** The call before it ends in an `exit` of its own, which is the cause. */
function followsExit(exit: NodeOf<'construct'>, { calls }: Model): boolean {
  const statements = exit.parent?.kind === 'block' ? exit.parent.statements : [];
  const before = statements[statements.indexOf(exit) - 1];
  const ends = before?.kind === 'methodCall' ? calls.targetsOf(before).map(({ body }) => body.statements.at(-1)) : [];
  return ends.length > 0 && ends.every((last) => last?.kind === 'construct' && last.name === 'exit');
}

/** It stands for an exception, follows a dump, cuts off code, or is in what Magento calls and expects back. */
function isAbrupt(exit: NodeOf<'construct'>, { classes, di }: Model): boolean {
  const { owner } = routineOf(exit);
  const statements = exit.parent?.kind === 'block' ? exit.parent.statements : [];
  const position = statements.indexOf(exit);
  const before = calledName(statements[position - 1]);
  const next = statements[position + 1];
  return (
    exit.args.length > 0 ||
    enclosing(exit, 'catch') !== undefined ||
    DUMPS.test(before) ||
    PRINTS_UNLESS_TOLD.test(before) ||
    (next !== undefined && next.kind !== 'construct') ||
    !owner ||
    classes.is(owner.name, CORE.action, CORE.block, ...SILENT_KINDS) ||
    di.registrationsOf(owner.name).length > 0
  );
}
