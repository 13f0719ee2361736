import { posix } from 'node:path';
import { memoize } from '../../core/collections';
import { type GrammarFile, UnusableGrammar } from '../../xml/schema/grammar';
import { type GrammarSource, linkGrammar } from '../../xml/schema/link-grammar';
import { readXsd } from '../../xml/schema/read-xsd';
import { Schema } from '../../xml/schema/schema';
import type { Component, Topic } from '../packages/component';
import type { Modules } from '../packages/modules';

/** What each XSD file of a component allows, by its path. */
export const GRAMMARS: Topic<Record<string, GrammarFile>> = {
  table: 'grammars',
  extract(component) {
    const entries = [...component.resources.keys()].flatMap((path): [string, GrammarFile][] => {
      const grammar = grammarInCheckout(component, path);
      return grammar ? [[path, grammar]] : [];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  },
};

export interface Grammar {
  schema: Schema;
  /** Part of it is that of another Magento release. */
  approximate: boolean;
}

/** Finds schemas by URN, in the checkout or in an index. No location leads anywhere else. */
export class Grammars {
  constructor(private readonly modules: Modules) {}

  /** Absent when it, or anything that it includes, is unknown. */
  readonly get = memoize((urn: string): Grammar | undefined => {
    let approximate = false;
    const source: GrammarSource = (written, from) => {
      const { component, path = '', location = '' } = this.locate(written, from) ?? {};
      const file = component && grammarOf(component, path);
      approximate ||= component?.approximate === true;
      return file && { location, file };
    };
    try {
      return { schema: new Schema(linkGrammar(urn, source)), approximate };
    } catch (error) {
      if (error instanceof UnusableGrammar || error instanceof RangeError) return undefined;
      throw error;
    }
  });

  /** Follows Magento's `UrnResolver`. A relative location is seen from the URN `from`. */
  locate(written: string, from?: string): { component: Component; path: string; location: string } | undefined {
    const isUrn = written.startsWith('urn:');
    const [, vendor, module, library, rest = ''] =
      /^urn:([a-zA-Z]*):(?:module:(\w*)|(framework[A-Za-z-]*)):(.+)$/.exec(isUrn ? written : (from ?? '')) ?? [];
    const component = vendor === undefined ? undefined : this.modules.get(module ?? `${vendor}/${library}`);
    if (!component || /^(\w+:\/)?\//.test(written)) return undefined;
    const path = posix.join('.', isUrn ? rest : `${posix.dirname(rest)}/${written}`);
    return {
      component,
      path,
      location: module === undefined ? `urn:${vendor}:${library}:${path}` : urnOf(component, path),
    };
  }
}

export function urnOf(module: Component, path: string): string {
  return `urn:magento:module:${module.name}:${path}`;
}

function grammarOf(component: Component, path: string): GrammarFile | undefined {
  if (component.role !== 'index') return grammarInCheckout(component, path);
  const grammars = component.read(GRAMMARS) ?? {};
  return Object.hasOwn(grammars, path) ? grammars[path] : undefined;
}

function grammarInCheckout(component: Component, path: string): GrammarFile | undefined {
  const file = component.resources.get(path);
  const xml = file?.kind === 'xsd' ? file.facts.xml : undefined;
  return xml && !xml.hasDoctype ? readXsd(xml.root) : undefined;
}
