import { memoize } from '../../core/collections';
import { CORE } from '../../model/classes/kinds';
import { calledName } from '../../model/code/call-arguments';
import { enclosing, guardsOf, returnsOf } from '../../model/code/control';
import { definitionsOf, originsOf } from '../../model/code/definitions';
import { constantTextOf } from '../../model/code/fixed-text';
import { perCode, type Routine, routineOf } from '../../model/code/routine';
import { wholeString } from '../../model/code/strings';
import { webapiRoutes } from '../../model/config/webapi-routes';
import type { Model } from '../../model/model';
import { isStoreCode } from '../../model/packages/component';
import type { Processor } from '../../model/processor';
import { DUMPS, isIntended, PRINTS_UNLESS_TOLD, runsInMagento, SILENT_KINDS } from '../../model/requests/leftovers';
import { isVariable, type Node, type NodeOf, subtree } from '../../php/node';

const MEASURES = /^(memory_get_\w+|microtime)$/;
const CAPTURES = /^ob_start$/;
const CAPTURES_OR_SENDS = /^(ob_start|header|flush)$/;
const DEBUG_HELPER = /^(ray|bdump|dpm|krumo)$/;
const IN_BACKGROUND = /Cron|Console|Command|Import|Export|Setup|Index(er|ing)/;
const RENDERS = /Html$|^_?render(?!Result)/;
const TELLS_OF_FAILURE = /err|fail|exception|invalid|missing|unable|\bnot?\b|cannot|warn|getMessage/i;
const LONGEST_OPENING = 80;
const DEVELOPER_PATH = /^(\/(var\/www|home|Users|Applications|srv)\/|[A-Z]:[\\/])/;
const HOME_FOLDER = /^(\/(home|Users)\/|[A-Z]:[\\/](Users|xampp|wamp))/;
const DUMPER = /(^|\\)(Zend_Debug|VarDumper|Debug)$/;
const SCRATCH_LOG = /(^|\/)var\/log\/(\w|abc|xyz|(test|te?mp)(log)?\d*|mylog|logfile)\.log$/i;
const TUNNEL =
  /^https?:\/\/(?:[\w.-]+\.(ngrok(?:-free)?\.(?:io|app|dev)|loca\.lt|localtunnel\.me|serveo\.net|trycloudflare\.com|lhr\.life|devtunnels\.ms|sharedwithexpose\.com|ultrahook\.com|pipedream\.net|requestcatcher\.com|beeceptor\.com)(?![\w.-])|(webhook\.site|requestb\.in|requestbin\.(?:com|net)|hookb\.in|postb\.in|smee\.io)\/\w)/i;

