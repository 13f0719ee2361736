import { groupBy } from '../../core/collections';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { declarationsIn, declaredNames } from '../../model/references/declared';
import type { Declaration, Kind, Reference } from '../../model/references/row';
import { ACL_PLACE } from '../../model/references/rows/acl';
import { MENU_ITEM } from '../../model/references/rows/menu';
import { FRONT_NAME } from '../../model/references/rows/routes';
import { type Fault, scannedComponents } from '../../model/references/scanned';

/** Two declarations of one kind that cannot both stand. */
interface Clash {
  kind: Kind;
  /** Those with one value are compared. */
  common(declaration: Pick<Declaration, 'name' | 'scope'>): string;
  clashes(own: Reference, other: Declaration): boolean;
  describe(own: Reference, other: Declaration): string;
  level: Fault['level'];
}

const lastOf = (scope = ''): string => scope.slice(scope.lastIndexOf(' ') + 1);
const CLASHES: Clash[] = [
  {
    kind: MENU_ITEM,
    common: ({ name }) => name,
    clashes: ({ component }, { owner }) => owner.name !== component.name,
    describe: ({ name }, { owner }) =>
      `\`${owner.name}\` also adds the menu item \`${name}\`, so building the menu throws on every admin page. Use another id, or \`<update>\` to change that item.`,
    level: 'error',
  },
  {
    kind: ACL_PLACE,
    common: ({ name }) => name,
    // Where the parents agree, the fault is further up.
    clashes: (own, other) => lastOf(own.scope) !== lastOf(other.scope),
    describe: ({ name }, { owner, scope }) =>
      `\`${owner.name}\` declares the ACL resource \`${name}\` ${scope ? `below \`${lastOf(scope)}\`` : 'at the top'}. With one id in two places, building the ACL throws on every admin page. Put it in the same place, or use another id.`,
    level: 'error',
  },
  {
    kind: FRONT_NAME,
    common: ({ name, scope = '' }) => `${scope.split(' ')[0]} ${name}`,
    clashes: (own, other) => own.scope !== other.scope,
    describe: ({ name }, { owner, scope }) =>
      `The route \`${lastOf(scope)}\` of \`${owner.name}\` also has the front name \`${name}\`. Every page of the area throws in developer mode, and otherwise only one of the routes answers. Use another front name, or that route's id to add controllers to it.`,
    level: 'error',
  },
  {
    kind: FRONT_NAME,
    common: ({ scope = '' }) => scope,
    clashes: (own, other) => own.name !== other.name && other.owner.name !== own.component.name,
    describe: ({ scope }, { name, owner }) =>
      `\`${owner.name}\` gives the route \`${lastOf(scope)}\` the front name \`${name}\`. Only one can stand, so the URLs of the other answer with a 404 page. Use a route id of your own.`,
    level: 'warning',
  },
];

const processor: Processor = {
  identifier: 'magento.config.duplicate-name',
  subject: 'configuration',
  fileType: 'xml',
  name: 'Name declared twice',
  level: 'error',
  message: 'A menu item, ACL resource or route is declared under a name that is taken.',
  longDescription:
    'Magento merges the files of all modules before it builds the menu, the ACL tree and the routes. A file that is valid alone can then clash with another: a menu item that is added twice, a resource that stands below two parents, a front name that two routes have.\n\nThe first two take the whole admin down.',
  howToFix:
    'Choose a name of your own. To extend an ACL resource, repeat the whole path to it as its module declares it.',
  concepts: ['acl'],
  example: 'etc/acl.xml',

  *process(_, { model }) {
    for (const clash of CLASHES) yield* clashesOf(model, clash);
  },
};

export default processor;

function* clashesOf(model: Model, clash: Clash): Iterable<Fault> {
  const { modules } = model;
  const own = scannedComponents(model)
    .filter((component) => modules.isEnabled(component))
    .flatMap((component) => declarationsIn(component, clash.kind));
  if (own.length === 0) return;
  const rank = new Map(modules.ordered().map((module, position) => [module, position]));
  const standing = declaredNames(model, clash.kind).all.filter(({ owner }) => rank.has(owner));
  // The first declaration stands, and what is installed comes before what is scanned.
  const weight = ({ owner }: Declaration): number =>
    (owner.role === 'project' ? rank.size : 0) + (rank.get(owner) ?? 0);
  const rivals = groupBy(
    standing.sort((a, b) => weight(a) - weight(b)),
    (declaration) => clash.common(declaration),
  );
  for (const reference of own) {
    const [first] = rivals.get(clash.common(reference)) ?? [];
    if (!first || !clash.clashes(reference, first)) continue;
    const { file, at, name } = reference;
    yield {
      file,
      at,
      level: first.owner.approximate ? 'warning' : clash.level,
      message: clash.describe(reference, first),
      metadata: { kind: clash.kind.id, name, other: first.owner.name },
      key: `${clash.kind.id} ${name}`,
    };
  }
}
