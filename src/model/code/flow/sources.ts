import { isVariable, type Node, type NodeOf, ownPropertyName } from '../../../php/node';
import type { Classes } from '../../classes/classes';
import { CORE } from '../../classes/kinds';
import type { Members } from '../../classes/members';
import { perCode, type Routine } from '../routine';
import { HOLE } from '../strings';
import { filled, Texts } from '../texts';
import type { Types } from '../types';
import { nameOf, snakeCase } from './field-names';
import { Frames } from './frames';
import type { Settings } from './settings';
import { ANY_KEY, type Frame, LOST_KEYS, type Source, type Trail } from './trail';

const REQUEST_READERS = /^get(Params?|Post|PostValue|Query|QueryValue|Cookie|Header|Content|BodyParams|RequestData)$/;
const REQUESTS = [CORE.request, 'Laminas\\Http\\Request', 'Magento\\Framework\\HTTP\\PhpEnvironment\\Request'];
/** The configuration form throws for an unknown `store` before it draws these. Beside a store, it ignores `website`. */
const SETTING_RENDERERS = ['Field', 'Fieldset'].map((name) => `Magento\\Config\\Block\\System\\Config\\Form\\${name}`);
const SUPERGLOBALS = /^_(GET|POST|REQUEST|COOKIE)$/;
const HANDLES_INPUT = /^get(Params?|Post\w*|PathInfo|Request\w*|Body\w*|Content|Cookie)$|csv|^(json_de|jsonDe)code$/i;
const KEYED_READERS = /^(_?getData|_get|getOrigData|getDataByKey|getAdditionalInformation|_*toArray)$/;
const ENTITIES = [CORE.abstractModel, 'Magento\\Framework\\Api\\AbstractSimpleObject'];
/** Objects that hold what a developer wrote, not what is stored. */
const NOT_AN_ENTITY =
  /block|view_?model|helper|element|column|config|form|tab$|button|renderer|field|method|this|layout|page$|filter|total|link|action|step|type|exception|^e$|request|crumb|menu|provider|service/i;
const CALLED_LIKE_AN_ENTITY =
  /product|categor|customer|order|item|post|comment|author|address|review|tag|topic|row|user|quote|invoice|shipment|child|node|rule|list|card/i;

/** Recognises the expressions that bring outside data into the program. */
export class Sources {
  readonly frames: Frames;
  private readonly texts: Texts;

  constructor(
    private readonly classes: Classes,
    members: Members,
    private readonly types: Types,
    private readonly settings: Settings,
  ) {
    this.texts = new Texts(members, types);
    this.frames = new Frames(this.texts);
  }

  /** A request value, a setting or a database row. */
  input({ node, keys, holder, frame }: Trail): Source | undefined {
    const field = fieldIn(keys);
    if (node.kind === 'variable' && SUPERGLOBALS.test(node.name)) return { kind: 'request', node, field };
    if (node.kind === 'methodCall' && this.readsRequest(node)) {
      const parameter = field || this.fieldNamedBy(node.args[0], frame);
      const isResolved = parameter === 'store' && this.classes.is(this.types.ownerOf(node), ...SETTING_RENDERERS);
      return isResolved ? undefined : { kind: 'request', node, field: parameter };
    }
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
    // Countries, regions and currencies are named by the installer and the locale.
    if (classes.some((name) => name.startsWith('Magento\\Directory\\'))) return undefined;
    const isEntity = classes.some((name) => this.isEntity(name));
    const name = isVariable(call.target, 'this') && frame ? frame.receiver : nameOf(call.target);
    if (!isEntity && (classes.some((known) => known !== CORE.dataObject) || NOT_AN_ENTITY.test(name))) return undefined;
    // The keys of what an unknown getter returns are as likely to be a developer's.
    if (!isEntity && !isKeyed && fieldIn(keys)) return undefined;
    const own = isKeyed ? this.fieldNamedBy(call.args[0], frame) : snakeCase(nameOf(call));
    const field = fieldIn(keys) || own;
    // Nearly any object has a name, so an unknown one must at least be called like an entity,
    // and not be a plain `DataObject` that a class keeps for itself.
    const isKept = classes.length > 0 && ownPropertyName(call.target) !== undefined;
    if (!isEntity && /^(name|title)$/.test(field) && (isKept || !CALLED_LIKE_AN_ENTITY.test(name))) return undefined;
    return { kind: 'stored', node: call, field, holder: holder ?? name, presumed: !isEntity };
  }

  /** The text of a string expression, through constants, variables and arguments. `HOLE` marks what is not known. */
  textOf(node: Node, frame: Frame | undefined): string {
    return filled(this.texts.of(node), frame?.texts);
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
  return snakeCase(keys.findLast((key) => key !== ANY_KEY && key !== LOST_KEYS && !/^\d+$/.test(key)) ?? '');
}

/** Whether a routine reads a request, a response or an imported file, whether or not its values can be followed. */
export const handlesInput = perCode((routine: Routine) =>
  [...routine.nodes('methodCall'), ...routine.nodes('functionCall')].some(({ name }) => HANDLES_INPUT.test(name)),
);
