import { posix } from 'node:path';
import { memoize, once } from '../../core/collections';
import { filesLike } from '../../facts/listing';
import type { ProjectFile } from '../../facts/project-file';
import type { ParameterFacts } from '../../php/facts';
import { forEachChild, type Node } from '../../php/node';
import { attribute } from '../../xml/document';
import type { ClassInfo } from '../classes/class-info';
import { type DiArgument, diTopic, GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import { type Component, isCore } from '../packages/component';
import { CORE_READERS } from './core-readers';
import { type Grammars, urnOf } from './grammars';
import type { Reader } from './reader';

const FILESYSTEM_READER = 'Magento\\Framework\\Config\\Reader\\Filesystem';
const URN_LOCATOR = 'Magento\\Framework\\Config\\SchemaLocator';
const GENERIC_LOCATOR = 'Magento\\Framework\\Config\\GenericSchemaLocator';

export type Schemas = Pick<Reader, 'single' | 'merged'>;

/** Finds the readers that modules build on Magento's `Reader\Filesystem`, for files of their own invention. */
export class OwnReaders {
  constructor(
    private readonly model: Model,
    private readonly grammars: Grammars,
  ) {}

  /** The schemas with which a file of a module's `etc` folder is read, if its reader can be made out. */
  schemasOf(file: ProjectFile, module: Component): Schemas | undefined {
    const name = posix.basename(file.path);
    const declared = this.declaredBy(file, module);
    const owner = this.grammars.locate(declared ?? '')?.component ?? module;
    const reader = [...this.configured(), ...this.readerClassesOf(owner)].find(
      (candidate) => this.text(candidate, 'fileName') === name,
    );
    const { di, classes } = this.model;
    if (!reader || !classes.is(di.global.instanceClass(reader), FILESYSTEM_READER)) return undefined;
    if (this.hasOwnResolver(reader)) return undefined;
    const locator = this.dependency(reader, 'schemaLocator');
    const schemas = locator === undefined ? undefined : this.located(di.global.preferred(locator));
    // A file that names another schema may be meant for another reader, in another folder.
    const isMeant = [schemas?.single, schemas?.merged].some(
      (urn) => this.grammars.locate(urn ?? '')?.location === declared,
    );
    return declared === undefined || isMeant ? schemas : undefined;
  }

  /** The schema that a file names, unless that is one of core's. */
  declaredBy(file: ProjectFile, module: Component): string | undefined {
    const written = attribute(file.facts.xml?.root, 'xsi:noNamespaceSchemaLocation')?.trim();
    const found = written && this.grammars.locate(written, urnOf(module, file.path.slice(module.folder.length)));
    return found && !isCore(found.component) ? found.location : undefined;
  }

  private readonly configured = once((): string[] =>
    this.model.modules
      .ordered()
      .filter((module) => module.role !== 'index')
      .flatMap((module) => module.read(diTopic(GLOBAL))?.types ?? [])
      .filter((type) => type.arguments?.some(({ name }) => name === 'fileName'))
      .map(({ name }) => name),
  );

  private readonly readerClassesOf = memoize((module: Component): string[] =>
    filesLike(module.files, /reader.*\.php$/i).flatMap(([, file]) =>
      this.model.classes.in(file).map(({ name }) => name),
    ),
  );

  /** The resolver decides in which folders the name is looked for, and only core's are known to try a module's `etc`. */
  private hasOwnResolver(reader: string): boolean {
    const { di, members } = this.model;
    const resolver = this.dependency(reader, 'fileResolver');
    const lookup = resolver === undefined ? undefined : members.method(di.global.instanceClass(resolver), 'get');
    return lookup !== undefined && !isCore(lookup.owner.component);
  }

  private dependency(type: string, name: string): string | undefined {
    return this.argument(type, name)?.value ?? this.parameter(type, name)?.type;
  }

  private located(locator: string): Schemas | undefined {
    const ofCore = CORE_READERS.find(({ classes }) =>
      classes.some((start) => start && locator.startsWith(`Magento\\${start}`)),
    );
    if (ofCore) return { single: ofCore.single, merged: ofCore.merged };
    const className = this.model.di.global.instanceClass(locator);
    if (className === URN_LOCATOR) {
      const urn = this.text(locator, 'realPath');
      return urn === undefined ? undefined : { single: urn, merged: urn };
    }
    if (className === GENERIC_LOCATOR) {
      const [module, merged, single] = ['moduleName', 'schema', 'perFileSchema'].map((name) =>
        this.text(locator, name),
      );
      const urn = (name: string | undefined): string | undefined => name && `urn:magento:module:${module}:etc/${name}`;
      return { single: urn(single), merged: urn(merged) };
    }
    const info = this.model.classes.get(className);
    const merged = info && this.returnedBy(info, 'getSchema');
    return merged ? { single: this.returnedBy(info, 'getPerFileSchema'), merged } : undefined;
  }

  /** The one XSD file that a locator's method names, directly or through its properties, constants and methods. */
  private returnedBy(locator: ClassInfo, method: string): string | undefined {
    const { members, modules } = this.model;
    const routine = (name: string): Node | undefined => members.routineOf(members.method(locator, name))?.body;
    const assignments = members.routineOf(members.constructorOf(locator))?.nodes('assign') ?? [];
    const texts: string[] = [];
    const nodes = new Set([routine(method)]);
    for (const node of nodes) {
      if (!node) continue;
      if (node.kind === 'string') texts.push(node.value);
      else if (node.kind === 'classConstant') texts.push(members.constant(locator, node.name)?.declaration.text ?? '');
      else if (node.kind === 'methodCall' && node.name === 'getSchema') nodes.add(routine(node.name));
      else if (node.kind === 'property')
        for (const { target, value } of assignments)
          if (target.kind === 'property' && target.name === node.name) nodes.add(value);
      forEachChild(node, (inner) => nodes.add(inner));
    }
    const [path, another] = texts.filter((text) => text.endsWith('.xsd'));
    if (path === undefined || another !== undefined) return undefined;
    if (path.startsWith('urn:')) return path;
    const module = texts.map((text) => modules.get(text)).find(Boolean) ?? locator.component;
    const ending = `/${path.replace(/^(\.*\/)+/, '')}`;
    const [found, rival] = (module ? filesLike(module.resources, /\.xsd$/) : [])
      .map(([known]) => known)
      .filter((known) => `/${known}`.endsWith(ending));
    return module && found !== undefined && rival === undefined ? urnOf(module, found) : undefined;
  }

  /** A string that di.xml gives to a constructor, or else its default. */
  private text(type: string, name: string): string | undefined {
    const argument = this.argument(type, name);
    if (argument) return argument.type === 'string' ? argument.origin?.element.text : undefined;
    const value = this.parameter(type, name)?.default;
    return value?.kind === 'string' ? value.value : undefined;
  }

  private argument(type: string, wanted: string): DiArgument | undefined {
    return this.model.di.global.arguments(type).find(({ name }) => name === wanted);
  }

  private parameter(type: string, wanted: string): ParameterFacts | undefined {
    const { di, members } = this.model;
    const constructor = members.routineOf(members.constructorOf(di.global.instanceClass(type)))?.method;
    return constructor?.parameters.find(({ name }) => name === wanted);
  }
}
