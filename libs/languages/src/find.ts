import type { LanguageProfile } from './profile.js';
import { PROFILES } from './profiles.js';

const specsOf = ({ code, variants = [] }: LanguageProfile): string[] => [code, ...variants];

export const LANGUAGE_CODES: readonly string[] = PROFILES.map(({ code }) => code);
export const BUILT_IN_SPECS: readonly string[] = PROFILES.flatMap(specsOf);

/** For a code, a locale or a file name that starts with one: `en`, `en_GB`, `en.txt`. */
export function profileOf(language = ''): LanguageProfile | undefined {
  const [code] = language.toLowerCase().split(/[-_.]/);
  return PROFILES.find((profile) => profile.code === code);
}

/** For exactly a built-in SPEC, such as `he-2017`. */
export function profileOfSpec(spec: string): LanguageProfile | undefined {
  return PROFILES.find((profile) => specsOf(profile).includes(spec));
}

/** For what an editor gives to `-d`, such as `american` or `cy-GB`. */
export function profileOfEditorName(name: string): LanguageProfile | undefined {
  return PROFILES.find(({ editorNames }) => editorNames.includes(name.toLowerCase().replace('-', '_')));
}

/** The words of one of the lists that these languages' profiles hold. */
export function listedWords(
  languages: readonly string[],
  list: 'commonWords' | 'nameCues' | 'names' | 'loans' | 'habits',
): string[] {
  return languages.flatMap(
    (language) => profileOf(language)?.[list]?.replace(/^;.*/gm, '').match(/\S+/g) ?? [],
  );
}
