import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoize, once } from '../core/collections';
import { messageOf, UserError } from '../core/errors';
import { packagePath } from '../core/package';
import type { Rule } from '../core/report';

export interface GlossaryEntry {
  term: string;
  /** Plain text, with code in backticks. */
  shortDefinition: string;
  links: { label: string; url: string }[];
  /** For a term that is also an everyday word, and so would be marked where it means something else. */
  excludeFromAutoLink: boolean;
}

/** By slug. */
export type Glossary = ReadonlyMap<string, GlossaryEntry>;

export interface Concept extends GlossaryEntry {
  slug: string;
}

type Entries = [slug: string, entry: GlossaryEntry][];

const DEFAULT_LANGUAGE = 'en';

const LANGUAGE_TAG = /^[a-z]{2,3}([-_][a-z\d]+)*$/i;

/** The English glossary, under whatever `<folder>/<language>/glossary.json` translates of it. */
export function loadGlossary(language = DEFAULT_LANGUAGE, folder = packagePath('data')): Glossary {
  const entriesOf = (name: string): Entries => readEntries(join(folder, name, 'glossary.json'));
  const translated = (name: string): Entries => {
    try {
      return entriesOf(name);
    } catch {
      return [];
    }
  };
  // `fr_CA` is laid over `fr`.
  const translations = LANGUAGE_TAG.test(language) ? [language.replace(/[-_].*/, ''), language] : [];
  return new Map([...entriesOf(DEFAULT_LANGUAGE), ...translations.flatMap(translated)]);
}

/** A slug that the glossary lacks, as a custom processor may name, stands for itself. */
export function conceptsOf({ concepts }: Pick<Rule, 'concepts'>, glossary = defaultGlossary()): Concept[] {
  return concepts.map((slug) => ({
    slug,
    ...(glossary.get(slug) ?? { term: slug, shortDefinition: '', links: [], excludeFromAutoLink: true }),
  }));
}

const defaultGlossary = once(() => loadGlossary());

const readEntries = memoize((file: string): Entries => {
  try {
    return Object.entries(JSON.parse(readFileSync(file, 'utf8')) as Record<string, GlossaryEntry>);
  } catch (error) {
    throw new UserError(`The glossary ${file} cannot be read: ${messageOf(error)}`);
  }
});
