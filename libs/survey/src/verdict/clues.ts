// Turns the evidence on one word into clues: those of its spelling, of its use, and of its best correction.
import particles from '@lexmill/datasets/verdict/foreign-particles.txt';
import { correctionClues } from './correction-clues.js';
import { capitalised, differenceOf, hasCapital, looksLikeAcronym } from './spelling-shapes.js';
import { type Clues, isShouted, type Setting, type Suspect, within } from './suspect.js';

const FOREIGN_PARTICLES = new Set(particles.replace(/^;.*/gm, '').match(/\S+/g));

/** These say nothing of a word that only lacks an accent or a mark: "album" is English, "despues" is des-pues. */
const BY_CHANCE = [
  ...[
    'english-word',
    'english-name',
    'very-short',
    'native-letters',
    'takes-endings',
    'forms-share-slip',
    'in-both-cases',
    'apostrophe',
  ],
  ...['compound', 'derived-by-prefix', 'derived-by-suffix', 'correction-reads-better'],
];

function spellingClues(suspect: Suspect, setting: Setting): Clues {
  const { word } = suspect;
  const { formation, vocabulary, isEnglish } = setting;
  const lower = word.toLowerCase();
  const perLetter = (form: string): number => formation.strangeness(form) / (form.length + 1);
  const parts = word.split('-').filter(Boolean);
  const compound = parts.length === 1 ? formation.compoundOf(lower) : undefined;
  const evenness = compound ? Math.min(compound[0].length, compound[1].length, 6) - 2 : 0;
  const strangeness =
    formation.sample.length === 0 ? 0 : Math.min(...vocabulary.bareForms(lower).map(perLetter)) - 2.5;
  return {
    length: Math.log(Math.min(word.length, 16) / 7),
    'very-short': +(word.length <= 3),
    acronym: +(looksLikeAcronym(word) && !isShouted(suspect)),
    'inner-capital': +/\p{Ll}\p{Lu}/u.test(word),
    apostrophe: +/'/.test(word),
    hyphenated: +(parts.length > 1),
    'tripled-letter': +/(.)\1\1/.test(lower),
    'strange-letters': within(strangeness, -1, 2),
    'native-letters': within(-strangeness - 0.3, 0, 1),
    'name-letters': word === lower ? 0 : within(formation.nameLikeness(lower) / 4, -2, 2),
    transliterated: within(
      Math.max(
        ...vocabulary
          .bareForms(lower)
          .slice(0, 2)
          .map((form) => formation.transliterationLikeness(form)),
      ) / 3,
      -2,
      2,
    ),
    compound: evenness / 4,
    'compound-language': formation.formsCompounds ? evenness / 4 : 0,
    'derived-by-prefix': parts.length === 1 ? formation.prefixation(lower) : 0,
    'derived-by-suffix': parts.length === 1 ? formation.suffixation(lower) : 0,
    'english-word': +(word.length > 1 && isEnglish(lower)),
    'listed-name': +vocabulary
      .bareForms(word)
      .some((form) => (form === word || form.length > 3) && formation.isListedName(form)),
    'foreign-particle': +FOREIGN_PARTICLES.has(lower),
    'english-name': +(word !== lower && !isEnglish(lower) && isEnglish(word)),
  };
}

/** Whether the slip that mends the word mends this other form too, as in peliculas beside pelicula. */
function sharesSlip(form: string, { word, corrections: [best] }: Suspect, { formation }: Setting): boolean {
  if (!best) return false;
  const [typed, meant] = [word.toLowerCase(), best.word.toLowerCase()];
  const { before, after } = differenceOf(typed, meant);
  // With a letter on either side, to find the place in the other form.
  const [wrong, right] = [typed, meant].map((each) =>
    each.slice(Math.max(0, before - 1), each.length - Math.max(0, after - 1)),
  );
  return (
    form.toLowerCase().includes(wrong) && formation.isWord(form.toLowerCase().replace(wrong, () => right))
  );
}

function usageClues(suspect: Suspect, setting: Setting): Clues {
  const { word, count, sighting } = suspect;
  const { evidence, vocabulary, formation } = setting;
  const { prefixed, suffixed } = vocabulary.familyOf(word);
  const isUnknown = (form: string): boolean => evidence.unknown.has(form);
  const alike = [...prefixed, ...suffixed].filter(
    (form) => isUnknown(form) && sharesSlip(form, suspect, setting),
  );
  const ownForms = (forms: readonly string[]): number =>
    forms.filter((form) => isUnknown(form) && !alike.includes(form)).length;
  const other = hasCapital(word) ? word.toLowerCase() : capitalised(word);
  const clues: Clues = {
    repeated: +(count > 1),
    count: Math.min(Math.log(count), 4),
    'takes-prefixes': Math.log1p(ownForms(prefixed)),
    'takes-endings': Math.log1p(ownForms(suffixed)),
    'forms-share-slip': Math.log1p(Math.min(alike.length, 3)),
    'known-relatives': Math.log1p(Math.min(suffixed.filter((form) => !isUnknown(form)).length, 4)),
    'in-both-cases': +(other !== word && evidence.counts.has(other)),
  };
  if (!sighting) return clues;
  const { occurrences, documents, inside, besideUnknown, besideCapital, afterTitle, setOff, joined } =
    sighting;
  return {
    ...clues,
    'few-documents': Math.min(Math.log(occurrences / documents), 1),
    'capital-at-start': +(inside === 0 && hasCapital(word) && !isShouted(suspect)),
    'lower-case-at-start': +(inside === 0 && !hasCapital(word)),
    'beside-unknown': besideUnknown / occurrences,
    // Where every noun has a capital, any word may stand beside one.
    'beside-capital': formation.capitalisesNouns && !hasCapital(word) ? 0 : besideCapital / occurrences,
    'after-title': Math.sqrt(afterTitle / occurrences),
    'set-off': setOff / occurrences,
    joined: joined / occurrences,
  };
}

export function cluesOf(suspect: Suspect, setting: Setting): Clues {
  const clues: Clues = {
    base: 1,
    ...spellingClues(suspect, setting),
    ...usageClues(suspect, setting),
    ...correctionClues(suspect, setting),
  };
  if (clues['capital-at-start'] && clues['correction-is-common']) clues['correction-is-common-at-start'] = 1;
  if (clues['slip-of-accent'] || clues['slip-of-mark']) for (const clue of BY_CHANCE) delete clues[clue];
  return clues;
}
