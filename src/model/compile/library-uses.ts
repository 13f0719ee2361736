import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { MethodDeclaration } from '../../php/declarations';
import { sameName } from '../../php/names';
import { isPositional, nameSpan, type Node, type NodeOf } from '../../php/node';
import { isDeclaredConditionally, useOf } from '../classes/class-uses';
import {
  type Lifetime,
  lifetimeOf,
  PHP_CLASSES,
  PHP_CONSTANTS,
  PHP_FUNCTIONS,
  phpLibraryVersions,
} from '../classes/php-library';
import { declaredClassOf } from '../code/receivers';
import type { Model } from '../model';
import { isGuardedUse, isLeftToPhp, requiresUnreadPackage } from './global-names';

/** A use of something in PHP's library that not every version has, or that some deprecate. */
export interface DatedUse extends Lifetime {
  at: Span;
  /** Such as "`each()`". */
  label: string;
  /** A function, class or constant as a whole, which a package can supply where PHP does not. */
  isReplaceable: boolean;
  /** Whether the code takes care that it runs only where it can. */
  isGuarded(): boolean;
}

/** Reflection before PHP 8 misreports how many arguments some functions take. */
const FIRST_WITH_SIGNATURES = '8.0';

export function* datedUsesIn(file: ProjectFile, model: Model): Iterable<DatedUse> {
  const code = model.code(file);
  const use = (node: Node, name: string, label: string, lifetime: Lifetime, at: Span = node): DatedUse => ({
    ...lifetime,
    // `@` keeps a deprecation from Magento's error handler.
    deprecated: isSilenced(node) ? undefined : lifetime.deprecated,
    at: { start: at.start, end: at.end },
    label,
    isReplaceable: node.kind !== 'methodCall' && node.kind !== 'staticCall',
    isGuarded: () => isGuardedUse(node, name, model),
  });

  for (const call of code.nodes('functionCall')) {
    const lifetime = PHP_FUNCTIONS.lifetime(call.name);
    if (!lifetime) continue;
    const added = isDated(lifetime) ? undefined : firstToTake(call);
    if ((!added && !isDated(lifetime)) || !isLeftToPhp(call, model)) continue;
    if (lifetime.added && isOfHelper(call, file, model)) continue;
    const label = `\`${call.name}()\`${added ? ` with ${call.args.length} arguments` : ''}`;
    yield { ...use(call, call.name, label, added ? { added } : lifetime), isReplaceable: !added };
  }
  for (const constant of code.nodes('constant')) {
    const lifetime = PHP_CONSTANTS.lifetime(constant.name);
    if (isDated(lifetime) && isLeftToPhp(constant, model))
      yield use(constant, constant.name, `\`${constant.name}\``, lifetime);
  }
  for (const written of code.classNames()) {
    const info = model.classes.get(written.name);
    const lifetime = info?.extension ? PHP_CLASSES.lifetime(info.name) : undefined;
    if (!info || !isDated(lifetime) || !['inherits', 'loads'].includes(useOf(written, file))) continue;
    const label = `\`${info.name}\``;
    yield 'kind' in written
      ? use(written, info.name, label, lifetime)
      : {
          ...lifetime,
          at: written,
          label,
          isReplaceable: true,
          isGuarded: () => isDeclaredConditionally(written, file),
        };
  }
  for (const call of [...code.nodes('methodCall'), ...code.nodes('staticCall')]) {
    const { owner } = model.members.method(declaredClassOf(call.target, model), call.name) ?? {};
    const lifetime = owner?.extension ? methodLifetime(owner.name, call.name) : undefined;
    if (owner && isDated(lifetime))
      yield use(call, call.name, `\`${owner.name}::${call.name}()\``, lifetime, nameSpan(call));
  }
}

function isDated(lifetime: Lifetime | undefined): lifetime is Lifetime {
  return (lifetime?.added ?? lifetime?.deprecated ?? lifetime?.removed) !== undefined;
}

/** A call that does not fit PHP's function is meant for a package's older helper of that name. */
function isOfHelper(call: NodeOf<'functionCall'>, file: ProjectFile, model: Model): boolean {
  return !takesArgumentsOf(call) && requiresUnreadPackage(file, model);
}

function takesArgumentsOf({ name, args }: NodeOf<'functionCall'>, version?: string): boolean {
  const { parameters = [] } = PHP_FUNCTIONS.get(name, version) ?? {};
  return args.length <= parameters.length || parameters.some(({ variadic }) => variadic);
}

function isSilenced(node: Node | undefined): boolean {
  return node !== undefined && ((node.kind === 'unary' && node.operator === '@') || isSilenced(node.parent));
}

/** The first version in which a function takes as many arguments as a call has, if an earlier one does not. */
function firstToTake(call: NodeOf<'functionCall'>): string | undefined {
  if (call.name === 'number_format') return call.args.length === 3 && isPositional(call) ? '8.0' : undefined;
  if (takesArgumentsOf(call, FIRST_WITH_SIGNATURES)) return undefined;
  return phpLibraryVersions().find((version) => version > FIRST_WITH_SIGNATURES && takesArgumentsOf(call, version));
}

/** Counted from when the class came, which is dated itself. */
function methodLifetime(className: string, name: string): Lifetime | undefined {
  const find = (owner: string | undefined, version: string): MethodDeclaration | undefined => {
    const declaration = owner === undefined ? undefined : PHP_CLASSES.get(owner, version);
    return (
      declaration && (declaration.methods.find((it) => sameName(it.name, name)) ?? find(declaration.parent, version))
    );
  };
  const lifetime = lifetimeOf((version) => find(className, version));
  return lifetime?.added === PHP_CLASSES.lifetime(className)?.added ? { ...lifetime, added: undefined } : lifetime;
}
