import { anyGuard, enclosing, guardsOf } from '../../model/code/control';
import type { ProjectFile } from '../../facts/project-file';
import { extendsWebAddress } from '../../model/code/flow/addresses';
import type { FlowPolicy, Source } from '../../model/code/flow/trail';
import type { Model } from '../../model/model';
import { isOwnCode } from '../../model/packages/ownership';
import type { FindingInput, Processor } from '../../model/processor';
import { type Node, type NodeOf, ownPropertyName, subtree } from '../../php/node';
import {
  asShownByCallers,
  causeOf,
  flowFinding,
  isScopeOfSettings,
  kindOfSink,
  oncePerEdit,
  type Repeatable,
} from './flow-findings';
import { calledName } from '../../model/code/call-arguments';
import { originsOf } from '../../model/code/definitions';
import { assignmentsIn } from '../../model/code/property-writes';
import { routineOf } from '../../model/code/routine';
import { CORE } from '../../model/classes/kinds';
import { sameName } from '../../php/names';

type Danger = 'path' | 'unserialize' | 'shell' | 'code';

interface Sink {
  danger: Danger;
  values: Node[];
}

const CONSEQUENCES: Record<Danger, string> = {
  path: 'is used as a file path. Reduce it with `basename()`, or check it against a list.',
  unserialize: 'is passed to `unserialize()`, which can create any object. Use JSON.',
  shell: 'is used in a shell command. Pass it through `escapeshellarg()`.',
  code: 'is run as PHP. Choose the code from a fixed list instead.',
};

const PATH_FUNCTIONS =
  /^(file_(get|put)_contents|file|fopen|readfile|unlink|rmdir|mkdir|scandir|opendir|glob|chmod|touch|simplexml_load_file|parse_ini_file)$/;
const SHELL_FUNCTIONS = /^(exec|shell_exec|system|passthru|popen|proc_open)$/;
const PATH_METHODS =
  /^(read|readFile|openFile|writeFile|write|delete|deleteFile|deleteDirectory|fileGetContents|filePutContents|fileOpen|rm|rmdir|rmdirRecursive)$/;
const TWO_PATHS = /^(rename|copy|renameFile|copyFile|mv|cp|symlink)$/;
const FILESYSTEMS = ['Directory\\ReadInterface', 'DriverInterface', 'Io\\IoInterface'].map(
  (name) => `Magento\\Framework\\Filesystem\\${name}`,
);
const REMOTE_FILESYSTEMS = ['Ftp', 'Sftp'].map((name) => `Magento\\Framework\\Filesystem\\Io\\${name}`);

const DIRECTORY = 'Magento\\Framework\\Filesystem\\Directory\\ReadInterface';
const DIRECTORY_FACTORIES = ['Read', 'Write'].map(
  (name) => `Magento\\Framework\\Filesystem\\Directory\\${name}Factory`,
);
const MINOR_ROOT = /^(TMP|SYS_TMP|CACHE|module)$/;
const VITAL_ROOT = /^(ROOT|APP|CONFIG|PUB|VAR_DIR|GENERATED\w*)$/;
const POLICY: FlowPolicy = {
  // PHP chooses the temporary name of an upload.
  accepts: ({ kind, field }) => kind === 'request' && field !== 'tmp_name',
  ignoresOtherObjects: true,
  sanitises: (node) => /sanit|clean|escapeshell|basename|CorrectFileName|RealPathSafety/i.test(calledName(node)),
};
const PATH_POLICY: FlowPolicy = { ...POLICY, sanitises: (node) => POLICY.sanitises(node) || extendsWebAddress(node) };

const processor: Processor = {
  identifier: 'magento.security.tainted-input',
  subject: 'security',
  perFile: true,
  fileType: ['php', 'phtml'],
  name: 'Request data in a path, unserialize or a shell',
  level: 'error',
  securitySeverity: 9.1,
  message: 'Request data reaches a file path, `unserialize()` or a shell command unchecked.',
  longDescription:
    'With `../` in a path, the sender chooses which file is read, overwritten or deleted. ' +
    "Magento's directory objects keep a path inside their root, but not inside the folder that your code meant.\n\n" +
    'Input to `unserialize()`, `eval` or a shell lets the sender run code on the server.\n\n' +
    "It is a warning where the request is read more than one call away, where the path ends in a fixed extension or only makes a folder, where Magento confines it to a folder without code or secrets, where it comes from another class that is no storefront action, and where another method tests the value. A path that Magento confines to a temporary folder or a module's is a warning from a visitor, and otherwise a note, as is a confined path that comes from another class.",
  howToFix:
    'Check the value against a list of what is allowed. Otherwise use `basename()` for a file name, JSON for data and `escapeshellarg()` for a command.',
  concepts: [],
  example: 'Controller/Report/Download.php',
  *process(files, { model }) {
    for (const file of files) {
      const found: Repeatable[] = [];
      for (const { danger, values } of sinksIn(file, model)) {
        const policy = danger === 'path' ? PATH_POLICY : POLICY;
        for (const value of values) {
          const source =
            danger === 'path' && isBehindPrefixTest(value) ? undefined : model.flow.sourceOf(value, policy);
          if (!source || isScopeOfSettings(source, model)) continue;
          if (danger === 'path' && isBehindDotsTest(value, source, model)) continue;
          const finding = flowFinding(value, source, CONSEQUENCES[danger]);
          const level = danger === 'path' ? lesserLevelOf(value, source.node, model) : undefined;
          const isUnsure = isOfOtherAction(source.node, value, model) || isAdminsScript(source.node, value, model);
          const judged = {
            ...finding,
            level: level ?? (isUnsure ? 'warning' : finding.level),
          };
          const shown = judged.level === 'note' ? judged : asShownByCallers(judged, value, source, policy, model);
          found.push({
            finding: shown,
            source,
            sink: kindOfSink(danger, value, model),
            edit: `${danger} ${enclosing(value, 'block')?.start} ${causeOf(value, source)}`,
          });
        }
      }
      yield* oncePerEdit(found);
    }
  },
};

