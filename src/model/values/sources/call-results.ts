import { memoize } from '../../../core/collections';
import { type Call, isNull, isVariable, type Node, type NodeOf } from '../../../php/node';
import { splitType } from '../../../php/type-names';
import type { Answer } from '../../answer';
import { CORE } from '../../classes/kinds';
import type { Method } from '../../classes/members';
import { argumentNamed, isOwn, type MemberCall } from '../../code/call-graph';
import { hasSpread, takesByReference } from '../../code/call-arguments';
import { constantTextOf } from '../../code/fixed-text';
import type { Routine } from '../../code/routine';
import { filled, hasParameters, type Texts } from '../../code/texts';
import type { Model } from '../../model';
import { methodLabel } from '../../labels';
import { isCore } from '../../packages/component';
import { isOwnCode } from '../../packages/ownership';
import type { Absences, Callees } from '../absences';
import { type Absence, type Cause, causeAt, causeOn, either, possibly, PRESENT, stepAt } from '../cause';
import { isOptionalAttribute, isRequiredColumn, nullableColumnOf } from '../columns';
import { occasionOfRequest } from '../likelihood/occasions';
import { emptyResultOf, isTrusted } from './library-results';
import { isNamedOrder, isOfUnfoundOrder, occasionOfUnfoundOrder } from './orders';
import { blankSettingsOf } from './setting-defaults';
import { settingReadBy, textsOf } from '../setting-reads';
import { isNamedAsThrowing, throws } from '../throwing';
import { fieldReadBy, isFilledEarlier, isFilteredOn, isSetEarlier } from './fields';
import { ofKnownMethod } from './look-ups';
import { isFieldOfRequest } from './request-objects';
import { ofFetchedRow, ofFirstItemField } from './searches';

/** They find what the module's own layout, setup or controller put there, so its author knows that they do. */
const FINDS_WIRING = /^(get(Child)?Block|getAttribute|getElement|registry|_get)$/;
const COOKIES = 'Magento\\Framework\\Stdlib\\Cookie\\CookieReaderInterface';
export const ADAPTER = 'Magento\\Framework\\DB\\Adapter\\AdapterInterface';
const EVENTS = ['Magento\\Framework\\Event\\Observer', 'Magento\\Framework\\Event'];
const ADMIN_SESSION = 'Magento\\Backend\\Model\\Auth\\Session';
export const REQUESTS = [CORE.request, 'Magento\\Framework\\HTTP\\PhpEnvironment\\Request'];

/** What calls give, by the model: Magento's sources of null, the index, and the summaries of the user's methods. */
export class CallResults implements Callees {
  private readonly texts: Texts;

  constructor(private readonly model: Model) {
    this.texts = textsOf(model);
  }

  resultOf(call: MemberCall, absences: Absences): Absence {
    const path = call.kind === 'methodCall' ? settingReadBy(call, this.model) : undefined;
    if (path !== undefined) return possibly(this.ofSetting(causeAt(call, 'setting', ''), path));
    const receivers = this.model.types.classesOf(call.target);
    const [receiver] = receivers;
    if (!receiver && call.name === 'getShippingAddress' && isNamedOrder(call.target))
      return possibly([
        causeOn('virtualOrder', call, 'library', '`Order::getShippingAddress()` gives null for a virtual order'),
      ]);
    if (!receiver || !call.name || hasSpread(call)) return PRESENT;
    const known = receivers.length === 1 ? this.ofReceiver(call, receiver, absences) : PRESENT;
    const methods = this.model.types.methodsCalledBy(call);
    const isDeclared =
      methods.length > 0 && methods.every(({ declaration }) => splitType(declaration.returns).includes('null'));
    if (!isDeclared) return known;
    const [method] = methods;
    if (call.kind === 'methodCall' && method && isFieldOfRequest(call, method, this.model)) {
      const reason = `a client of the web API may leave out the field that \`${call.name}()\` reads`;
      if (!isSetEarlier(call, fieldReadBy(call) ?? '')) return possibly([causeOn('ordinary', call, 'library', reason)]);
    }
    // Core's data interfaces allow null even where the table does not.
    const field = call.kind === 'methodCall' && isCore(method?.owner.component) ? fieldReadBy(call) : undefined;
    if (field && isRequiredColumn(this.builtFor(receiver), field, this.model)) return known;
    // Magento gives a look-up a nullable type because it may find nothing.
    const isLookUp = !hasFixedArguments(call) && methods.every(({ owner }) => isCore(owner.component));
    // The project's own body shows no null, so its type may only be cautious.
    const occasion = this.model.calls.targetsOf(call).length > 0 ? 'broken' : 'unknown';
    const cause = causeOn(occasion, call, isLookUp ? 'library' : 'declared', `\`${call.name}()\` can return null`);
    return either([known, possibly([cause])]);
  }

