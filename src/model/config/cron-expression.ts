const FIELDS = [
  { name: 'minute', from: 0, to: 59 },
  { name: 'hour', from: 0, to: 23 },
  { name: 'day', from: 1, to: 31 },
  { name: 'month', from: 1, to: 12 },
  { name: 'weekday', from: 0, to: 6 },
];
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const WEEKDAYS = 'sun mon tue wed thu fri sat'.split(' ');
const NUMERIC = /^[+-]?(\d+\.?\d*|\.\d+)$/;

type Matcher = (value: number) => boolean;

/** What keeps an expression from ever matching. Magento's dialect differs from that of cron and its libraries. */
export function faultOfCronExpression(expression: string): { reason: string; throws: boolean } | undefined {
  const written = expression.trim().split(/\s+/);
  // A sixth field is allowed, and ignored.
  if (written.length < 5 || written.length > 6)
    return { reason: `has ${written.length} ${written.length === 1 ? 'field' : 'fields'}, not five`, throws: true };
  for (const [position, { name, from, to }] of FIELDS.entries()) {
    const field = written[position] ?? '';
    const matchers = field.split(',').map(matcherOf);
    if (matchers.includes(undefined))
      return { reason: `has \`${field}\` as its ${name}, which Magento cannot read`, throws: true };
    const values = Array.from({ length: to - from + 1 }, (_, step) => from + step);
    if (!matchers.some((matches) => matches && values.some(matches)))
      return { reason: `has \`${field}\` as its ${name}, which matches none from ${from} to ${to}`, throws: false };
  }
  return undefined;
}

function matcherOf(term: string): Matcher | undefined {
  const [range = '', written, ...more] = term.split('/');
  const step = Math.trunc(Number(written ?? 1));
  if (more.length > 0 || !NUMERIC.test(written ?? '1') || step === 0) return undefined;
  if (range === '*') return (value) => value % step === 0;
  const ends = range.split('-').map(numberOf);
  const [from, to] = ends;
  if (ends.length === 1 && written !== undefined) return (value) => (value - (from ?? 0)) % step === 0;
  if (from === undefined || ends.length > 2 || ends.includes(undefined)) return undefined;
  return (value) => value >= from && value <= (to ?? from) && (value - from) % step === 0;
}

function numberOf(written: string): number | undefined {
  if (NUMERIC.test(written)) return Number(written);
  const name = written.slice(0, 3).toLowerCase();
  if (MONTHS.includes(name)) return MONTHS.indexOf(name) + 1;
  return WEEKDAYS.includes(name) ? WEEKDAYS.indexOf(name) : undefined;
}