export default processor;

/** As in `strpos($path, $root) === 0`, which may test a sibling of the path that is used. */
const isBehindPrefixTest = anyGuard((condition) =>
  subtree(condition).some(
    (node) =>
      node.kind === 'functionCall' && /^(strpos|str_starts_with)$/.test(node.name) && node.args[1]?.kind !== 'string',
  ),
);

/** A search for `..` in any text that holds the same request value, such as the absolute form of the path. */
function isBehindDotsTest(path: Node, source: Source, { flow }: Model): boolean {
  return guardsOf(path)
    .flatMap(({ condition }) => subtree(condition))
    .some((test) => {
      const [text, sought] =
        test.kind === 'functionCall' && /str(i?pos|str|_contains)$/.test(test.name) ? test.args : [];
      const tested =
        text && sought?.kind === 'string' && sought.value.includes('..') ? flow.sourceOf(text, PATH_POLICY) : undefined;
      return tested?.node === source.node && tested.field === source.field;
    });
}

function* sinksIn(file: ProjectFile, model: Model): Iterable<Sink> {
  const code = model.code(file);
  for (const { name, args } of code.nodes('construct')) {
    if (name === 'include' || name === 'eval') yield { danger: 'code', values: args };
    else if (name === 'shell') yield { danger: 'shell', values: args };
  }
  for (const { name, args } of code.nodes('functionCall')) {
    if (PATH_FUNCTIONS.test(name)) yield { danger: 'path', values: args.slice(0, 1) };
    else if (TWO_PATHS.test(name)) yield { danger: 'path', values: args.slice(0, 2) };
    else if (name === 'move_uploaded_file') yield { danger: 'path', values: args.slice(1) };
    else if (SHELL_FUNCTIONS.test(name)) yield { danger: 'shell', values: args.slice(0, 1) };
    else if (name === 'unserialize' && args.length === 1) yield { danger: 'unserialize', values: args };
  }
  for (const call of code.nodes('methodCall')) {
    const sink = call.args.length > 0 ? methodSink(call, model) : undefined;
    if (sink) yield sink;
  }
}

function methodSink({ name, target, args }: NodeOf<'methodCall'>, { types }: Model): Sink | undefined {
  if (isRootedAtOwnFolder(target, types) || types.is(target, ...REMOTE_FILESYSTEMS)) return undefined;
  if ((PATH_METHODS.test(name) || TWO_PATHS.test(name)) && types.is(target, ...FILESYSTEMS))
    return { danger: 'path', values: args.slice(0, TWO_PATHS.test(name) ? 2 : 1) };
  if (name === 'execute' && types.is(target, 'Magento\\Framework\\ShellInterface'))
    return { danger: 'shell', values: args.slice(0, 1) };
  if (name === 'create' && args[1] && types.is(target, 'Magento\\Framework\\App\\Response\\Http\\FileFactory'))
    return { danger: 'path', values: downloadedFile(args[1]) };
  return undefined;
}

/** The path in `['type' => 'filename', 'value' => $path]`. */
function downloadedFile(content: Node): Node[] {
  const pairs = subtree(content).filter((node) => node.kind === 'pair');
  const isFile = pairs.some(({ value }) => value.kind === 'string' && value.value === 'filename');
  return pairs.flatMap(({ key, value }) => (isFile && key.kind === 'string' && key.value === 'value' ? value : []));
}

/** A directory object that is made for one folder rejects every path that leaves it. */
function isRootedAtOwnFolder(directory: Node, types: Model['types']): boolean {
  const origins = originsOf(directory);
  const isMadeForFolder = (origin: Node): boolean =>
    origin.kind === 'methodCall' &&
    origin.args[0] !== undefined &&
    subtree(origin.args[0]).some((part) => part.kind === 'string' && /\w\/\w/.test(part.value)) &&
    (origin.name === 'getDirectoryReadByPath' || types.is(origin.target, ...DIRECTORY_FACTORIES));
  return origins.length > 0 && origins.every(isMadeForFolder);
}