  takesByReference(call: Call, variable: Node): Answer {
    return takesByReference(call, variable, this.model.types.methodsCalledBy(call));
  }

  mayNotReturn(call: MemberCall): boolean {
    const { types, members } = this.model;
    return (
      isNamedAsThrowing(call) ||
      types
        .methodsCalledBy(call)
        .some(
          (method) => method.declaration.returns === 'never' || (isOwn(method) && throws(members.routineOf(method))),
        )
    );
  }

  private ofReceiver(call: MemberCall, receiver: string, absences: Absences): Absence {
    const { members, classes } = this.model;
    const input = call.kind === 'methodCall' ? this.input(call, receiver, absences) : undefined;
    if (input) return input;
    const className =
      call.kind === 'methodCall' && !isVariable(call.target, 'this') ? this.builtFor(receiver) : receiver;
    const method = members.method(className, call.name);
    const isOverridden =
      method !== undefined &&
      !(call.target.kind === 'className' && call.target.name !== 'static') &&
      classes.descendantsOf(className).some((heir) => members.method(heir, call.name)?.owner !== method.owner);
    if (isOverridden || !admitsAbsence(method)) return PRESENT;
    const routine = method && isOwn(method) && !isCore(method.owner.component) ? members.routineOf(method) : undefined;
    if (routine) return this.ofOwnMethod(call, routine, absences);
    return either([
      method ? ofLibraryMethod(call, method, this.model) : PRESENT,
      this.ofField(call, className, method),
    ]);
  }

  /** A request's parameter, cookie or header, an event's data or a session value. */
  private input(call: NodeOf<'methodCall'>, receiver: string, absences: Absences): Absence | undefined {
    const { classes, members, kinds } = this.model;
    const [first, fallback] = call.args;
    if (/^get(Param|Post|Query|PostValue|QueryValue)$/.test(call.name) && classes.is(receiver, ...REQUESTS)) {
      if (!first || (fallback && !isNull(fallback))) return fallback ? possibly(absences.at(fallback).causes) : PRESENT;
      const name = filled(this.texts.of(first));
      const what = /^[\w-]+$/.test(name) ? `the parameter \`${name}\`` : 'the parameter';
      return possibly([causeOn(occasionOfRequest(call, this.model), call, 'request', `the request may lack ${what}`)]);
    }
    if (call.name === 'getCookie' && !fallback && classes.is(receiver, COOKIES))
      return possibly([causeOn('ordinary', call, 'request', 'the request may lack the cookie')]);
    if (call.name === 'getHeader' && first && !fallback && classes.is(receiver, ...REQUESTS))
      return possibly([causeOn('ordinary', call, 'request', 'the request may lack the header', 'false')]);
    if (isOfUnfoundOrder(call) && classes.is(receiver, 'Magento\\Sales\\Api\\Data\\OrderInterface'))
      return possibly([
        causeOn(occasionOfUnfoundOrder(call), call, 'library', 'an order that is not found is an empty model'),
      ]);
    if (call.name === 'fetchRow' && classes.is(receiver, ADAPTER)) return possibly(ofFetchedRow(call));
    const field = fieldReadBy(call);
    if (field === 'orig_customer_data_object' && classes.is(receiver, ...EVENTS))
      return possibly([causeOn('ordinary', call, 'library', 'a new customer has no earlier data')]);
    if (
      !field ||
      !kinds.isSession(receiver) ||
      (call.name !== 'getData' && members.method(this.builtFor(receiver), call.name))
    )
      return undefined;
    // The step before has nearly always stored it.
    const isSignedIn = field === 'user' && classes.is(receiver, ADMIN_SESSION);
    return isSignedIn || isSetEarlier(call, field)
      ? PRESENT
      : possibly([causeOn('broken', call, 'session', `the session may not hold \`${field}\``)]);
  }

  /** A path that depends on parameters stays open until a caller fills them in. */
  private ofSetting(cause: Cause, path: string): Cause[] {
    if (hasParameters(path)) return [{ ...cause, setting: path }];
    const blank = blankSettingsOf(this.model)(path, this.model.moduleOf(cause.step.file));
    return blank
      ? [
          {
            ...cause,
            setting: undefined,
            field: blank,
            reason: `the setting \`${blank}\` has no default in config.xml`,
          },
        ]
      : [];
  }

