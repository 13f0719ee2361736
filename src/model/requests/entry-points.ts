import { shortName } from '../../php/names';
import { CORE } from '../classes/kinds';
import type { Routine } from '../code/routine';
import { GLOBAL } from '../di/declarations';
import { perModel } from '../per-model';
import { hooksOf } from '../plugins/hooks';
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

export const storefrontEntryPointsOf = perModel((model): EntryPoint[] => {
  const named = (kind: EntryPoint['kind'], noun: string, routine: Routine): EntryPoint => ({
    kind,
    routine,
    label: `the ${noun} \`${routine.owner ? shortName(routine.owner.name) : routine.file.path.split('/').at(-1)}\``,
  });
  const inClasses = model
    .filesOfType('php')
    .filter(({ path }) => !/\/Adminhtml\//i.test(`/${path}`))
    .flatMap((file) => model.code(file).routines)
    .flatMap((routine) => {
      const { owner, method } = routine;
      if (!owner || !method) return [];
      const isAction = method.name === 'execute' && model.classes.is(owner.name, CORE.action);
      const isBlock = RENDERS.test(method.name) && model.kinds.isBlock(owner.name);
      if (!(isAction || isBlock) || model.di.areaOfClass(owner.name) === 'adminhtml') return [];
      return isAction ? named('action', 'action', routine) : named('view', 'block', routine);
    });
  const templates = model
    .filesOfType('phtml')
    .filter((file) => model.templates.identify(file)?.area === 'frontend')
    .flatMap((file) => model.code(file).routines.filter(({ owner, method }) => !owner && !method));
  const observers = [...observersOf(model)].filter(([, subscriptions]) =>
    subscriptions.some(
      ({ event, area }) => area === 'frontend' || (CUSTOMER_AREAS.includes(area) && CUSTOMER_EVENT.test(event)),
    ),
  );
  const plugins = hooksOf(model).filter(({ registrations }) =>
    registrations.some(
      ({ area, target }) => area === 'frontend' || (CUSTOMER_AREAS.includes(area) && CUSTOMER_CLASS.test(target)),
    ),
  );
  return [
    ...inClasses,
    ...templates.map((routine) => named('view', 'template', routine)),
    ...observers.map(([routine]) => named('observer', 'observer', routine)),
    ...plugins.map(({ routine }) => named('plugin', 'plugin', routine)),
  ];
});
