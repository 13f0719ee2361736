import { memoize } from '../../core/collections';
import { CORE } from '../../model/classes/kinds';
import { calledName } from '../../model/code/call-arguments';
import { enclosing, guardsOf, returnsOf } from '../../model/code/control';
import { definitionsOf, originsOf } from '../../model/code/definitions';
import { constantTextOf } from '../../model/code/fixed-text';
import { perCode, type Routine, routineOf } from '../../model/code/routine';
import { webapiRoutes } from '../../model/config/webapi-routes';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { isInDeadBranch } from '../../model/usage/dead-branches';
import { isVariable, type Node, type NodeOf, subtree } from '../../php/node';

const DEBUG_OUTPUT = 'magento.code.debug-output';
const EXIT = 'magento.code.exit';

const MEASURES = /^(memory_get_\w+|microtime)$/;
const CAPTURES = /^ob_start$/;
const CAPTURES_OR_SENDS = /^(ob_start|header|flush)$/;
const DUMPS =
  /^(var_dump|debug_zval_dump|debug_print_backtrace|phpinfo|xdebug_break|xdebug_var_dump|dd|dump|ray|bdump|dpm|krumo)$/;
const DEBUG_HELPER = /^(ray|bdump|dpm|krumo)$/;
const PRINTS_UNLESS_TOLD = /^(print_r|var_export)$/;
const IN_BACKGROUND = /Cron|Console|Command|Import|Export|Setup|Index(er|ing)/;
const SILENT_KINDS = [
  'Magento\\Framework\\Event\\ObserverInterface',
  'Magento\\Framework\\View\\Element\\Block\\ArgumentInterface',
  'Magento\\Checkout\\Model\\ConfigProviderInterface',
  'Magento\\Customer\\CustomerData\\SectionSourceInterface',
  'Magento\\Framework\\GraphQl\\Query\\ResolverInterface',
  'Magento\\Framework\\View\\Element\\UiComponent\\DataProvider\\DataProviderInterface',
  'Magento\\Payment\\Model\\MethodInterface',
  'Magento\\Quote\\Model\\Quote\\Address\\Total\\AbstractTotal',
  'Magento\\Shipping\\Model\\Carrier\\AbstractCarrierInterface',
];
const TELLS_OF_FAILURE = /err|fail|exception|invalid|missing|unable|\bnot?\b|cannot|warn|getMessage/i;
const LONGEST_OPENING = 80;
const DEVELOPER_PATH = /^(\/(var\/www|home|Users|Applications|srv)\/|[A-Z]:[\\/])/;
const SCRATCH_LOG = /(^|\/)var\/log\/(\w|abc|xyz|(test|te?mp)(log)?\d*|mylog|logfile)\.log$/i;
const TUNNEL =
  /^https?:\/\/(?:[\w.-]+\.(ngrok(?:-free)?\.(?:io|app|dev)|loca\.lt|localtunnel\.me|serveo\.net|trycloudflare\.com|lhr\.life|devtunnels\.ms|sharedwithexpose\.com|ultrahook\.com|pipedream\.net|requestcatcher\.com|beeceptor\.com)(?![\w.-])|(webhook\.site|requestb\.in|requestbin\.(?:com|net)|hookb\.in|postb\.in|smee\.io)\/\w)/i;
const SENDS_RESPONSE = /^(header|readfile|fpassthru|http_response_code|sendResponse|sendHeaders|flush|fclose)$/;

const processor: Processor = {
  identifier: 'debugOutput',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  rules: [
    {
      identifier: DEBUG_OUTPUT,
      name: 'Debug output',
      level: 'warning',
      message: "Code dumps a value into the response, or logs to a throwaway file or a developer's machine.",
      longDescription:
        "A dump lands in the page or breaks a JSON reply, and may show a customer's data. A write to a folder that the server lacks raises a warning, which Magento turns into an exception. A callback to a tunnel or a request bin never reaches the store.",
      howToFix: "Remove it, or use Magento's logger.",
      example: 'Model/Charge.php',
    },
    {
      identifier: EXIT,
      name: 'Exit in a request',
      level: 'warning',
      message: '`exit` or `die` ends the request in the middle of Magento.',
      longDescription:
        'Nothing after it runs: no plugin, no observer, no commit of an open transaction, and no response with its headers and cookies. In a cron job it also ends the jobs that follow.\n\n' +
        'It is a note where the code has sent a response of its own, and for a bare `exit` that closes its block in a class that is no action, block, observer or plugin.',
      howToFix: 'Return a result, or throw an exception.',
      example: 'Model/Charge.php',
    },
  ],

  *process(files, { model }) {
    for (const file of files.filter((each) => model.moduleOf(each))) {
      const code = model.code(file);
      for (const call of code.nodes('functionCall')) {
        const fault = debugFaultOf(call, model);
        // Not even a command means to show a `var_dump()`.
        const isSeen =
          runsInMagento(call, model) ||
          (call.name === 'var_dump' && model.kinds.isCommand(routineOf(call).owner?.name ?? ''));
        if (fault && isSeen && !isIntended(call, model)) yield { rule: DEBUG_OUTPUT, file, at: call, message: fault };
      }
      for (const echo of code.nodes('construct').filter(({ name }) => name === 'echo')) {
        const message = echoFaultOf(echo, model);
        if (message && !isIntended(echo, model)) yield { rule: DEBUG_OUTPUT, file, at: echo, message };
      }
      for (const text of code.nodes('string').filter(({ value }) => SCRATCH_LOG.test(value))) {
        const message = 'This log has the name of a throwaway file left from debugging. Remove it, or use the logger.';
        if (runsInMagento(text, model) && !isIntended(text, model))
          yield { rule: DEBUG_OUTPUT, file, at: text, message };
      }
      for (const text of code.nodes('string')) {
        const service = TUNNEL.exec(text.value)?.slice(1).find(Boolean);
        if (!service || !runsInMagento(text, model) || isIntended(text, model)) continue;
        const message = `This address at \`${service}\` is a developer's tunnel or request bin, so what is sent there goes to whoever holds it. Build the store's own URL, or read it from a setting.`;
        yield { rule: DEBUG_OUTPUT, file, at: text, message };
      }
      for (const exit of code.nodes('construct').filter(({ name }) => name === 'exit')) {
        if (runsInMagento(exit, model) && !isIntended(exit, model)) yield exitFinding(exit, model);
      }
    }
  },
};