  private ofField(call: MemberCall, className: string, method: Method | undefined): Absence {
    const isByKey = /^(_?getData|getOrigData)$/.test(call.name);
    const field = isByKey ? constantTextOf(call.args[0], this.model) : call.kind === 'methodCall' && fieldReadBy(call);
    const isPlainGetter = !method || isByKey || !method.declaration.returns;
    if (!field || !isPlainGetter) return PRESENT;
    const causes = this.whyEmpty(call, className, field, !method || isByKey);
    return causes.length > 0 && !isSetEarlier(call, field) && !isFilteredOn(call, field) ? possibly(causes) : PRESENT;
  }

  private whyEmpty(call: MemberCall, className: string, field: string, isStored: boolean): Cause[] {
    if (isOptionalAttribute(className, field, this.model))
      return [causeOn('ordinary', call, 'column', `the attribute \`${field}\` can be left empty`)];
    if (!this.model.classes.is(className, CORE.abstractModel)) return [];
    const column = nullableColumnOf(className, field, this.model);
    if (column) return [causeOn(column.occasion, call, 'column', `the column \`${column.name}\` can be NULL`)];
    return isStored && call.kind === 'methodCall' ? ofFirstItemField(call) : [];
  }

  private ofOwnMethod(call: MemberCall, routine: Routine, absences: Absences): Absence {
    const summary = absences.resultOf(routine);
    if (summary.causes.length === 0) return PRESENT;
    const returned = (cause: Cause): Cause => ({
      ...cause,
      source: call,
      step: stepAt(call, `\`${call.name}()\` gives it.`, cause.step),
    });
    const causes = summary.causes.flatMap((cause): Cause[] => {
      if (cause.parameter) {
        const argument = argumentNamed(call, routine, cause.parameter.name);
        if (argument) return [...absences.at(argument).causes].filter(({ reason }) => reason !== '');
        // A default for what is not found.
        const isMissed = isNull(cause.parameter.default) && !hasFixedArguments(call);
        const reason = `\`${call.name}()\` returns its default, null`;
        return isMissed
          ? [returned({ ...cause, kind: 'declared', occasion: 'unknown', parameter: undefined, reason })]
          : [];
      }
      if (cause.setting !== undefined)
        return this.ofSetting(returned(cause), filled(cause.setting, this.texts.argumentsOf(call, routine)));
      const isSureToFind = cause.isMiss === true && call.args.length > 0 && hasFixedArguments(call);
      const isStored = cause.occasion === 'unknown' && isFilledEarlier(call);
      return cause.kind === 'declared' || isSureToFind || isStored ? [] : [returned(cause)];
    });
    return possibly(causes);
  }

  private readonly builtFor = memoize((name: string): string => {
    const { classes, di } = this.model;
    const built = classes.get(di.global.instanceClass(name));
    const own = classes.descendantsOf(name).filter(({ declaration }) => declaration.kind === 'class');
    // Any of the project's implementations may be handed round under their interface.
    if (own.length > 1 && built?.file && !own.every((each) => classes.is(each, built.name))) return name;
    if (built && built.declaration.kind !== 'interface') return built.name;
    const [only, other] = own;
    return only && !other && isOwnCode(classes.get(name)) ? only.name : name;
  });
}

function ofLibraryMethod(call: MemberCall, method: Method, model: Model): Absence {
  const known = ofKnownMethod(call, method, model);
  if (known) return possibly(known);
  const result = emptyResultOf(method);
  if (!result) return PRESENT;
  const value = result.startsWith('null') ? 'null' : 'false';
  const reason = `${methodLabel(method.owner.name, method.declaration.name)} can return ${value}`;
  const isMiss = result.endsWith('?');
  // A getter's false nearly always stands for an object that is not set up yet.
  const isUnlikely = (isMiss ? hasFixedArguments(call) : value === 'false') || isTrusted(method) || undefined;
  const occasion = FINDS_WIRING.test(call.name) ? 'broken' : 'unknown';
  return possibly([{ ...causeOn(occasion, call, 'library', reason, value), isMiss, isUnlikely }]);
}

/** A native type that rules out null and false makes the fault the method's own. */
function admitsAbsence(method: Method | undefined): boolean {
  const declared = splitType(method?.declaration.returns);
  return declared.length === 0 || declared.some((type) => /^(null|false|mixed|void)$/.test(type));
}

/** Whoever writes out a key knows that it is there. */
function hasFixedArguments({ args }: MemberCall): boolean {
  const isFixed = ({ kind }: Node): boolean =>
    ['string', 'number', 'constant', 'classConstant', 'concat'].includes(kind);
  return args.length === 0 || args.some(isFixed);
}
