// The words by which a test on the way, or the name of a file or a method, shows that it rules an occasion out.
import type { Occasion } from '../cause';
import { mentions } from './conditions';
import type { Barriers } from './ways-in';

const TYPES = /type|configurable|bundle|grouped|download|child|parent|simple|option/i;
const ONLINE = /invoiceId|online|gateway|transaction|payment|refund/i;

const WORDS = {
  otherItem: { test: TYPES, place: TYPES },
  offlineRefund: { test: ONLINE, place: ONLINE },
  listedProduct: { test: /gallery|image|media/i, place: /swatch|gallery|view/i },
  guest: { test: /customer|guest|logged|login|account/i },
  otherRequest: { test: /request|action|area|param|post|controller|route/i },
  badResponse: { test: /status|code|success|err|^ok$|getinfo/i },
} satisfies Partial<Record<Occasion, Words>>;

interface Words {
  test: RegExp;
  place?: RegExp;
}

export function isRuledOutByName(occasion: Occasion | undefined): occasion is keyof typeof WORDS {
  return occasion !== undefined && occasion in WORDS;
}

export function barriersTo(occasion: keyof typeof WORDS): Barriers {
  const { test, place }: Words = WORDS[occasion];
  return {
    condition: (condition) => mentions(condition, test),
    routine: ({ file, method }) => place?.test(`${file.path} ${method?.name}`) ?? false,
  };
}