const processor: Processor = {
  identifier: 'magento.code.debug-output',
  subject: 'php',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Debug output',
  level: 'warning',
  message: "Code dumps a value into the response, or logs to a throwaway file or a developer's machine.",
  longDescription:
    "A dump lands in the page or breaks a JSON reply, and may show a customer's data. A write to a folder that the server lacks raises a warning, which Magento turns into an exception. A callback to a tunnel or a request bin never reaches the store.",
  howToFix: "Remove it, or use Magento's logger.",
  example: 'Model/Charge.php',

  *process(files, { model }) {
    for (const file of files.filter((each) => model.moduleOf(each))) {
      const code = model.code(file);
      for (const call of code.nodes('functionCall')) {
        const fault = debugFaultOf(call, model);
        // Not even a command means to show a `var_dump()`.
        const isSeen =
          runsInMagento(call, model) ||
          (call.name === 'var_dump' && model.kinds.isCommand(routineOf(call).owner?.name ?? ''));
        if (fault && isSeen && !isIntended(call, model)) yield { file, at: call, message: fault };
      }
      for (const call of code.nodes('staticCall').filter(({ name }) => name === 'dump')) {
        const isDump =
          call.args.length < 3 && DUMPER.test(file.source.slice(call.target)) && call.parent?.kind === 'block';
        const message = 'This `dump()` writes debug output into the response. Remove it, or use the logger.';
        if (isDump && runsInMagento(call, model) && !isIntended(call, model)) yield { file, at: call, message };
      }
      for (const text of code.nodes('string').filter(({ value }) => HOME_FOLDER.test(value))) {
        const message =
          "This file is in a developer's home folder, so opening it fails on any other machine. Build the path from Magento's directories.";
        const isShipped = !isStoreCode(model.moduleOf(file));
        if (isShipped && isOpened(text) && runsInMagento(text, model) && !isIntended(text, model))
          yield { file, at: text, message };
      }
      for (const echo of code.nodes('construct').filter(({ name }) => name === 'echo')) {
        const message = echoFaultOf(echo, model);
        if (message && !isIntended(echo, model)) yield { file, at: echo, message };
      }
      for (const text of code.nodes('string').filter(({ value }) => SCRATCH_LOG.test(value))) {
        const message = 'This log has the name of a throwaway file left from debugging. Remove it, or use the logger.';
        if (runsInMagento(text, model) && !isIntended(text, model)) yield { file, at: text, message };
      }
      for (const text of code.nodes('string')) {
        const service = TUNNEL.exec(text.value)?.slice(1).find(Boolean);
        if (!service || !runsInMagento(text, model) || isIntended(text, model)) continue;
        const message = `This address at \`${service}\` is a developer's tunnel or request bin, so what is sent there goes to whoever holds it. Build the store's own URL, or read it from a setting.`;
        yield { file, at: text, message };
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

function isOpened(path: Node): boolean {
  const { parent } = wholeString(path);
  if (parent?.kind === 'new') return /Stream(Handler)?\s*\(/.test(routineOf(path).file.source.slice(parent));
  return (
    /^(fopen|file_get_contents)$/.test(calledName(parent)) ||
    (parent?.kind === 'construct' && /^(include|require)/.test(parent.name))
  );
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
  if (!runsInMagento(echo, model)) return undefined;
  if (isStray(echo, model))
    return 'This `echo` prints before the response that Magento builds, which spoils a page, a redirect or a JSON reply. Remove it, or use the logger.';
  return isMarker(echo, model)
    ? 'This `echo` prints a bare word amid other work, like a trace left from debugging. Remove it, or use the logger.'
    : undefined;
}

/** `echo 'here';`, in a routine that prints nothing else and goes on. A controller may answer a webhook with a word. */
function isMarker(echo: NodeOf<'construct'>, model: Model): boolean {
  const { args, parent } = echo;
  if (args.length !== 1 || args[0]?.kind !== 'string' || !/^\w+$/.test(args[0].value)) return false;
  const routine = routineOf(echo);
  const next = parent?.kind === 'block' ? parent.statements[parent.statements.indexOf(echo) + 1] : undefined;
  return (
    /^(assign|methodCall|if|foreach|try)$/.test(next?.kind ?? '') &&
    routine.nodes('construct').every((each) => each === echo || !/^(echo|exit)$/.test(each.name)) &&
    routine.nodes('html').length === 0 &&
    !callsFunction(routine)(CAPTURES_OR_SENDS) &&
    !routine.file.path.includes('Controller/') &&
    !isAskedFor(echo, model)
  );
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
  // What makes markup runs inside a template's output buffer.
  if (isAskedFor(echo, model) || RENDERS.test(routine.method?.name ?? '')) return false;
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

/** A template that puts it in `<pre>`, an attribute or a script's string means to show it. */
function isShownInTemplate(call: NodeOf<'functionCall'>): boolean {
  const { kind, source } = routineOf(call).file;
  const before = source.slice({ start: Math.max(0, call.start - LONGEST_OPENING), end: call.start });
  return (
    kind === 'phtml' &&
    PRINTS_UNLESS_TOLD.test(call.name) &&
    /(<pre[^<>]*>|[=:(,]\s*["'`])\s*<\?(php|=)\s*$/i.test(before)
  );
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
