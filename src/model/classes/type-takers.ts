import { namespaceOf, sameName, shortName } from '../../php/names';
import { splitType } from '../../php/type-names';
import type { Model } from '../model';
import { isOwnCode } from '../packages/ownership';
import type { ClassInfo } from './class-info';

/** Constructors all over Magento take these. */
const SERVICE = /^Magento\\(Framework|\w+\\(Api|Helper))\\/;

/** Whether a parameter or return type is known to declare a class, so that PHP rejects a stand-in that is none. */
export function isDeclaredAsType(type: ClassInfo, { classes, words }: Model): boolean {
  const { name } = type;
  const isIt = (written: string | undefined): boolean => splitType(written).some((member) => sameName(member, name));
  const declares = (info: ClassInfo | undefined): boolean =>
    info?.declaration.methods.some(
      ({ parameters, returns }) => isIt(returns) || parameters.some(({ type }) => isIt(type)),
    ) ?? false;
  if (words.some(shortName(name), (user) => classes.in(user).some(declares))) return true;
  if (isOwnCode(type)) return false;
  // A library is not searched whole. Its users of a class are mostly close by.
  const namespace = namespaceOf(name);
  const neighbours = [namespace, namespaceOf(namespace)].flatMap((each) => classes.namesIn(each));
  return SERVICE.test(name) || neighbours.some((key) => declares(classes.get(key)));
}
