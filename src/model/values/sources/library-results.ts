import { memoizeWeakly, memoize } from '../../../core/collections';
import type { ProjectFile } from '../../../facts/project-file';
import type { ClassFacts, MethodFacts } from '../../../php/facts';
import { sameName } from '../../../php/names';
import { isVariable } from '../../../php/node';
import { splitType } from '../../../php/type-names';
import { CORE } from '../../classes/kinds';
import type { Method } from '../../classes/members';
import { takesByReference } from '../../code/call-arguments';
import type { MemberCall } from '../../code/call-graph';
import { codeOf, type Routine } from '../../code/routine';
import { byClass } from '../../objects/by-class';
import type { Topic } from '../../packages/component';
import { Absences } from '../absences';
import { either, possibly, PRESENT } from '../cause';
import { isNamedAsThrowing, throws } from '../throwing';

/** `null` or `false`, with a `?` where that is the answer to a look-up by the arguments. */
type EmptyResult = 'null' | 'false' | 'null?' | 'false?';

/** The methods whose bodies return null or false on some paths, and a value on others. */
export const EMPTY_RESULTS: Topic<Record<string, Record<string, EmptyResult>>> = {
  table: 'empty-results',
  extract: byClass(emptyResultsIn),
};

/** These return null only in a shop that is broken or half set up, and core itself relies on their results. */
const TRUSTED =
  /(^|\\)((Order|OrderAdapter|QuoteAdapter)::getBillingAddress|Payment::getCreditmemo|Dashboard\\Info::getCustomer|StoreManager::getDefaultStoreView|Stock::getStockId|Type::getEntityTypeCode|CompositeUserContext::getUser(Id|Type)|Category::getId|Event::getName|QuoteManagement::submit|Builder::build|ModuleList::getOne|Country::getName|OauthService::getAccessToken|CarrierFactory::create|Catalog\\(Category|Product)::getCollection|Collection::getFilter|Document::getCustomAttribute|Data::getNextBunch|Zend_Json::decode|SourceItem::getQuantity|(Renderer|AbstractItems)::getChildren)$/;

export function isTrusted({ owner, declaration }: Method): boolean {
  return TRUSTED.test(`${owner.name}::${declaration.name}`);
}

const resultsIn = memoizeWeakly((file: ProjectFile) => memoize((owner: ClassFacts) => emptyResultsOf(file, owner)));

/** The same answer whether the method's package is installed or indexed. */
export function emptyResultOf({ owner, declaration }: Method): EmptyResult | undefined {
  const { name, file, facts, component } = owner;
  // Its null depends on the key alone, and the same object is often tested for other reasons.
  if (name === CORE.dataObject) return undefined;
  if (file && facts) return resultsIn(file)(facts)(declaration as MethodFacts);
  const results = component?.read(EMPTY_RESULTS)?.[name];
  return results && Object.hasOwn(results, declaration.name) ? results[declaration.name] : undefined;
}

function emptyResultsIn(file: ProjectFile, owner: ClassFacts): Record<string, EmptyResult> | undefined {
  const resultOf = emptyResultsOf(file, owner);
  const results = owner.methods.flatMap((method): [string, EmptyResult][] => {
    const result = resultOf(method);
    return result ? [[method.name, result]] : [];
  });
  return results.length > 0 ? Object.fromEntries(results) : undefined;
}

/** Each class is read alone, so only its calls to itself are followed. */
function emptyResultsOf(file: ProjectFile, owner: ClassFacts): (method: MethodFacts) => EmptyResult | undefined {
  const calleeOf = (call: MemberCall): Routine | undefined => {
    const method = isVariable(call.target, 'this') && owner.methods.find(({ name }) => sameName(name, call.name));
    return method ? codeOf(file).routineFor(method) : undefined;
  };
  const absences: Absences = new Absences({
    resultOf(call) {
      const callee = calleeOf(call);
      const { causes, isPartial } = callee ? absences.resultOf(callee) : PRESENT;
      const isFixed = call.args.every(({ kind }) => kind === 'string' || kind === 'classConstant');
      const own = causes.filter(({ kind, isMiss }) => kind === 'literal' && isPartial && !(isMiss && isFixed));
      return either([possibly(own.map((cause) => ({ ...cause, source: call })))]);
    },
    takesByReference: (call, variable) => takesByReference(call, variable, []),
    mayNotReturn: (call) => isNamedAsThrowing(call) || throws(calleeOf(call)),
  });
  return memoize((method: MethodFacts): EmptyResult | undefined => {
    if (!owner.methods.includes(method)) return undefined;
    const declared = splitType(method.returns ?? method.docReturns);
    // Nobody takes the answer of a predicate, or of a procedure, for an object.
    const isPlain = declared.length > 0 && declared.every((type) => /^(bool|true|false|void|null)$/.test(type));
    const routine = method.visibility === 'private' || isPlain ? undefined : codeOf(file).routineFor(method);
    const { causes, isPartial } = routine ? absences.resultOf(routine) : PRESENT;
    const literals = isPartial ? causes.filter(({ kind }) => kind === 'literal') : [];
    const cause = literals.find(({ value }) => value === 'null') ?? literals[0];
    return cause && `${cause.value === 'null' ? 'null' : 'false'}${cause.isMiss ? '?' : ''}`;
  });
}