/** For a path by which it is not certain that the sender gets at a file of their choice. */
function lesserLevelOf(path: Node, source: Node, model: Model): FindingInput['level'] {
  const { owner, file } = routineOf(source);
  const isOfVisitor = model.classes.is(owner?.name, CORE.action) && !model.classes.is(owner?.name, CORE.adminAction);
  const roots = rootsConfining(path, model);
  if (roots?.every((root) => MINOR_ROOT.test(root)))
    return isOfVisitor && !hasFixedExtension(path) ? 'warning' : 'note';
  if (hasFixedExtension(path)) return isConfinedRead(path, model) ? 'note' : 'warning';
  const isElsewhere = file !== routineOf(path).file && !isOfVisitor;
  if (roots && !roots.some((root) => VITAL_ROOT.test(root))) return isElsewhere ? 'note' : 'warning';
  return isOnlyFolder(path, model) || isElsewhere ? 'warning' : undefined;
}

/** The sender can choose only among files of one kind, which is not code. */
function hasFixedExtension(path: Node, seen = new Set<Node>()): boolean {
  return originsOf(path, seen).every((origin) => {
    if (origin.kind === 'string') return /\.(?!ph(p|tml)$)\w{2,5}$/.test(origin.value);
    const isConversion = origin.kind === 'methodCall' && /^get(Absolute|Relative)Path$/.test(origin.name);
    const end = origin.kind === 'concat' ? origin.parts.at(-1) : isConversion ? origin.args[0] : undefined;
    return end !== undefined && hasFixedExtension(end, seen);
  });
}

/** Through a directory object that was made for one folder, such as a module's. */
function isConfinedRead({ parent }: Node, { types }: Model): boolean {
  return (
    parent?.kind === 'methodCall' &&
    parent.name === 'readFile' &&
    originsOf(parent.target).every(
      (origin) => origin.kind === 'methodCall' && types.is(origin.target, ...DIRECTORY_FACTORIES),
    )
  );
}

/** The codes of the folders inside which a directory object or `FileFactory` keeps a path. Empty text for an unknown one. */
function rootsConfining(path: Node, { classes, types }: Model): string[] | undefined {
  const call = enclosing(path, 'methodCall');
  if (!call) return undefined;
  const codeOf = (code: Node): string => (code.kind === 'classConstant' ? code.name : '');
  if (call.name === 'create') return [call.args[2] ? codeOf(call.args[2]) : 'ROOT'];
  if (path.parent !== call || !types.is(call.target, DIRECTORY)) return undefined;
  const isOfModule = (folder: Node): boolean => folder.kind === 'methodCall' && folder.name === 'getModuleDir';
  const rootOf = (made: Node): string => {
    if (made.kind !== 'methodCall' || !made.args[0]) return '';
    if (/^getDirectory(Read|Write)$/.test(made.name)) return codeOf(made.args[0]);
    return call.name === 'readFile' && originsOf(made.args[0]).every(isOfModule) ? 'module' : '';
  };
  const [name, owner] = [ownPropertyName(call.target), types.ownerOf(call)];
  const values =
    name && owner ? assignmentsIn(classes.ancestry(owner).lineage, name).map(({ value }) => value) : [call.target];
  const roots = values.flatMap((value) => originsOf(value)).map(rootOf);
  return roots.length > 0 ? roots : [''];
}

/** To run what an admin has written may be the module's purpose. */
function isAdminsScript(source: Node, sink: Node, { classes }: Model): boolean {
  const isEval = sink.parent?.kind === 'construct' && sink.parent.name === 'eval';
  return isEval && classes.is(routineOf(source).owner?.name, CORE.adminAction);
}

/** To make or list a folder neither shows nor changes what a file holds. */
function isOnlyFolder({ parent }: Node, { types }: Model): boolean {
  if (parent?.kind === 'methodCall') return parent.name === 'read' && types.is(parent.target, DIRECTORY);
  return parent?.kind === 'functionCall' && /^(mkdir|opendir|scandir)$/.test(parent.name);
}

/** The action that reads the request never gets to the sink, so the value would have to outlive its request. */
function isOfOtherAction(source: Node, sink: Node, model: Model): boolean {
  const [{ owner, file }, goal] = [routineOf(source), routineOf(sink)];
  if (!owner || !goal.owner || goal.file === file || !model.classes.is(owner.name, CORE.action)) return false;
  if (model.classes.is(goal.owner.name, CORE.action)) return false;
  const reached = new Set(model.code(file).nodes('methodCall').map(routineOf));
  for (const routine of reached) {
    for (const call of routine.nodes('methodCall')) {
      if (sameName(goal.method?.name, call.name)) return false;
      for (const method of model.types.methodsCalledBy(call)) {
        const callee = isOwnCode(method.owner) ? model.members.routineOf(method) : undefined;
        if (callee) reached.add(callee);
      }
    }
  }
  return true;
}
