import { posix } from 'node:path';
import { groupBy } from '../../core/collections';
import { decode } from '../../core/encoding';
import type { ProjectFile } from '../../facts/project-file';
import { descendants } from '../../xml/document';
import type { Model } from '../model';
import { type Component, isStoreCode } from '../packages/component';
import { isFullGrown } from '../packages/full-grown';
import { perModel } from '../per-model';
import type { FindingInput } from '../processor';
import { valuesGivenTo } from './phrase-uses';
import { LOCALES, placeholdersIn, readTranslations, type TranslationRow } from './translations';

type Fault = Omit<FindingInput, 'file'> & { message: string };
type Uses = ReturnType<typeof valuesGivenTo> | undefined;

/** More rows than this with one fault have one cause, such as the tool that wrote the file. */
const MOST_SEPARATE_ROWS = 5;
const LIKE_A_LOCALE = /^[a-z]{2}([-_][a-z]{2,4}){0,2}$|^fil_PH$/i;

export function translationFaults(model: Model, file: ProjectFile): Fault[] {
  const owner = model.moduleOf(file);
  const { dir, name } = posix.parse(file.path);
  if (languagePacks(model).has(dir)) return contentFaults(model, file, false);
  if (!owner || !LIKE_A_LOCALE.test(name)) return [];
  const inner = posix.dirname(file.path.slice(owner.folder.length));
  const isChoosable = LOCALES.includes(name) || addedLocales(model).has(name);
  if (inner === 'i18n' && isChoosable)
    return contentFaults(model, file, owner.kind === 'theme' || name.startsWith('en_'), owner);
  // A script may load a file below web/, and a file outside any such folder is no dictionary.
  if (/(^|\/)web\//.test(`${inner}/`) || !/^\.$|(^|\/)[il]\w{1,2}n(\/|$)|locale|translat/i.test(inner)) return [];
  return placeFaults(file, owner, isChoosable ? name : undefined);
}

const languagePacks = perModel(
  ({ filesLike }) => new Set(filesLike(/(^|\/)language\.xml$/).map(({ path }) => posix.dirname(path))),
);

/** di.xml can add to the locales that a store may choose. */
const addedLocales = perModel(
  ({ filesLike }) =>
    new Set(
      filesLike(/\/di\.xml$/)
        .flatMap((file) => descendants(file.facts.xml?.root, 'item'))
        .flatMap(({ text }) => (LIKE_A_LOCALE.test(text) && text.includes('_') ? text : [])),
    ),
);

function placeFaults(file: ProjectFile, owner: Component, locale: string | undefined): Fault[] {
  const { name } = posix.parse(file.path);
  const meant = locale ?? localeMeantBy(name);
  if (owner.resources.has(`i18n/${meant}.csv`)) return [];
  const at = { start: 0, end: file.source.line(1).length };
  const message = locale
    ? `Magento reads translations only from the \`i18n\` folder at the root of a ${owner.kind}, so this file is never used. Move it to \`i18n/${locale}.csv\`.`
    : `No store can have the locale \`${name}\`, so this file is never read. Name it after a locale that Magento offers${meant ? `, such as \`i18n/${meant}.csv\`` : ''}.`;
  // A well-formed code for a language that Magento lacks may be added by a language pack.
  const isLoss = meant !== undefined && !readTranslations(file.source.text).every(isIdle);
  return [{ at, message, key: 'place', level: isLoss ? 'warning' : 'note' }];
}

function localeMeantBy(name: string): string | undefined {
  const [language = '', ...rest] = name.toLowerCase().split(/[-_]/);
  const country = rest.at(-1)?.replace('uk', 'gb').toUpperCase();
  const ofLanguage = LOCALES.filter((locale) => locale.startsWith(`${language}_`));
  const usual = language === 'en' ? 'US' : language.toUpperCase();
  return (
    ofLanguage.find((locale) => locale.endsWith(`_${country ?? usual}`)) ??
    (country === undefined || country === language.toUpperCase()
      ? ofLanguage[0]
      : LOCALES.find((locale) => country.toLowerCase() === language && locale.endsWith(country)))
  );
}

/** `isRewording` is for a file that changes the wording, where leaving a value out may be the point. */
function contentFaults(model: Model, file: ProjectFile, isRewording: boolean, owner?: Component): Fault[] {
  const { encoding, bom } = decode(file.bytes());
  const rows = readTranslations(file.source.text);
  const [first] = rows;
  if (!first) return [];
  if (encoding !== 'utf-8') {
    const at = rows.find((row) => /[^\0-\x7f]/.test(file.source.slice(row))) ?? first;
    return [
      {
        at,
        key: 'encoding',
        message: 'This file is not UTF-8, so its phrases are shown garbled or not found. Save it as UTF-8.',
      },
    ];
  }
  if (rows.length === 1 && /\r[^\n]/.test(file.source.text) && first.fields.length > 2) {
    const message =
      'The lines of this file end in a lone carriage return, so Magento reads them all as one row. Save it with LF or CRLF.';
    return [{ at: first, key: 'line-ends', message }];
  }
  const faults: Fault[] = [];
  if (bom && first.start === 0 && !isIdle(first)) {
    const message =
      'The byte order mark becomes part of the first phrase, which is therefore never translated. Save the file as UTF-8 without one.';
    faults.push({ at: first, key: 'byte-order-mark', message, level: isUnusedIn(owner, first) ? 'note' : undefined });
  }
  const usesOf = (phrase: string): Uses => {
    const uses = owner && valuesGivenTo(phrase, owner, model);
    // A language pack is for code elsewhere, and so may a small module be.
    return uses?.length === 0 && owner?.kind === 'module' && !isFullGrown(owner) ? undefined : uses;
  };
  const found = rows.flatMap((row) => {
    const fault = isIdle(row) ? undefined : (rowFault(row) ?? placeholderFault(row, isRewording, usesOf));
    const isSpacedInCode = fault?.kind === 'space' && usesOf(row.fields[0]?.value ?? '')?.some(Number.isInteger);
    return fault && !isSpacedInCode ? { ...fault, row } : [];
  });
  for (const [kind, same] of groupBy(found, (fault) => fault.kind)) {
    // An open quote spoils the rows that follow it too.
    const isHarmless = kind !== 'unclosed' && same.every(({ row }) => isUnusedIn(owner, row));
    const worstFirst = same.toSorted((a, b) => Number(a.level === 'note') - Number(b.level === 'note'));
    const [head, ...others] = worstFirst.map(({ at, message, level }) => ({
      at,
      message,
      level: isHarmless ? ('note' as const) : level,
    }));
    if (!head || same.length <= MOST_SEPARATE_ROWS) faults.push(...(head ? [head, ...others] : []));
    else {
      const related = others.slice(0, 20).map(({ at }) => ({ message: 'The same fault', file, at }));
      faults.push({
        ...head,
        key: kind,
        related,
        message: `${head.message} ${others.length} more rows have this fault.`,
      });
    }
  }
  return faults;
}

/** No file of a package has the words with which a phrase begins. A store's module may well translate those of core. */
function isUnusedIn(owner: Component | undefined, { fields: [phrase] }: TranslationRow): boolean {
  if (!owner || !isFullGrown(owner) || isStoreCode(owner)) return false;
  const words = /[\w ]{4,30}/.exec(phrase?.value ?? '')?.[0].trim() ?? '';
  return ![...owner.files.values(), ...owner.resources.values()].some(
    ({ kind, source }) => kind !== 'csv' && kind !== 'asset' && source.text.includes(words),
  );
}

/** However it is misread, a row that translates a phrase to itself changes nothing. */
function isIdle({ fields }: TranslationRow): boolean {
  const bare = fields.map(({ value }) => value.replaceAll('"', '').trim());
  // Stray quotes and a wrong separator move the border between the two.
  const whole = bare.join(',').replace(/[\s\\]/g, '');
  const half = (whole.length - 1) / 2;
  return bare[0] === bare[1] || (/[,;:]/.test(whole.charAt(half)) && whole.slice(0, half) === whole.slice(half + 1));
}

function rowFault(row: TranslationRow): (Fault & { kind: string }) | undefined {
  const [phrase, translation, third] = row.fields;
  const fault = (kind: string, message: string): Fault & { kind: string } => ({ kind, at: row, message });
  if (!phrase || (/^\s*(#|\/\/|\/\*|\*)/.test(phrase.value) && !phrase.isQuoted)) return undefined;
  if (/^\s*[;\t|]/.test(phrase.trailing) || (!translation && !phrase.isQuoted && /\S[;\t]\S/.test(phrase.value)))
    return fault(
      'separator',
      'Only a comma separates a phrase from its translation, so this row translates nothing. Use a comma.',
    );
  const broken = [phrase, translation].find((field) => field && (field.isUnclosed || field.trailing.trim() !== ''));
  if (broken && /\\/.test(broken.value.slice(-broken.trailing.length - 1, -broken.trailing.length || undefined)))
    return fault(
      'backslash',
      'A backslash does not escape a quote here, so the field ends early and the row is misread. Write a quote as `""`.',
    );
  if (broken?.isUnclosed || broken?.value.slice(0, -broken.trailing.length).endsWith('\n'))
    return fault(
      'unclosed',
      'A quote in this row is never closed, so the row takes in what follows it. Close the quote.',
    );
  if (broken)
    return fault(
      'quote',
      `Text follows the closing quote of the ${broken === phrase ? 'phrase, so it is never translated' : 'translation, and becomes part of it'}. Remove it, add the missing comma, or write a quote inside a field as \`""\`.`,
    );
  if (phrase.trailing !== '')
    return fault(
      'space',
      'The space after the closing quote becomes part of the phrase, so it is never translated. Remove the space.',
    );
  if (!translation)
    return phrase.isQuoted
      ? fault(
          'single',
          'This row has one field, so its text is translated to nothing. Add the translation after a comma, or remove the row.',
        )
      : undefined;
  if (!phrase.isQuoted && phrase.value === '' && third)
    return fault('comma', 'This row begins with a comma, so its phrase is empty. Put both fields in double quotes.');
  if (third && !translation.isQuoted && /^(module|theme|lib)$/.test(translation.value))
    return fault(
      'column',
      `This row lacks a column, so its text is translated to "${translation.value}". Give the phrase and its translation.`,
    );
  if (
    third &&
    !/^\s*(module|theme|lib)?\s*$/.test(third.value) &&
    (!phrase.isQuoted || !translation.isQuoted) &&
    !third.isQuoted &&
    !hasSurplusColumn(row)
  )
    return fault(
      'comma',
      'A comma in a field without quotes splits it, so the row is misread. Put both fields in double quotes.',
    );
  return undefined;
}

