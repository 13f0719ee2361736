import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { XmlElement } from '../../xml/document';
import type { Answer } from '../answer';
import type { Model } from '../model';
import type { Component } from '../packages/component';

/** A name where a file writes it. */
export interface Mention {
  name: string;
  at: Span;
  /** What the name is relative to, such as an area or a class. The same name in another scope is another thing. */
  scope?: string;
  element?: XmlElement;
  /** The name of what mentions it, which cannot be what is meant. */
  from?: string;
  /** The file that holds it, if that is not the row's but one that it includes. */
  file?: ProjectFile;
}

export interface Reference extends Mention {
  file: ProjectFile;
  /** The module or theme that holds the file. */
  component: Component;
}

export interface DeclaredNames {
  /** Every declaration, those of disabled modules included. */
  all: readonly Declaration[];
  ownersOf(mention: Pick<Mention, 'name' | 'scope'>): readonly Component[];
  namesIn(scope: string | undefined): string[];
  /** The components with a file that would declare such names, but cannot be read. */
  unreadable: readonly Component[];
}

export interface Declaration extends Pick<Mention, 'name' | 'scope'> {
  owner: Component;
}

/** A kind of thing that configuration refers to by name. */
export interface Kind {
  /** Names the kind's table in the index, so it never changes. */
  id: string;
  /** Says that it is absent, without a full stop: "No menu.xml declares the item `x`". */
  absent(reference: Reference): string;
  /** One sentence on what to do. */
  advice: string;
  /** For a kind that rows do not declare, such as a file or a method. */
  lookUp?: {
    exists(reference: Reference, model: Model): Answer;
    /** Where a near name is sought. */
    candidates?(reference: Reference, model: Model): Iterable<string>;
  };
  /** Whether a name that no row declares may exist all the same, because code or a store's settings make it. */
  mayExist?(reference: Reference, model: Model, declared: DeclaredNames): boolean;
  /** Names that exist although no row declares them. */
  builtIn?: readonly string[];
}

/** Where an XML file holds names. */
export interface XmlPlace {
  /** Element names below the root, as in `menu/add`. `a|b` is either, `*` any, and a leading `//` any depth. */
  path: string;
  /** The element's text when absent. */
  attribute?: string;
  /** Narrows or rewrites the value. `parents` are outermost first, and begin with the root. */
  refine?(mention: Mention & { element: XmlElement }, parents: readonly XmlElement[]): Mention | Mention[] | undefined;
}

/** Where any other file holds names. */
export interface OtherPlace {
  read(file: ProjectFile, component: Component): Iterable<Mention>;
}

export type Place = (XmlPlace | OtherPlace) & {
  /** The path from the folder of the module or theme. A pattern's group named `scope` gives each name its scope. */
  file: string | RegExp;
};

/** This place declares a thing of this kind. */
export type DeclaringRow = Place & { declares: Kind };

/** This place names a thing of this kind. */
export type NamingRow = Place & {
  names: Kind;
  /** What follows from its absence and when. It continues the sentence after ", so ". */
  effect: string;
  level: Level;
  /** The rule that reports it; `magento.config.undeclared-name` when absent. */
  rule?: string;
  /** Whether the name is used at all, where only the linked model can tell. */
  applies?(reference: Reference, model: Model): boolean;
};

export type Row = DeclaringRow | NamingRow;
