import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts, ConstantFacts, PhpFacts, PropertyFacts } from '../../php/facts';
import { sameName } from '../../php/names';
import { contains } from '../../php/node';
import { type CompileFault, faultAt } from './fault';
import { initialValueFault } from './initial-values';

export function* fileFaults(php: PhpFacts, file: ProjectFile): Iterable<CompileFault> {
  const { classes, functions, script, namespace, imports } = php;
  const seen = new Set<string>();
  // The facts qualify the names of classes, but not those of functions.
  const hasOneNamespace = functions.length < 2 || (file.source.text.match(/^\s*namespace\b/gim) ?? []).length < 2;
  const declarations = [...classes, ...(hasOneNamespace ? functions : [])];
  for (const declared of declarations.length > 1 ? declarations : []) {
    const label = 'kind' in declared ? `the class \`${declared.name}\`` : `the function \`${declared.name}()\``;
    const isConditional = [...(script?.statements ?? []), ...declarations].some(
      (outer) => outer !== declared && contains(outer, declared),
    );
    // A file may stop before it reaches the second.
    const mayStop = script?.statements.some(({ kind, start }) => kind === 'if' && start < declared.start);
    if (!declared.name || isConditional || mayStop) continue;
    if (seen.has(label.toLowerCase())) yield faultAt(declared.nameAt, `${label} is declared twice`);
    seen.add(label.toLowerCase());
  }
  for (const imported of namespace ? [] : imports) {
    if (imported.name.includes('\\') || /\sas\s/i.test(file.source.slice(imported))) continue;
    yield {
      ...faultAt(imported, `importing \`${imported.name}\` has no effect in a file without a namespace`),
      tolerated: { as: 'warning', advice: 'Remove the import.' },
    };
  }
}

export function* classFaults(owner: ClassFacts): Iterable<CompileFault> {
  const { kind, backingType, nameAt } = owner;
  if (backingType && backingType !== 'int' && backingType !== 'string')
    yield faultAt(nameAt, 'an enum can be backed only by `int` or `string`');
  const isDynamic = owner.attributes?.some((name) => sameName(name, 'AllowDynamicProperties'));
  if (isDynamic && (owner.readonly || kind === 'interface' || kind === 'trait'))
    yield faultAt(nameAt, '`#[AllowDynamicProperties]` suits only a class that is not readonly', '8.2');
  for (const method of kind === 'enum' ? owner.methods : []) {
    if ((backingType ? /^(cases|from|tryFrom)$/i : /^cases$/i).test(method.name))
      yield faultAt(method.nameAt, `PHP gives this enum the method \`${method.name}()\` itself`);
  }
  for (const property of owner.properties) {
    const fault = propertyFault(property);
    if (fault) yield fault;
  }
  for (const constant of owner.constants) {
    const fault = constantFault(constant, owner) ?? repeatedCase(constant, owner);
    if (fault) yield fault;
  }
}

function propertyFault(property: PropertyFacts): CompileFault | undefined {
  const { name, type, readonly, default: value } = property;
  const fault = (message: string): CompileFault => faultAt(property, `the property \`$${name}\` ${message}`);
  if (readonly && !type) return fault('is readonly, so it must have a type');
  if (readonly && value) return fault('is readonly, so it cannot have a default');
  if (readonly && property.static) return fault('cannot be both readonly and static');
  if (property.abstract && !property.hooked) return fault('has no hooks, so it cannot be abstract or in an interface');
  if (property.final && property.visibility === 'private') return fault('cannot be both final and private');
  return value && initialValueFault(value, `the default of \`$${name}\``, { type });
}

function repeatedCase(constant: ConstantFacts, { constants }: ClassFacts): CompileFault | undefined {
  const literalOf = ({ case: isCase, value }: ConstantFacts): string | undefined =>
    isCase && (value?.kind === 'string' || value?.kind === 'number') ? value.value : undefined;
  const literal = literalOf(constant);
  const first = literal === undefined ? constant : constants.find((other) => literalOf(other) === literal);
  return first === constant
    ? undefined
    : faultAt(constant, `the case \`${constant.name}\` has the value of \`${first?.name}\``);
}

function constantFault(constant: ConstantFacts, { kind, backingType }: ClassFacts): CompileFault | undefined {
  const { name, visibility, value } = constant;
  const subject = `the ${constant.case ? 'case' : 'constant'} \`${name}\``;
  const fault = (message: string): CompileFault => faultAt(constant, `${subject} ${message}`);
  if (sameName(name, 'class')) return fault('has a name that PHP reserves');
  if (visibility && kind === 'interface') return fault('is in an interface, so it must be public');
  if (constant.final && visibility === 'private') return fault('cannot be both final and private');
  if (constant.case && !value !== !backingType)
    return fault(value ? 'has a value, but its enum has no type' : 'must have a value, as its enum has a type');
  return (
    value && initialValueFault(value, `the value of ${subject}`, { type: constant.case ? backingType : constant.type })
  );
}
