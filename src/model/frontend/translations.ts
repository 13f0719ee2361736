import type { Span } from '../../core/source-text';

export interface Field extends Span {
  value: string;
  isQuoted: boolean;
  /** What stands between the closing quote and the next comma. PHP adds it to the value. */
  trailing: string;
  isUnclosed: boolean;
}

export interface TranslationRow extends Span {
  fields: Field[];
}

/** A parser that keeps to the standard would refuse the very rows that PHP misreads, and those are the point. */
const FIELD = /[ \t]*"([^"]*(?:""[^"]*)*)("?)([^,\n]*)|[^,\n]*/y;

/** The locales that a store can choose in any supported release. */
export const LOCALES: readonly string[] = (
  'af_ZA ar_DZ ar_EG ar_KW ar_MA ar_SA az_Latn_AZ be_BY bg_BG bn_BD bs_Latn_BA ca_ES cs_CZ cy_GB da_DK de_AT de_CH ' +
  'de_DE de_LU el_GR en_AU en_CA en_GB en_IE en_NZ en_US es_AR es_BO es_CL es_CO es_CR es_ES es_MX es_PA es_PE es_US ' +
  'es_VE et_EE eu_ES fa_IR fi_FI fil_PH fr_BE fr_CA fr_CH fr_FR fr_LU gl_ES gu_IN he_IL hi_IN hr_HR hu_HU id_ID is_IS ' +
  'it_CH it_IT ja_JP ka_GE km_KH ko_KR lo_LA lt_LT lv_LV mk_MK mn_Cyrl_MN ms_Latn_MY ms_MY nb_NO nl_BE nl_NL nn_NO ' +
  'pl_PL pt_BR pt_PT ro_RO ru_RU sk_SK sl_SI sq_AL sr_Cyrl_RS sr_Latn_RS sv_FI sv_SE sw_KE th_TH tr_TR uk_UA vi_VN ' +
  'zh_Hans_CN zh_Hant_HK zh_Hant_TW'
).split(' ');

/** The rows as `fgetcsv()` reads them for Magento, which turns the backslash off as an escape. */
export function readTranslations(text: string): TranslationRow[] {
  const rows: TranslationRow[] = [];
  const scanner = new RegExp(FIELD);
  for (let fields: Field[] = []; scanner.lastIndex <= text.length; scanner.lastIndex++) {
    const start = scanner.lastIndex;
    const [written = '', quoted, closing, rest = ''] = scanner.exec(text) ?? [];
    const end = start + written.replace(/\r$/, '').length;
    const trailing = rest.replace(/\r$/, '');
    const value = quoted === undefined ? text.slice(start, end) : quoted.replaceAll('""', '"') + trailing;
    fields.push({ start, end, value, trailing, isQuoted: quoted !== undefined, isUnclosed: closing === '' });
    if (text[scanner.lastIndex] === ',') continue;
    if (fields.length > 1 || value.trim() !== '') rows.push({ start: fields[0]?.start ?? start, end, fields });
    fields = [];
  }
  return rows;
}

/** `%1` and `%name`, but not the sign in `10%off` or in an escaped URL. */
export function placeholdersIn(phrase: string): string[] {
  return phrase.match(/%\d(?![\dA-F])|(?<!\d)%[a-z_]\w+/g)?.filter((name) => !isSprintf(name, phrase)) ?? [];
}

/** `%shere%s` is a word between two `%s`. */
function isSprintf(name: string, phrase: string): boolean {
  return name.startsWith('%s') && /%s(?![a-z_])/i.test(phrase);
}
