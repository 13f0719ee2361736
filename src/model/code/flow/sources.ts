import { isVariable, type Node, type NodeOf } from '../../../php/node';
import type { Classes } from '../../classes/classes';
import { CORE } from '../../classes/kinds';
import type { Members } from '../../classes/members';
import { argumentNamed } from '../call-graph';
import { definitionsOf } from '../definitions';
import { codeOf } from '../routine';
import { HOLE, patternOf } from '../strings';
import type { Types } from '../types';
import { nameOf, snakeCase } from './field-names';
import type { Settings } from './settings';
import { ANY_KEY, type Frame, type Source, type Trail } from './trail';

const REQUEST_READERS = /^get(Params?|Post|PostValue|Query|QueryValue|Cookie|Header|Content|BodyParams|RequestData)$/;
const REQUESTS = [CORE.request, 'Laminas\\Http\\Request', 'Magento\\Framework\\HTTP\\PhpEnvironment\\Request'];
const SUPERGLOBALS = /^_(GET|POST|REQUEST|COOKIE)$/;
const KEYED_READERS = /^(_?getData|_get|getOrigData|getDataByKey|getAdditionalInformation|_*toArray)$/;
const ENTITIES = [CORE.abstractModel, 'Magento\\Framework\\Api\\AbstractSimpleObject'];
/** Objects that hold what a developer wrote, not what is stored. */
const NOT_AN_ENTITY =
  /block|view_?model|helper|element|column|config|form|tab$|button|renderer|field|method|this|layout|page$|filter|total|link|action|step|type|exception|^e$|request|crumb|menu|provider|service/i;
const CALLED_LIKE_AN_ENTITY =
  /product|categor|customer|order|item|post|comment|author|address|review|tag|topic|row|user|quote|invoice|shipment|child|node|rule|list|card/i;
const DEEPEST_LITERAL = 8;

/** Recognises the expressions that bring outside data into the program. */
export class Sources {
  constructor(
    private readonly classes: Classes,
    private readonly members: Members,
    private readonly types: Types,
    private readonly settings: Settings,
  ) {}

  /** A request value, a setting or a database row. */
  input({ node, keys, holder, frame }: Trail): Source | undefined {
    const field = fieldIn(keys);
    if (node.kind === 'variable' && SUPERGLOBALS.test(node.name)) return { kind: 'request', node, field };
    if (node.kind === 'methodCall' && this.readsRequest(node))
      return { kind: 'request', node, field: field || this.fieldNamedBy(node.args[0], frame) };
    if (node.kind === 'methodCall' && this.readsSetting(node) && node.args[0]) {
      const path = this.textOf(node.args[0], frame);
      const name = snakeCase(path.slice(path.lastIndexOf('/') + 1));
      return this.settings.acceptsAnyText(path) ? { kind: 'setting', node, field: name } : undefined;
    }
    return field && this.holdsRows(node) ? { kind: 'stored', node, field, holder } : undefined;
  }

  /** A field of an entity, read by a getter whose code is not the user's. */
  storedField(call: NodeOf<'methodCall'>, { keys, holder, frame }: Trail): Source | undefined {
    const isKeyed = KEYED_READERS.test(call.name);
    if (!isKeyed && !/^get[A-Z]/.test(call.name)) return undefined;
    const classes = this.types.classesOf(call.target).filter((name) => this.classes.get(name));
    const isEntity = classes.some((name) => this.isEntity(name));
    const name = isVariable(call.target, 'this') && frame ? nameOf(frame.call.target) : nameOf(call.target);
    if (!isEntity && (classes.some((known) => known !== CORE.dataObject) || NOT_AN_ENTITY.test(name))) return undefined;
    // Nearly any object has a name, so an unknown one must at least be called like an entity.
    if (!isEntity && /^get(Name|Title)$/.test(call.name) && !CALLED_LIKE_AN_ENTITY.test(name)) return undefined;
    // The keys of what an unknown getter returns are as likely to be a developer's.
    if (!isEntity && !isKeyed && fieldIn(keys)) return undefined;
    const own = isKeyed ? this.fieldNamedBy(call.args[0], frame) : snakeCase(nameOf(call));
    return { kind: 'stored', node: call, field: fieldIn(keys) || own, holder: holder ?? name, presumed: !isEntity };
  }

  /** The text of a string expression, through constants, variables and arguments. `HOLE` marks what is not known. */
  textOf(node: Node, frame: Frame | undefined, depth = 0): string {
    const { text, values } = patternOf(node);
    let next = 0;
    return text.replaceAll(HOLE, () => {
      const value = values[next++]?.node;
      return (value && depth < DEEPEST_LITERAL ? this.valueText(value, frame, depth + 1) : undefined) ?? HOLE;
    });
  }

  private valueText(node: Node, frame: Frame | undefined, depth: number): string | undefined {
    if (node.kind === 'classConstant') {
      const { owner, declaration } = this.members.constant(this.types.classesOf(node.target)[0], node.name) ?? {};
      const value = owner?.facts?.constants.find((constant) => constant === declaration)?.value;
      if (declaration?.text !== undefined || !value || !owner?.file) return declaration?.text;
      codeOf(owner.file);
      return this.textOf(value, undefined, depth);
    }
    const [definition, ...others] = node.kind === 'variable' ? definitionsOf(node) : [];
    if (others.length > 0) return undefined;
    if (definition?.kind === 'assigned') return this.textOf(definition.value, frame, depth);
    const argument =
      definition?.kind === 'parameter' && frame && argumentNamed(frame.call, frame.routine, definition.parameter.name);
    return argument ? this.textOf(argument, frame.caller.frame, depth) : undefined;
  }

  private fieldNamedBy(key: Node | undefined, frame: Frame | undefined): string {
    const text = key ? this.textOf(key, frame) : '';
    return text.includes(HOLE) ? '' : snakeCase(text);
  }

  private readsRequest({ name, target }: NodeOf<'methodCall'>): boolean {
    if (!REQUEST_READERS.test(name)) return false;
    if (this.types.is(target, ...REQUESTS, 'Magento\\Framework\\Stdlib\\Cookie\\CookieReaderInterface')) return true;
    // A class whose parent is absent still has Magento's `getRequest()` or `$_request`.
    const isUntyped = target.kind !== 'variable' && this.types.classesOf(target).length === 0;
    return isUntyped && /^(Request|_request)$/.test(nameOf(target)) && /^get(Param|Post)/.test(name);
  }

  private readsSetting({ name, target }: NodeOf<'methodCall'>): boolean {
    if (name === 'getConfig') return this.types.is(target, 'Magento\\Store\\Api\\Data\\StoreInterface');
    return name === 'getValue' && this.types.is(target, 'Magento\\Framework\\App\\Config\\ScopeConfigInterface');
  }

  private holdsRows(node: Node): boolean {
    if (node.kind === 'methodCall' && /^fetch(All|Row|Assoc)$/.test(node.name)) return true;
    if (node.kind === 'methodCall' && /^(getData|toArray|getItems)$/.test(node.name))
      return this.types.is(node.target, CORE.dbCollection);
    return node.kind === 'variable' && this.types.is(node, CORE.dbCollection, CORE.abstractModel);
  }

  private isEntity(name: string): boolean {
    return name.includes('\\Api\\Data\\') || this.classes.is(name, ...ENTITIES);
  }
}

export function fieldIn(keys: readonly string[]): string {
  return snakeCase(keys.findLast((key) => key !== ANY_KEY && !/^\d+$/.test(key)) ?? '');
}