export default processor;

function debugFaultOf(call: NodeOf<'functionCall'>, model: Model): string | undefined {
  const { name, args } = call;
  if (DUMPS.test(name) || (PRINTS_UNLESS_TOLD.test(name) && args.length === 1)) {
    // With text, or beside headers of its own, `print_r()` is an `echo`.
    const [value] = name === 'print_r' ? args : [];
    const isOutput = value && isText(value, model);
    const isCaptured = callsFunction(routineOf(call))(value ? CAPTURES_OR_SENDS : CAPTURES);
    const isInSetup = model.kinds.isSetup(routineOf(call).owner?.name ?? '');
    // Setup runs in a console, where that is a way to report a failure.
    const isReport = isInSetup && value !== undefined && enclosing(call, 'catch') !== undefined;
    const isAdminTool = name === 'phpinfo' && routineOf(call).file.path.includes('/Adminhtml/');
    return isCaptured || isOutput || isReport || isAdminTool || isShownInTemplate(call)
      ? undefined
      : `\`${name}()\` ${DEBUG_HELPER.test(name) ? 'is a debugging helper that a live store lacks' : `writes debug output into the ${isInSetup ? 'console' : 'response'}`}. Remove it, or use the logger.`;
  }
  if (name === 'error_log' && isTrace(call))
    return "This `error_log()` writes a trace to the server's error log each time it runs. Remove it, or use the logger.";
  const target = name === 'error_log' ? args[2] : name === 'file_put_contents' ? args[0] : undefined;
  return DEVELOPER_PATH.test(constantTextOf(target, model) ?? '')
    ? `\`${name}()\` writes to a fixed path of one machine, and throws where that folder is absent. Remove it, or use the logger.`
    : undefined;
}

/** It reports no failure, and is not the work of a logger. */
function isTrace(call: NodeOf<'functionCall'>): boolean {
  const [text, destination] = call.args;
  const { file, owner, method } = routineOf(call);
  if (!text || destination || text.kind === 'variable' || enclosing(call, 'catch')) return false;
  const isOnCondition = call.parent?.parent !== undefined && call.parent.parent.kind !== 'try';
  const isLogger = /(^l|L)og(?!in|o|ic)|[eE]rror/.test(`${method?.name ?? ''} ${owner?.name ?? ''}`);
  return !isOnCondition && !isLogger && !TELLS_OF_FAILURE.test(file.source.slice(text));
}

function echoFaultOf(echo: NodeOf<'construct'>, model: Model): string | undefined {
  if (!routineOf(echo).owner) return undefined;
  if (isProbe(echo))
    return runsInMagento(echo, model)
      ? 'This `echo` writes debug output into the response. Remove it, or use the logger.'
      : undefined;
  if (isInService(echo, model))
    return 'The web API sends its own response after this `echo`, so the client gets both. Return the value instead.';
  return runsInMagento(echo, model) && isStray(echo, model)
    ? 'This `echo` prints before the response that Magento builds, which spoils a page, a redirect or a JSON reply. Remove it, or use the logger.'
    : undefined;
}