/** Magento ignores a third column. A comma of the text itself has a space or a digit after it. */
function hasSurplusColumn({ fields }: TranslationRow): boolean {
  const [phrase, translation = '', third = '', ...rest] = fields.map(({ value }) => value);
  if (rest.some((value) => value !== '')) return false;
  return third === phrase || third === translation || ![translation, third].some((value) => /^[\s\d]/.test(value));
}

function placeholderFault(
  row: TranslationRow,
  isRewording: boolean,
  usesOf: (phrase: string) => Uses,
): (Fault & { kind: string }) | undefined {
  const [phrase = '', translation = ''] = row.fields.map(({ value }) => value);
  // `%1$s` is for the `sprintf()` that fills the phrase's `%s`.
  const plain = /%[sdf]/.test(phrase) ? translation.replace(/%\d\$/g, '') : translation;
  // Some languages write a percentage as %5.
  const gained = placeholdersIn(plain).find(
    (name) => /\d/.test(name.charAt(1)) && !phrase.includes(name) && !new RegExp(`${name.slice(1)}\\s?%`).test(phrase),
  );
  if (gained) {
    // A phrase may be a key that stands for the text, as in `shop.order.sent`.
    if (/^\w+([._:/-]+\w+)+$/.test(phrase)) return undefined;
    // Values are filled in after translation, whatever the phrase has.
    const uses = usesOf(phrase);
    const isUnfilled = uses?.some((given) => given !== undefined && given < Number(gained.slice(1)));
    if (uses?.length && !isUnfilled) return undefined;
    return {
      kind: 'gained',
      at: row,
      level: isUnfilled ? undefined : 'note',
      message: `The translation has \`${gained}\`, which its phrase lacks, so it is shown as it is written${isUnfilled ? '' : ' unless a caller passes a value'}. Use the placeholders of the phrase.`,
    };
  }
  const lost = translation === '' ? undefined : placeholdersIn(phrase).find((name) => !translation.includes(name));
  if (!lost) return undefined;
  // A text with no trace of a placeholder may do without the value.
  const isOnPurpose = !(isRewording ? /%(?!\d)/ : /%|\d/).test(translation);
  const message = `The translation lacks \`${lost}\`, so that value is missing from the text. Write the placeholder exactly as in the phrase.`;
  return { kind: 'lost', at: row, message, level: isOnPurpose || usesOf(phrase)?.length === 0 ? 'note' : 'warning' };
}
