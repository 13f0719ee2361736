import { memoize, memoizeWeakly } from '../../core/collections';
import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import type { FreeName, ScriptFacts, Written } from '../../facts/script/script-facts';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { perModel } from '../per-model';
import { scriptFilesWith } from '../search/script-words';
import { isKnownGlobal } from './known-globals';
import { isEntered } from './script-callers';
import { scriptsIn } from './scripts';
import { type Asker, viewAreaOf, WEB_FILES } from './web-files';

/** The parameters under which modules usually take their dependencies. */
const DEPENDENCIES = new Map(
  Object.entries({
    $: 'jquery',
    $t: 'mage/translate',
    ko: 'ko',
    url: 'mage/url',
    urlBuilder: 'mage/url',
    storage: 'mage/storage',
    modal: 'Magento_Ui/js/modal/modal',
    mageTemplate: 'mage/template',
    wrapper: 'mage/utils/wrapper',
    utils: 'mageUtils',
    registry: 'uiRegistry',
    Component: 'uiComponent',
    quote: 'Magento_Checkout/js/model/quote',
    fullScreenLoader: 'Magento_Checkout/js/model/full-screen-loader',
    errorProcessor: 'Magento_Checkout/js/model/error-processor',
    additionalValidators: 'Magento_Checkout/js/model/payment/additional-validators',
    customer: 'Magento_Customer/js/model/customer',
    customerData: 'Magento_Customer/js/customer-data',
    priceUtils: 'Magento_Catalog/js/price-utils',
  }),
);
const PHP_FUNCTION =
  /^(empty|isset|unset|count|die|exit|echo|strlen|strpos|substr|trim|explode|implode|intval|floatval|strto(lower|upper)|(is|in|array|str|preg|json|var|print|number)_[a-z_]+)$/;
const PLAIN_VARIABLE =
  /^([a-z]|_?self|_this|that|data|response|result|error|err|options|config|params|element|elem|el|value|item|key|index|message|id|obj|args|opts|ctx|res|resp|evt|val|str|arr|payload|callback|deferred|xhr)$/;
