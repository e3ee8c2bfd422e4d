// How babel and polyglossia name languages, and the shorthands that babel gives the quotation mark.
import { languageCode } from './marks.js';

const OWN_NAMES = Object.entries({
  de: 'austrian germanb naustrian ngerman ngermanb nswissgerman swissgerman',
  en: 'american australian british canadian newzealand ukenglish usenglish',
  fr: 'acadian canadien francais frenchb',
  pt: 'brazil brazilian portuges',
  el: 'polutonikogreek',
  grc: 'ancientgreek',
  hu: 'magyar',
  fa: 'farsi',
  no: 'bokmal norsk',
  nn: 'nynorsk',
  sl: 'slovene',
  gd: 'scottish',
});

let codesByName: Map<string, string> | undefined;

/** The code for a name such as `french` or `ngerman`. Nothing for any other word. */
export function languageNamed(name: string): string | undefined {
  if (!codesByName) {
    codesByName = new Map(OWN_NAMES.flatMap(([code, names]) => names.split(' ').map((one) => [one, code])));
    const english = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
      const known = english.of(code)?.toLowerCase();
      if (known && !codesByName.has(known)) codesByName.set(known, languageCode(code)!);
    }
  }
  return codesByName.get(name.trim().toLowerCase());
}

const MAIN_LANGUAGE = /\\set(?:main|default)language(?:\[[^[\]]*\])?\{(\w+)\}|\bmain *= *([a-zA-Z]+)/;
const BABEL = /\\usepackage *(?:\[([^[\]]*)\])? *\{babel\}/;
const CLASS_OPTIONS = /\\documentclass *\[([^[\]]*)\]/;

/** The languages that a preamble loads. The last is the main one. */
export function languagesLoadedBy(preamble: string): string[] {
  const code = preamble.replace(/(?<!\\)%.*/g, '');
  const babel = BABEL.exec(code);
  const main = MAIN_LANGUAGE.exec(code);
  const options = babel ? `${CLASS_OPTIONS.exec(code)?.[1]},${babel[1]}`.split(',') : [];
  return [...options, ...(main ? [main[1] ?? main[2]] : [])].flatMap((name) => languageNamed(name) ?? []);
}

const WITH_UMLAUTS = ['de', 'nl', 'sv', 'fi', 'et', 'af'];
const WITH_HYPHENS = [
  ...WITH_UMLAUTS,
  'da',
  'no',
  'nn',
  'ru',
  'uk',
  'bg',
  'pt',
  'es',
  'ca',
  'pl',
  'cs',
  'sk',
  'sl',
];
const HYPHENS = '"[-|"=~`\'<>]';

/** What matches a shorthand in this source. A chapter has no preamble, and shows them by using them. */
export function shorthandsIn(source: string, loaded: readonly string[]): RegExp | undefined {
  const loads = (codes: string[]): boolean => loaded.some((code) => codes.includes(code));
  const isShown = loaded.length === 0 && /[a-zA-Z]"(?:[aou]|[-|=](?=[a-z]))[a-z]/.test(source);
  if (loads(WITH_UMLAUTS) || isShown)
    return new RegExp(`${HYPHENS}|"[aeiouAEIOUsz]|"(?=ck|([flmnprt])\\1)`, 'y');
  return loads(WITH_HYPHENS) ? new RegExp(HYPHENS, 'y') : undefined;
}

/** Empty for one that only allows a line break or forbids a ligature. */
export function shorthandText([, sign = '-']: string): string {
  if (sign === 's' || sign === 'z') return 'ß';
  if (/[a-z]/i.test(sign)) return `${sign}\u0308`.normalize('NFC');
  return '=~'.includes(sign) ? '-' : '-|"'.includes(sign) ? '' : '"';
}
