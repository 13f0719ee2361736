import type { ProjectFile } from '../../facts/project-file';
import { shortName } from '../../php/names';
import type { NodeOf } from '../../php/node';
import { CORE } from '../classes/kinds';
import { type Routine, routineOf } from '../code/routine';
import { GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import { hooksIn } from '../plugins/hooks';
import { acrossFiles } from '../search/summaries';
import { observersOf } from './events';

/** Project code that Magento calls while it answers a customer. */
export interface EntryPoint {
  kind: 'action' | 'view' | 'observer' | 'plugin';
  routine: Routine;
  /** As in "the observer `Flush`". */
  label: string;
}

const CUSTOMER_AREAS = [GLOBAL, 'frontend', 'webapi_rest', 'graphql'];
/** Global observers and plugins serve the admin, cron and the console too, so their subject must be a customer's doing. */
const CUSTOMER_EVENT =
  /^(checkout_|sales_(quote|model_service_quote|order_(place|payment_place|save))|customer_(login|logout|register|account_edited|address_save|save)|wishlist_|controller_action_(pre|post)dispatch$|layout_|catalog_(controller|product_compare)|review_save|newsletter_subscriber)/;
const CUSTOMER_CLASS = /^Magento\\(Checkout|Quote|Wishlist)\\(?!.*Adminhtml)/;
const RENDERS = /^(_toHtml|_beforeToHtml|_prepareLayout|toHtml)$/;

const KINDS: EntryPoint['kind'][] = ['action', 'view', 'observer', 'plugin'];

/** Gathers the calls that matter to a rule from all entry points: actions first, plugins last. */
export function callsFromStorefront(
  name: string,
  callsOf: (entry: EntryPoint, model: Model) => NodeOf<'methodCall'>[],
): (model: Model) => { entry: EntryPoint; call: NodeOf<'methodCall'> }[] {
  const all = acrossFiles(
    name,
    (file, model) =>
      entryPointsIn(file, model).flatMap((entry) => callsOf(entry, model).map((call) => ({ entry, call }))),
    ({ entry, call }) => `${entry.label} ${routineOf(call).file.path} ${call.name}`,
  );
  return (model) => all(model).toSorted((a, b) => KINDS.indexOf(a.entry.kind) - KINDS.indexOf(b.entry.kind));
}

function entryPointsIn(file: ProjectFile, model: Model): EntryPoint[] {
  if (!model.reportsOn(file)) return [];
  const { routines } = model.code(file);
  const named = (kind: EntryPoint['kind'], noun: string, routine: Routine): EntryPoint => ({
    kind,
    routine,
    label: `the ${noun} \`${routine.owner ? shortName(routine.owner.name) : routine.file.path.split('/').at(-1)}\``,
  });
  if (file.kind === 'phtml') {
    const isShown = model.templates.identify(file)?.area === 'frontend';
    return routines.flatMap((routine) =>
      isShown && !routine.owner && !routine.method ? named('view', 'template', routine) : [],
    );
  }
  const inClasses = (/\/Adminhtml\//i.test(`/${file.path}`) ? [] : routines).flatMap((routine) => {
    const { owner, method } = routine;
    if (!owner || !method) return [];
    const isAction = method.name === 'execute' && model.classes.is(owner.name, CORE.action);
    const isBlock = RENDERS.test(method.name) && model.kinds.isBlock(owner.name);
    if (!(isAction || isBlock) || model.di.areaOfClass(owner.name) === 'adminhtml') return [];
    return isAction ? named('action', 'action', routine) : named('view', 'block', routine);
  });
  const observers = routines.filter(
    (routine) =>
      routine.method?.name === 'execute' &&
      !model.classes.is(routine.owner?.name, CORE.action) &&
      observersOf(model)
        .get(routine)
        ?.some(
          ({ event, area }) => area === 'frontend' || (CUSTOMER_AREAS.includes(area) && CUSTOMER_EVENT.test(event)),
        ),
  );
  const plugins = hooksIn([file], model).filter(({ registrations }) =>
    registrations.some(
      ({ area, target }) => area === 'frontend' || (CUSTOMER_AREAS.includes(area) && CUSTOMER_CLASS.test(target)),
    ),
  );
  return [
    ...inClasses,
    ...observers.map((routine) => named('observer', 'observer', routine)),
    ...plugins.map(({ routine }) => named('plugin', 'plugin', routine)),
  ];
}
