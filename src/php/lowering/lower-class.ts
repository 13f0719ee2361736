import type { Span } from '../../core/source-text';
import type { Ast, AstOf, AttributeGroup } from '../parser/ast';
import { checkClassName, checkMembers, checkMethod } from '../compile-errors';
import type { TraitRule, Visibility } from '../declarations';
import { type DocTag, docTags, resolveDocType, successorIn } from '../docblock';
import type { ClassFacts, MethodFacts } from '../facts';
import type { CodeLowering } from './lower-code';
import { lowerType, type LoweredType } from './lower-type';
import { flag, type Lowering, nameIn, spanOf } from './lowering';
import { sameName } from '../names';
import { isVariable, namedClass, type Node, ownPropertyName } from '../node';

const PROMOTED_VISIBILITY: Record<number, Visibility | undefined> = { 2: 'protected', 4: 'private' };

/** Turns class and function declarations into facts. `after` is where the search for a docblock stops. */
export class DeclarationLowering {
  constructor(
    private readonly file: Lowering,
    private readonly code: CodeLowering,
  ) {}

  classLike(ast: AstOf<'class' | 'interface' | 'trait' | 'enum'>, after: number): ClassFacts {
    const { file } = this;
    const span = spanOf(ast);
    const nameAt = ast.name ? spanOf(ast.name) : { start: span.start, end: span.start + 'class'.length };
    const interfaces = (ast.kind === 'interface' ? ast.extends : ast.implements) ?? [];
    const facts: ClassFacts = {
      name: ast.name ? file.names.qualify(ast.name.name) : '',
      kind: ast.kind,
      abstract: flag(ast.kind === 'class' && ast.isAbstract),
      final: flag(ast.kind === 'enum' || (ast.kind === 'class' && ast.isFinal)),
      readonly: flag(ast.kind === 'class' && ast.isReadonly),
      backingType: ast.kind === 'enum' ? ast.valueType?.name.toLowerCase() : undefined,
      parent: ast.kind === 'class' && ast.extends ? file.reference(ast.extends, 'extends') : undefined,
      interfaces: interfaces.map((name) => file.reference(name, ast.kind === 'interface' ? 'extends' : 'implements')),
      traits: [],
      attributes: this.attributes(ast.attrGroups),
      methods: [],
      properties: [],
      constants: [],
      start: span.start,
      end: span.end,
      nameAt,
      doc: file.docBetween(after, nameAt.start),
    };
    if (ast.name) checkClassName(file, ast.name.name, nameAt);
    if (ast.kind === 'enum') file.note('an enum', nameAt);
    if (ast.kind === 'class' && ast.isReadonly) file.note('a readonly class', nameAt);
    this.readClassDoc(facts);

    const outer = file.owner;
    file.owner = ast.kind === 'trait' ? undefined : facts;
    let previousEnd = nameAt.end;
    for (const member of ast.body ?? []) {
      this.addMember(facts, member, previousEnd);
      previousEnd = member.loc.end.offset;
    }
    file.owner = outer;
    checkMembers(file, facts);
    linkConstructor(facts);
    return facts;
  }

  function(ast: AstOf<'method' | 'function'>, after: number): MethodFacts {
    const span = spanOf(ast);
    const nameAt = spanOf(ast.name);
    const doc = this.file.docBetween(after, nameAt.start);
    const tags = this.tags(doc);
    const parameters = this.code.parameters(ast.arguments);
    for (const parameter of parameters) {
      // A native class type says all that its tag would.
      if (parameter.type?.includes('\\')) continue;
      parameter.docType = this.tagType(tags.find((tag) => tag.name === 'param' && tag.subject === parameter.name));
    }
    const attributes = this.attributes(ast.attrGroups);
    const returns = lowerType(this.file, ast, 'return');
    return {
      name: ast.name.name,
      visibility: ast.kind === 'method' ? visibilityOf(ast.visibility) : undefined,
      static: flag(ast.kind === 'method' && ast.isStatic),
      final: flag(ast.kind === 'method' && ast.isFinal),
      abstract: flag(!ast.body),
      parameters,
      byReference: flag(ast.byref),
      returnTypeWillChange: flag(attributes?.some((name) => sameName(name, 'ReturnTypeWillChange'))),
      override: flag(attributes?.some((name) => sameName(name, 'Override'))),
      returns: returns.type,
      exactReturns: returns.exact,
      docReturns: this.tagType(tags.find((tag) => tag.name === 'return')),
      start: span.start,
      end: Math.max(span.end, ast.body?.loc.end.offset ?? 0),
      nameAt,
      doc,
      body: ast.body ? this.code.block(ast.body, span) : undefined,
    };
  }

