/**
 * Getters that work out their result, by the name under which core passes their object to emails. Each was run under
 * the strict resolver, and gave nothing.
 */
const SALES_DOCUMENT = 'Id Order Store BillingAddress ShippingAddress AllItems';
const COMPUTED_GETTERS = new Map(
  Object.entries({
    order:
      'Id RealOrderId CustomerName StatusLabel FrontendStatusLabel IsNotVirtual EmailCustomerNote BillingAddress ShippingAddress Store AllItems AllVisibleItems CreatedAtFormatted',
    invoice: SALES_DOCUMENT,
    shipment: SALES_DOCUMENT,
    creditmemo: SALES_DOCUMENT,
    store: 'Id BaseUrl Url  Website',
    subscriber: 'Id Email Code ConfirmationLink UnsubscriptionLink SubscriberFullName',
  }).map(([variable, getters]) => [variable, getters.split(' ').map((getter) => `get${getter}`)]),
);
const ADVICE = 'Work out the value in PHP and pass it as a variable of its own.';

/** Why the strict resolver gives nothing, or the wrong thing, for an expression such as `order.getStatusLabel()`. */
export function variableFault(written: string): string | undefined {
  const expression = written.trim();
  const bare = expression.replace(/\(.*\)/s, '()');
  if (bare.startsWith('$'))
    return `\`${expression}\` begins with \`$\`, which belongs only in parameters, so it is always empty. Remove the \`$\`.`;
  if (bare.includes('->'))
    return `\`${expression}\` is always empty, since email templates have no \`->\`. Write \`object.field_name\`.`;
  if (/[!=<>&]/.test(bare))
    return `Email templates have no operators, so \`${expression}\` is looked up as one name and is always empty. ${ADVICE}`;

  const [variable = ''] = expression.split('.');
  for (const { 1: method = '', 2: args = '', index } of expression.matchAll(/\.(\w+)\(([^)]*)/g)) {
    if (method === 'getUrl' && variable !== 'store' && args.trim().startsWith('$store')) return undefined;
    if (method === 'getUrl' && variable === 'this') return undefined;
    if (!method.startsWith('get'))
      return `Email templates call no methods, so \`${variable}.${method}()\` is always empty. ${ADVICE}`;
    const isComputed = index === variable.length && COMPUTED_GETTERS.get(variable)?.includes(method);
    if (!isComputed && args.trim() === '') continue;
    const key = method
      .slice(3)
      .replace(/[A-Z]|\d+/g, '_$&')
      .replace(/^_/, '')
      .toLowerCase();
    const advice = method === 'getData' ? `Write \`${variable}.${args.replace(/['"\s]/g, '')}\`.` : ADVICE;
    return `Email templates call no methods: \`${method}(${args})\` only reads the data key \`${key}\`${isComputed ? ', which is not set, so it is empty' : ', and its arguments are dropped'}. ${advice}`;
  }
  return undefined;
}