/** Modules name their parameters so, and the scripts of other hosts do not name their globals so. */
const LIKE_DEPENDENCY = /[a-z](Model|State|Service|Helper|Action|Utils|Validator|Loader)$/;
const CORE_SCRIPTS = ['Magento_Ui', 'Magento_Checkout', 'Magento_Customer', 'Magento_Payment', 'Magento_SalesRule'];
const MODEL_OR_ACTION = /^view\/\w+\/web\/(js\/(?:model|action)\/(?:.+\/)?([\w-]+))\.js$/;
const FOREIGN_SCRIPT =
  /\/\/[^\s'"]+\.js\b|createElement\(\s*['"]script|src_type="url"|<script[^>]*\ssrc=|getScript\(|['"](https?:)?\/\/[^'"]*['"]\s*[,\]}]/;
const DECLARE = 'Declare it, or name it in a `/* global */` comment if another script does.';

interface Fault {
  at: FreeName;
  message: string;
  level?: 'note';
}

/** The names that a script uses, that nothing defines, and that no script from elsewhere is likely to. */
export function undefinedNames(model: Model, asker: Asker, script: ScriptFacts): Fault[] {
  const area = viewAreaOf(asker);
  const faults = script.free.flatMap((at): Fault | [] => {
    const { name, entries = [] } = at;
    if (isKnownGlobal(name, area) || isBroughtAlong(at, script)) return [];
    const advice = adviceOnSlip(at, script, asker) ?? missingDependency(model, name, script, asker);
    if (!(advice ?? looksOwn(at, script, asker)) || isDeclared(model)(name)) return [];
    const known = `\`${name}\` is not declared where this script uses it, so the line throws unless another script defines it.`;
    if (!advice) return { at, level: 'note', message: `${known} ${DECLARE}` };
    return entries.some((entry) => isEntered(entry, asker, model))
      ? { at, message: `\`${name}\` is not defined, so this line throws when it runs. ${advice}` }
      : { at, level: 'note', message: `${known} ${advice} The line is not known to run.` };
  });
  return [...faults, ...undeclaredSelf(model, area, script)];
}

/** The first use of a member that the window lacks. */
function undeclaredSelf(model: Model, area: string, script: ScriptFacts): Fault[] {
  if (!script.isModule && script.dependencies.length === 0) return [];
  const at = script.free.find(({ member }) => member && !isKnownGlobal(member, area) && !isDeclared(model)(member));
  if (!at || isDeclared(model)('self')) return [];
  const effect = at.method ? `and calling \`${at.method}()\` on it throws` : `which has no \`${at.member}\``;
  const message = `\`self\` is not declared here, so it is the window, ${effect}. Add \`var self = this;\`, or use an arrow function.`;
  return [{ at, message, level: at.isNeeded ? undefined : 'note' }];
}

/** The members that a module reads from `this` where that is the window, which lacks them. One use of each. */
export function missingOnWindow(model: Model, asker: Asker, { isModule, onWindow }: ScriptFacts): Written[] {
  const isAssigned = (name: string): boolean => asker.file.source.text.includes(`this.${name} =`);
  return (isModule ? onWindow : [])
    .filter(({ name }, position) => onWindow.findIndex((other) => other.name === name) === position)
    .filter(({ name }) => !isKnownGlobal(name, viewAreaOf(asker)) && !isAssigned(name) && !isDeclared(model)(name));
}

function isBroughtAlong({ name, method }: FreeName, { dependencies }: ScriptFacts): boolean {
  if (name.startsWith('$')) return dependencies.some((each) => each.name === 'prototype');
  // The checkout has a global of this name, which holds data and no methods.
  return name === 'customerData' && !/^(get|set|reload|invalidate)/.test(method ?? '');
}

/** Undefined where nothing shows that the name is a slip. */
function adviceOnSlip(
  { name, use, near, isLocalElsewhere, start }: FreeName,
  script: ScriptFacts,
  asker: Asker,
): string | undefined {
  const hasLoader = script.isModule || script.dependencies.length > 0;
  const dependency = DEPENDENCIES.get(name);
  if (near) return `Did you mean "${near}"?`;
  if (use === 'call' && isOtherMethod(name, start, script, asker))
    return 'It is a method of an object in this script. Call it on that object.';
  if (use === 'call' && PHP_FUNCTION.test(name)) return 'It is a function of PHP, not of JavaScript.';
  if (dependency && hasLoader && !(isLocalElsewhere && use === 'value'))
    return `Declare it, or add \`${dependency}\` to the dependencies with this name as its parameter.`;
  if (use === 'write') return 'Strict mode forbids assigning to it. Declare it with `var`, `let` or `const`.';
  if (!/^_?[a-z]/.test(name)) return undefined;
  if (isLocalElsewhere)
    return 'It is declared only in another function or block. Pass it in, or declare it further out.';
  // Minified libraries leave functions of one letter on the window.
  if (PLAIN_VARIABLE.test(name)) return use !== 'call' || name.length > 1 ? DECLARE : undefined;
  if (!isInModule(name, script, asker)) return undefined;
  if (LIKE_DEPENDENCY.test(name) || isLocalOfSibling(name, asker.component)) return DECLARE;
  // A helper that was not copied along with its caller. The admin has too many global functions to tell.
  if (use === 'call' && viewAreaOf(asker) === 'frontend' && !mayLoadForeignScripts(asker.component)) return DECLARE;
  // Other hosts give objects and functions, and no bare values with a plain word as their name.
  return use === 'value' && /^[a-z]+$/.test(name) ? DECLARE : undefined;
}

/** No slip shows, but the name is unlike those that scripts of other hosts define. */
function looksOwn({ name, use }: FreeName, script: ScriptFacts, asker: Asker): boolean {
  if (use === 'value' && /^[a-z]+$/.test(name)) return true;
  return (
    isInModule(name, script, asker) &&
    ((use === 'value' && !name.includes('_')) || !mayLoadForeignScripts(asker.component))
  );
}

function isInModule(name: string, { isModule }: ScriptFacts, { file }: Asker): boolean {
  return isModule && file.kind === 'js' && /^[a-z]./.test(name);
}

/** Modules take a model or an action under the name of its file, perhaps after another word. */
function missingDependency(model: Model, name: string, { isModule }: ScriptFacts, asker: Asker): string | undefined {
  if (!isModule || !/^[a-z]+[A-Z]/.test(name)) return undefined;
  const owners = [asker.component, ...CORE_SCRIPTS.flatMap((module) => model.modules.get(module) ?? [])];
  const [id] = owners.flatMap((owner) =>
    (owner.read(WEB_FILES) ?? []).flatMap((path) => {
      const [, script = '', base = ''] = MODEL_OR_ACTION.exec(path) ?? [];
      const word = base.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
      const isNamed = /[A-Z]/.test(word) && name.toLowerCase().endsWith(word.toLowerCase());
      return isNamed ? `${owner.name}/${script}` : [];
    }),
  );
  return id && `Declare it, or add \`${id}\` to the dependencies with this name as its parameter.`;
}

/** A method may wrap a global function of its own name, and short names such as `gtag` are those of other hosts. */
function isOtherMethod(name: string, start: number, { modules }: ScriptFacts, { file }: Asker): boolean {
  if (!/^_?[a-z]+[A-Z]/.test(name) || !modules.objects.some(({ keys }) => keys.includes(name))) return false;
  const methods = [...file.source.text.matchAll(/\b(\w+)\s*:\s*function\b/g)];
  return methods.some(([, key]) => key === name) && methods.findLast(({ index }) => index < start)?.[1] !== name;
}

/** The line was copied from another script of the module, which has a variable of that name. */
function isLocalOfSibling(name: string, { resources }: Component): boolean {
  const declaration = new RegExp(`\\b(var|let|const) ${name.replaceAll('$', '\\$')} = (?!window\\.${name}\\b)`);
  return (
    /^[a-z]+[A-Z]/.test(name) &&
    filesLike(resources, /\.js$/).some(([, file]) => file.facts.script?.isModule && declaration.test(file.source.text))
  );
}

const mayLoadForeignScripts = memoizeWeakly(
  ({ files, resources, kind }: Component): boolean =>
    kind === 'theme' ||
    files.has('etc/csp_whitelist.xml') ||
    [...resources.keys()].some((path) => path.endsWith('min.js')) ||
    [...files, ...resources].some(
      ([path, file]) => /^view\/.+(\.phtml|\.js|\/layout\/.+)$/.test(path) && FOREIGN_SCRIPT.test(file.source.text),
    ),
);

/** By a script of the project or of an installed extension. Only a name that is about to be reported is sought. */
const isDeclared = perModel((model) =>
  memoize((name: string): boolean => {
    const word = `${name.replace(/\W/g, '\\$&')}(?![\\w$])`;
    const isCommon = PLAIN_VARIABLE.test(name) || DEPENDENCIES.has(name);
    const declaration = new RegExp(
      isCommon
        ? `\\bwindow\\.${word}\\s*=[^=]`
        : `(\\b(var|let|const|function)\\s+|\\bwindow\\.)${word}|\\.${word}\\s*=[^=]`,
    );
    const declares = (file: ProjectFile): boolean => {
      const { text } = file.source;
      // A common word is in most files, and those of installed packages are not worth parsing for it.
      const scripts = file.kind === 'php' || (isCommon && file.role === 'vendor') ? [] : scriptsIn(file);
      // An element's id is a global too.
      if (scripts.some(({ facts }) => facts?.globals.includes(name)) || (!isCommon && text.includes(` id="${name}"`)))
        return true;
      const isParsed = scripts.length > 0 && scripts.every(({ facts }) => facts) && !text.includes('renderTag');
      return !isParsed && declaration.test(text);
    };
    // Magento wraps each requirejs-config.js in a function, so its `config` is no global.
    const isWrapped = ({ path }: ProjectFile): boolean => name === 'config' && path.endsWith('requirejs-config.js');
    return scriptFilesWith(name, model).some((file) => !isWrapped(file) && declares(file));
  }),
);