  private addMember(owner: ClassFacts, ast: Ast, after: number): void {
    switch (ast.kind) {
      case 'method':
        return this.addMethod(owner, ast, after);
      case 'propertystatement':
        return this.addProperties(owner, ast, after);
      case 'classconstant':
        if (ast.visibility) this.file.note('class constant visibility', spanOf(ast));
        if (ast.final) this.file.note('a final constant', spanOf(ast));
        if (ast.type) this.file.note('a typed constant', spanOf(ast.type));
        if (owner.kind === 'trait') this.file.note('a constant in a trait', spanOf(ast));
        for (const constant of ast.constants) this.addConstant(owner, constant, ast);
        return;
      case 'enumcase':
        return this.addConstant(owner, ast);
      case 'traituse':
        owner.traits.push(...ast.traits.map((name) => this.file.reference(name, 'trait')));
        for (const rule of ast.adaptations ?? []) this.addTraitRule(owner, rule);
    }
  }

  private addTraitRule(owner: ClassFacts, ast: Ast): void {
    if (ast.kind !== 'traitalias' && ast.kind !== 'traitprecedence') return;
    const rule: TraitRule = {
      trait: ast.trait ? this.file.className(ast.trait) : undefined,
      method: nameIn(ast.method),
    };
    if (ast.kind === 'traitprecedence') rule.insteadOf = ast.instead.flatMap((name) => this.file.className(name) ?? []);
    else {
      rule.alias = ast.as?.name;
      rule.visibility = ast.visibility === 'public' ? 'public' : visibilityOf(ast.visibility);
    }
    (owner.traitRules ??= []).push(rule);
    if (rule.alias) owner.traitAliases = { ...owner.traitAliases, [rule.alias]: rule.method };
  }

  private addMethod(owner: ClassFacts, ast: AstOf<'method'>, after: number): void {
    const method = this.function(ast, after);
    owner.methods.push(method);
    checkMethod(this.file, owner, ast);
    method.parameters.forEach((parameter, position) => {
      if (!parameter.promoted) return;
      const { name, type, exactType, docType, start, end } = parameter;
      const { flags = 0, flagsSet, readonly } = ast.arguments[position] ?? {};
      const modifiers = {
        visibility: PROMOTED_VISIBILITY[flags],
        readonly: flag(readonly || owner.readonly),
        hooked: flag(flagsSet),
      };
      owner.properties.push({ name, ...modifiers, type, exactType, docType, start, end, promoted: true });
      parameter.storedIn = name;
    });
    for (const statement of method.name === '_construct' ? (method.body?.statements ?? []) : []) {
      if (statement.kind === 'methodCall' && statement.name === '_init' && namedClass(statement.args[0])) {
        owner.initClasses = statement.args.flatMap((argument) => namedClass(argument) ?? []);
      }
    }
  }

