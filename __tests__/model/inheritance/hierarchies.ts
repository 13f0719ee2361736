import fc from 'fast-check';

const PRELUDE =
  'interface I {} interface J {} class A {} class B extends A implements I {} class C extends B implements J {}';
const TYPES = [
  ...'int ?int string int|string float bool int|false array ?array iterable callable object mixed'.split(' '),
  ...'A ?A B C I A|I I&J (I&J)|null self ?self Traversable ArrayIterator Stringable Closure'.split(' '),
];
const RETURN_TYPES = [...TYPES, 'void', 'void', 'never', 'static', '?static'];
const VISIBILITIES = ['public', 'public', 'public', 'protected', 'private'];
const NAMES = ['f', 'g', 'h', '__construct', 'count', 'jsonSerialize', 'getIterator', 'getMessage', '__toString'];
const PHP_INTERFACES = ['Countable', 'JsonSerializable', 'IteratorAggregate', 'Stringable', 'Traversable', 'Throwable'];
const PHP_RETURNS = { count: 'int', jsonSerialize: 'mixed', getIterator: 'Traversable', __toString: 'string' };

/**
 * A few classes, interfaces and traits, each declared after those that it names. Members of one name mostly share
 * one form, with now and then one difference, so that many results are valid or have just one fault.
 */
export function hierarchy(seed: number): string {
  const draws = fc.sample(fc.noBias(fc.nat(2 ** 20 - 1)), { seed, numRuns: 900 });
  const random = () => (draws.pop() ?? 0) / 2 ** 20;
  const chance = (share: number) => random() < share;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const some = (items, share: number) => items.filter(() => chance(share));
  const wildness = pick([0.2, 0.5, 1]);
  const vary = (usual, others, share = 0.05) => (chance(share * wildness) ? pick(others) : usual);
  const maybe = (text: string, share: number) => (chance(share) ? text : '');

  const parameter = () => ({ type: chance(0.7) ? pick(TYPES) : '', form: pick(['$', '$', '$', '=', '=', '&']) });
  const methods = [pick(NAMES), pick(NAMES.slice(0, 4))]
    .filter((name, at, all) => all.indexOf(name) === at)
    .map((name) => {
      const isPlain = name.length === 1;
      const parameters = isPlain || name === '__construct' ? some([parameter(), parameter()], 0.6) : [];
      parameters.sort((a, b) => Number(a.form === '=') - Number(b.form === '='));
      const returns = isPlain ? maybe(pick(RETURN_TYPES), 0.7) : maybe(PHP_RETURNS[name] ?? '', 0.7);
      return {
        name,
        parameters,
        returns,
        visibility: isPlain ? vary('public', VISIBILITIES, 0.8) : 'public',
        static: isPlain && chance(0.1),
      };
    });
  const property = {
    type: maybe(pick(TYPES.filter((type) => type !== 'callable')), 0.6),
    visibility: pick(VISIBILITIES),
  };

  const writeMethod = (method, kind: string) => {
    const parameters = [...method.parameters.filter(() => !chance(0.02)), ...some([parameter()], 0.05)];
    const list = parameters.map(({ type, form }, at) => {
      const shape = vary(form, ['$', '=', '&', ...(at === parameters.length - 1 ? ['...'] : [])], 0.03);
      return `${vary(type, ['', ...TYPES], 0.1)} ${shape === '&' || shape === '...' ? shape : ''}$p${at}${shape === '=' ? ' = null' : ''}`;
    });
    const returns = vary(method.returns, ['', ...RETURN_TYPES], method.name === '__construct' ? 0.01 : 0.15);
    const isAbstract = kind !== 'class' && kind !== 'enum' && kind !== 'interface' && chance(0.35);
    const modifiers = [
      maybe('#[ReturnTypeWillChange]', 0.1),
      maybe('#[Override]', 0.02),
      isAbstract ? 'abstract' : maybe('final', kind === 'interface' ? 0 : 0.03),
      kind === 'interface' ? 'public' : vary(method.visibility, VISIBILITIES),
      vary(method.static, [true, false], 0.03) ? 'static' : '',
    ];
    const body = isAbstract || kind === 'interface' ? ';' : '{ throw new Error; }';
    return `${modifiers.join(' ')} function ${maybe('&', 0.01)}${method.name}(${list.join(', ')})${returns && `: ${returns}`} ${body}`;
  };
  const writeProperty = () => {
    const type = vary(property.type, ['', ...TYPES], 0.12);
    const modifier = maybe(pick(['static', 'readonly']), 0.06);
    return `${vary(property.visibility, VISIBILITIES, 0.1)} ${modifier} ${type} $v${maybe(pick([' = null', ' = 1']), type ? 0.03 : 0.3)};`;
  };
  const writeConstant = (kind: string) =>
    `${maybe('final', 0.08)} ${kind === 'interface' ? '' : vary('public', VISIBILITIES, 0.3)} const K = ${vary(1, [2], 0.2)};`;

  const declared: { name: string; kind: string }[] = [];
  const named = (...kinds: string[]) =>
    declared.filter(({ kind }) => kinds.includes(kind) || chance(0.01)).map(({ name }) => name);
  const kinds = [...some(['interface', 'interface', 'trait', 'trait'], 0.45), pick(['class', 'abstract class'])];
  kinds.push(...some(['abstract class'], 0.3), vary('class', ['enum']));
  const declarations = kinds.map((kind, at) => {
    const isClass = kind.endsWith('class');
    const parent =
      isClass && (named('class', 'abstract class').at(-1) ?? maybe(pick(['Exception', 'ArrayObject']), 0.1));
    const builtIn = PHP_INTERFACES.filter((_, position) =>
      chance(methods[0].name === Object.keys(PHP_RETURNS)[position] ? 0.35 : 0.003),
    );
    const interfaces = kind === 'trait' ? [] : [...some(named('interface'), 0.5), ...builtIn];
    const traits = kind === 'interface' ? [] : some(named('trait'), 0.45);
    const { name } = pick(methods);
    const rules = [
      maybe(`${traits[0]}::${name} insteadof ${traits[1]};`, traits.length > 1 ? 0.5 : 0),
      maybe(
        `${maybe(`${traits[0]}::`, 0.5)}${name} as ${pick(['protected', 'public', 'g', 'private h', 'other'])};`,
        0.12,
      ),
    ];
    const members = [
      traits.length > 0 ? `use ${traits.join(', ')} { ${rules.join(' ')} }` : '',
      ...some(methods, kind === 'class' ? 0.85 : 0.5).map((method) => writeMethod(method, kind)),
      kind !== 'interface' && kind !== 'enum' && chance(0.3) ? writeProperty() : '',
      chance(0.15) ? writeConstant(kind) : '',
    ];
    declared.push({ name: `T${at}`, kind });
    const heading = [
      kind === 'class' ? maybe(pick(['final', 'readonly']), 0.04) : '',
      `${kind} T${at}`,
      parent ? `extends ${parent}` : '',
      interfaces.length > 0 ? `${kind === 'interface' ? 'extends' : 'implements'} ${interfaces.join(', ')}` : '',
    ];
    return `${heading.join(' ')} { ${members.join(' ')} }`.replace(/ +/g, ' ').trim();
  });
  return [PRELUDE, ...declarations].join('\n');
}