/** The first of a routine that has no business printing: of an observer, a plugin, or one that returns a result. */
function isStray(echo: NodeOf<'construct'>, model: Model): boolean {
  const routine = routineOf(echo);
  const constructs = routine.nodes('construct');
  const name = routine.owner?.name ?? '';
  if (constructs.find((each) => each.name === 'echo') !== echo || constructs.some((each) => each.name === 'exit'))
    return false;
  // Work in the background reports its progress, line by line.
  if (IN_BACKGROUND.test(name) || /\\n|PHP_EOL/.test(routine.file.source.slice(echo))) return false;
  if (/\b(ob_start|header|flush|php_sapi_name)\(|PHP_SAPI/.test(routine.file.source.text)) return false;
  if (isAskedFor(echo, model)) return false;
  // A class without a namespace belongs to a script.
  return (
    model.classes.is(name, ...SILENT_KINDS) ||
    model.di.registrationsOf(name).length > 0 ||
    (name.includes('\\') && !model.classes.is(name, CORE.block) && goesOnToResult(echo))
  );
}

/** A caller switches it on, or is a template, in whose place it prints. */
function isAskedFor(echo: Node, { calls }: Model): boolean {
  const isSwitch = (node: Node): boolean =>
    node.kind === 'variable' &&
    definitionsOf(node).every((each) => each.kind === 'parameter' && each.parameter.optional);
  return (
    guardsOf(echo).some(({ condition, holds }) => holds && isSwitch(condition)) ||
    (!enclosing(echo, 'catch') &&
      calls.allCallersOf(routineOf(echo)).some((call) => routineOf(call).file.kind === 'phtml'))
  );
}

/** Its method answers with a result, so the printed text is not the answer. */
function goesOnToResult(echo: Node): boolean {
  const routine = routineOf(echo);
  const later = returnsOf(routine.body, routine.nodes('return')).filter(({ start }) => start > echo.start);
  return (
    routine.body.statements.at(-1)?.kind === 'return' &&
    later.length > 0 &&
    later.every(({ value }) => value && value.kind !== 'constant' && !isVariable(value, 'this'))
  );
}

/** A template that puts it in `<pre>` or an attribute means to show it. */
function isShownInTemplate(call: NodeOf<'functionCall'>): boolean {
  const { kind, source } = routineOf(call).file;
  const before = source.slice({ start: Math.max(0, call.start - LONGEST_OPENING), end: call.start });
  return kind === 'phtml' && PRINTS_UNLESS_TOLD.test(call.name) && /(<pre[^<>]*>|=")\s*<\?(php|=)\s*$/i.test(before);
}

/** A class prints how much memory or time it has used, or the outcome of a test. */
function isProbe(echo: NodeOf<'construct'>): boolean {
  const routine = routineOf(echo);
  if (echo.args[0]?.kind === 'construct') return true;
  const measures = (node: Node): boolean => node.kind === 'functionCall' && MEASURES.test(node.name);
  return callsFunction(routine)(MEASURES) && echo.args.flatMap(subtree).some((node) => originsOf(node).some(measures));
}

/** In a method that a route calls, and that neither captures its output nor ends the request. */
function isInService(echo: Node, model: Model): boolean {
  const routine = routineOf(echo);
  const { owner, method } = routine;
  if (!owner || callsFunction(routine)(CAPTURES) || routine.nodes('construct').some(({ name }) => name === 'exit'))
    return false;
  const routes = model.moduleOf(routine.file)?.files.get('etc/webapi.xml');
  return webapiRoutes(routes ? [routes] : []).some(
    ({ serviceClass, serviceMethod }) => serviceMethod === method?.name && model.classes.is(owner.name, serviceClass),
  );
}

const callsFunction = perCode((routine: Routine) =>
  memoize((names: RegExp) => routine.nodes('functionCall').some(({ name }) => names.test(name))),
);

function isText(value: Node, { types }: Model): boolean {
  // A word alone is a trace.
  if (value.kind === 'string') return value.value.includes('</');
  return value.kind === 'concat' || (value.kind === 'variable' && types.of(value).includes('string'));
}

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
    rule: EXIT,
    file,
    at: exit,
    level: hasResponded || !isAbrupt(exit, model) ? 'note' : 'warning',
    message: 'This ends the process, so Magento never finishes the request. Return a result, or throw an exception.',
  };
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

/** A script of its own and a console command may print and exit as they like. */
function runsInMagento(node: Node, { kinds }: Model): boolean {
  const { owner, file } = routineOf(node);
  return owner ? !kinds.isCommand(owner.name) && !/\\(Console|Test)\\/.test(owner.name) : file.kind === 'phtml';
}

/** Behind a debug switch or one that is off, in a method made for it, or excused from the coding standard. */
function isIntended(node: Node, model: Model): boolean {
  const {
    owner,
    method,
    file: { source },
  } = routineOf(node);
  const { line } = source.position(node.start);
  const around = [owner?.name, method?.name, ...guardsOf(node).map(({ condition }) => source.slice(condition))];
  return (
    /phpcs:(ignore|disable)|codingStandardsIgnore/.test(
      source.slice({ start: source.offset(Math.max(1, line - 1)), end: source.offset(line + 1) }),
    ) ||
    /debug|dump|profiler/i.test(around.join(' ')) ||
    (!enclosing(node, 'catch') && isInDeadBranch(node, model))
  );
}