  private addProperties(owner: ClassFacts, ast: AstOf<'propertystatement'>, after: number): void {
    const doc = this.file.docBetween(after, ast.properties[0]?.name.loc.start.offset ?? after);
    const docType = this.tagType(this.tags(doc).find((tag) => tag.name === 'var'));
    if (ast.visibilitySet) this.file.note('asymmetric visibility', spanOf(ast));
    let declared: LoweredType | undefined;
    for (const property of ast.properties) {
      const span = spanOf(property);
      if (property.type) this.file.note('a typed property', span);
      if (property.readonly) this.file.note('a readonly property', span);
      if (property.hooks?.length) this.file.note('a property hook', span);
      declared ??= lowerType(this.file, property, 'property');
      owner.properties.push({
        name: property.name.name,
        visibility: visibilityOf(ast.visibility),
        static: flag(ast.isStatic),
        final: flag(ast.isFinal),
        abstract: flag(ast.isAbstract || owner.kind === 'interface'),
        readonly: flag(property.readonly || owner.readonly),
        hooked: flag(ast.visibilitySet || property.hooks?.length),
        type: declared.type,
        exactType: declared.exact,
        docType,
        injectedType: undefined,
        start: span.start,
        end: span.end,
        default: this.code.optional(property.value),
        hooks: property.hooks?.length
          ? property.hooks.flatMap((hook) => this.code.optional(hook.body) ?? [])
          : undefined,
      });
    }
  }

  private addConstant(
    owner: ClassFacts,
    ast: AstOf<'constant' | 'enumcase'>,
    statement?: AstOf<'classconstant'>,
  ): void {
    const value = this.code.optional(ast.value);
    const text = value?.kind === 'string' ? value.value : namedClass(value);
    const { type, exact } = statement?.type ? lowerType(this.file, statement, 'constant') : {};
    owner.constants.push({
      name: ast.name.name,
      visibility: visibilityOf(statement?.visibility ?? null),
      final: flag(statement?.final),
      type: exact ?? type,
      case: flag(!statement),
      text,
      start: ast.loc.start.offset,
      end: ast.loc.end.offset,
      value,
    });
  }

  private readClassDoc(owner: ClassFacts): void {
    const successor = owner.doc && successorIn(this.file.text.slice(owner.doc.start, owner.doc.end));
    if (successor) owner.successor = this.file.names.resolve(successor, 'doc');
    for (const tag of this.tags(owner.doc)) {
      if (!tag.subject) continue;
      if (tag.name === 'method') (owner.magicMethods ??= {})[tag.subject] = this.tagType(tag) ?? '';
      if (tag.name.startsWith('property')) (owner.magicProperties ??= {})[tag.subject] = this.tagType(tag) ?? '';
    }
  }

  private attributes(groups: readonly AttributeGroup[] | undefined): string[] | undefined {
    if (!groups?.length) return undefined;
    return groups
      .flatMap((group) => group.attrs)
      .map((attribute) => {
        const name = this.file.names.resolve(attribute.name, 'code');
        const start = attribute.loc.start.offset;
        this.file.facts.references.push({ name, use: 'attribute', start, end: start + attribute.name.length });
        return name;
      });
  }

  private tags(doc: Span | undefined): DocTag[] {
    return doc ? docTags(this.file.text.slice(doc.start, doc.end)) : [];
  }

  private tagType(tag: DocTag | undefined): string | undefined {
    return tag && resolveDocType(tag.type, this.file.names);
  }
}

function visibilityOf(written: string | null): Visibility | undefined {
  return written === 'protected' || written === 'private' ? written : undefined;
}

/** Notes which property each constructor parameter is stored in. */
function linkConstructor(owner: ClassFacts): void {
  const constructor = owner.methods.find((method) => sameName(method.name, '__construct'));
  for (const statement of constructor?.body?.statements ?? []) {
    if (statement.kind !== 'assign' || statement.operator !== '=') continue;
    const name = ownPropertyName(statement.target);
    const stored = withoutFallback(statement.value);
    const parameter = constructor?.parameters.find((candidate) => isVariable(stored, candidate.name));
    if (!name || !parameter) continue;
    parameter.storedIn ??= name;
    const property = owner.properties.find((candidate) => candidate.name === name);
    if (property) property.injectedType = parameter.variadic ? 'array' : parameter.type?.replace('|null', '');
  }
}

function withoutFallback(value: Node): Node {
  if (value.kind === 'ternary' && !value.then) return value.condition;
  return value.kind === 'binary' && value.operator === '??' ? value.left : value;
}
