import type { CallExpression, Function as Callback, Node, ObjectExpression } from 'estree';
import type { ModuleFacts, OwnObject, TakenModule } from './script-facts';
import { dependencyBehind, entriesOf, functionAround, isNamed, keyOf, spanOf, stringOf, type Syntax } from './syntax';
import { isCallee, onlyValueOf, readsOf, usesOf, variableOf } from './uses';

/** What a script gives to RequireJS, and what it does with its own objects and with those that it takes. */
export function readModules(syntax: Syntax): ModuleFacts {
  const nodes = [...syntax.parents.keys()];
  const loads = nodes.filter(
    (node): node is CallExpression => node.type === 'CallExpression' && isNamed(node.callee, /^(define|require(js)?)$/),
  );
  const [definition, second] = loads.filter(({ callee }) => isNamed(callee, /^define$/));
  const results = definition && !second ? resultsOf(definition, nodes, syntax) : undefined;
  const [result] = results?.length === 1 ? results : [];
  const exported = onlyValueOf(variableOf(result, syntax)) ?? result;

  const selves = new Map<Node | undefined, Node[]>();
  const keywords = definition ? nodes.filter(({ type }) => type === 'ThisExpression') : [];
  const usingThis = new Set(keywords.map((node) => functionAround(node, syntax)));
  for (const node of keywords) {
    const holder = holderOf(node, syntax);
    if (!selves.has(holder)) selves.set(holder, []);
    selves.get(holder)?.push(node, ...readsOf(variableHolding(node, syntax)));
  }
  const objects = nodes.flatMap((node): OwnObject | [] => {
    if (node.type !== 'ObjectExpression' || (node !== exported && !selves.has(node))) return [];
    const byName = readsOf(variableHolding(node, syntax));
    const entries = entriesOf(node);
    const places = [...(selves.get(node) ?? []), ...byName.filter((place) => place !== result)];
    const uses = usesOf(places, syntax);
    const lent = new Set(uses.members.flatMap(({ name, isLent }) => (isLent ? name : [])));
    const members = uses.members.flatMap((use) => {
      const within = entries.find(({ value }) => spanOf(value).start < use.start && use.end < spanOf(value).end);
      return within && lent.has(within.key.name) ? [] : { ...use, within: within?.key.name };
    });
    const keys = entries.map(({ key }) => key.name);
    const isWhole = entries.length === node.properties.length && !keys.includes('__proto__');
    const methods = entries.flatMap(({ key, value }) => (usingThis.has(value) ? key.name : []));
    return {
      keys,
      nested: entries.flatMap(({ key, value }) => nestedIn(key.name, value)),
      methods,
      bodies: entries.flatMap(({ key: { name }, value }) => ('params' in value ? { name, ...spanOf(value) } : [])),
      isExported: isWhole && node === exported,
      base: baseOf(node, byName, syntax),
      ...uses,
      members,
    };
  });
  const [body] = exported?.type === 'CallExpression' ? exported.arguments : [];
  const base = body?.type === 'ObjectExpression' ? baseOf(body, [], syntax) : undefined;
  return {
    returnsNothing: results?.length === 0,
    base,
    objects,
    taken: loads.flatMap((load) => takenBy(load, syntax)),
  };
}

/** A literal that is empty or has methods is filled later. */
function nestedIn(key: string, value: Node): OwnObject['nested'] {
  const entries = entriesOf(value).filter((entry) => !entry.value.type.includes('Function'));
  const isWhole = value.type === 'ObjectExpression' && entries.length > 0 && entries.length === value.properties.length;
  return isWhole ? [{ key, keys: entries.map((entry) => entry.key.name) }] : [];
}

function callbackOf({ arguments: args }: CallExpression): Callback | undefined {
  return args.find((each) => each.type === 'FunctionExpression' || each.type === 'ArrowFunctionExpression');
}

/** What the factory returns. Unknown for the CommonJS form, which fills `exports`. */
function resultsOf(definition: CallExpression, nodes: readonly Node[], syntax: Syntax): Node[] | undefined {
  const factory = callbackOf(definition);
  if (
    !factory ||
    factory.async ||
    nodes.some((node) => isNamed(node, /^exports$/) || stringOf(node)?.name === 'exports')
  )
    return undefined;
  if (factory.body.type !== 'BlockStatement') return [factory.body];
  const isOwn = (node: Node | undefined): boolean =>
    node === factory || (node !== undefined && !node.type.includes('Function') && isOwn(syntax.parents.get(node)));
  return nodes.flatMap((node) => (node.type === 'ReturnStatement' && isOwn(node) && node.argument) || []);
}

/** The variable whose only value an expression is. */
function variableHolding(value: Node, syntax: Syntax): ReturnType<typeof variableOf> {
  const user = syntax.parents.get(value);
  const variable = user?.type === 'VariableDeclarator' ? variableOf(user.id, syntax) : undefined;
  return onlyValueOf(variable) === value ? variable : undefined;
}

/** The literal in whose method a `this` stands, also inside a function that is bound to it. */
function holderOf(self: Node, syntax: Syntax): Node | undefined {
  const owner = functionAround(self, syntax);
  const user = owner && syntax.parents.get(owner);
  if (user?.type === 'Property') return syntax.parents.get(user);
  if (user?.type === 'AssignmentExpression' && user.left.type === 'MemberExpression')
    return onlyValueOf(variableOf(user.left.object, syntax));
  const call = user && keyOf(user)?.name === 'bind' && isCallee(user, syntax) ? syntax.parents.get(user) : undefined;
  const [given] = call?.type === 'CallExpression' ? call.arguments : [];
  return given?.type === 'ThisExpression' ? holderOf(given, syntax) : undefined;
}

/** For the literal of `Base.extend()` or `$.widget()`. */
function baseOf(literal: ObjectExpression, byName: readonly Node[], syntax: Syntax): string | undefined {
  const call = syntax.parents.get(byName.length === 1 && byName[0] ? byName[0] : literal);
  if (call?.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  const { object } = call.callee;
  const name = keyOf(call.callee)?.name;
  if (name === 'widget') return call.arguments.length === 2 ? 'jquery/ui' : undefined;
  const extendsModule = name === 'extend' && call.arguments.length === 1 && object.type === 'Identifier';
  return extendsModule ? dependencyBehind(object, syntax) : undefined;
}

function takenBy(load: CallExpression, syntax: Syntax): TakenModule[] {
  const list = load.arguments.find((argument) => argument.type === 'ArrayExpression');
  if (!list || list.elements.some((element) => element?.type === 'SpreadElement')) return [];
  return (callbackOf(load)?.params ?? []).flatMap((parameter, position) => {
    const id = stringOf(list.elements[position])?.name;
    const variable = variableOf(parameter, syntax);
    if (!id || !variable || variable.defs.length > 1 || variable.references.some((use) => use.isWrite())) return [];
    return { id, parameter: variable.name, ...usesOf(readsOf(variable), syntax) };
  });
}
