import { memoizeWeakly } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { readScript } from '../../facts/script/read-script';
import type { ScriptFacts, Written } from '../../facts/script/script-facts';
import { type Embedded, embeddedIn, isCertainFault, PRINTED } from './embedded';

/** A script file, or one script in a template. All offsets are those of the file. */
export interface Script {
  facts?: ScriptFacts;
  /** Only where it does not depend on what PHP prints. */
  syntaxError?: Span & { message: string };
}

const LIBRARY_PATH =
  /\/(libs?|vendors?|plugins?|dist|build|bower_components|third-?party|3rd-?party)\/|\/jquery[.-][^/]+$|\d\.\d+[^/]*\.js$/i;
/** JSX, Flow or a template, which something else compiles first. */
const NEEDS_COMPILING = /^\s*(import\s|export\s|\/\/\s*@flow)|<\?(php|=)|\{\{\w|<%/m;

const ES_MODULE = /^import\s.*['"]|^export\s/m;

/** The hand-written scripts of a file. */
export const scriptsIn = memoizeWeakly((file: ProjectFile): Script[] =>
  file.kind === 'js'
    ? wholeFile(file)
    : embeddedIn(file).flatMap((each) => (each.language === 'script' ? inline(each) : [])),
);

function wholeFile(file: ProjectFile): Script[] {
  const { script, syntaxError } = file.facts;
  if ((!script && !syntaxError) || file.path.endsWith('.pack.js')) return [];
  const isForLoader = script
    ? script.isModule
    : /^(define|require)\s*\(|^var config\b/m.test(file.source.text) && !ES_MODULE.test(file.source.text);
  if (
    !isForLoader &&
    LIBRARY_PATH.test(file.path.slice(file.path.lastIndexOf('web/') + 3)) &&
    file.path.includes('web/')
  )
    return [];
  return script || isForLoader || !NEEDS_COMPILING.test(file.source.text) ? [{ facts: script, syntaxError }] : [];
}

function inline(embedded: Embedded): Script {
  const { start, text, holes } = embedded;
  const { script, syntaxError } = attempt(text);
  const shift = <T extends Span>(span: T): T => ({ ...span, start: start + span.start, end: start + span.end });
  const literal = <T extends Written>(all: T[]): T[] => all.filter(({ name }) => !name.includes(PRINTED)).map(shift);
  const certain = <T extends Span>(all: T[]): T[] =>
    all
      .filter(({ start, end }) => !text.slice(start, end).includes(PRINTED) && !holes.some(({ isBranch }) => isBranch))
      .map(shift);
  // Whole statements that PHP prints can declare anything, and open or close anything.
  const printsCode = new RegExp(`(^|[;{}])\\s*${PRINTED}+(?![${PRINTED}.(\\w])`).test(text);
  if (!script) {
    const isCertain =
      syntaxError && !printsCode && !syntaxError.message.includes(PRINTED) && isCertainFault(embedded, syntaxError);
    return isCertain ? { syntaxError: shift(syntaxError) } : {};
  }
  return {
    facts: {
      ...script,
      free: printsCode ? [] : literal(script.free),
      early: holes.some(({ isBranch }) => isBranch) ? [] : literal(script.early),
      unfilled: script.unfilled.filter((parameter) => holes.every((hole) => hole.start > parameter.end)).map(shift),
      slips: certain(script.slips),
      misuses: certain(script.misuses),
      onWindow: printsCode ? [] : literal(script.onWindow),
      removedJquery: literal(script.removedJquery),
      dependencies: literal(script.dependencies),
      components: literal(script.components),
      templates: literal(script.templates),
      config: undefined,
    },
  };
}

/** A script that is nested too deeply to parse is unknown. */
function attempt(text: string): ReturnType<typeof readScript> {
  try {
    return readScript(text);
  } catch {
    return {};
  }
}
