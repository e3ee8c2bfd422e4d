// Turns the evidence on one word into clues: those of its spelling, of its use, and of its best correction.
import particles from '@lexmill/datasets/verdict/foreign-particles.txt';
import { addCaselessClues } from './caseless-clues.js';
import { Clue, type Clues, noClues } from './clue-names.js';
import { addCorrectionClues } from './correction-clues.js';
import { addHebrewCorrectionClues } from './hebrew-slips.js';
import { addNounClues } from './noun-clues.js';
import { capitalised, differenceOf, hasCapital, isHebrew, looksLikeAcronym } from './spelling-shapes.js';
import { isShouted, type Setting, type Suspect, within } from './suspect.js';
import type { Relative } from './vocabulary.js';

const FOREIGN_PARTICLES = new Set(particles.replace(/^;.*/gm, '').match(/\S+/g));

/** These say nothing of a word that only lacks an accent or a mark: "album" is English, "despues" is des-pues. */
const BY_CHANCE = [
  Clue.EnglishWord,
  Clue.EnglishName,
  Clue.VeryShort,
  Clue.NativeLetters,
  Clue.TakesEndings,
  Clue.FormsShareSlip,
  Clue.InBothCases,
  Clue.Apostrophe,
  Clue.Compound,
  Clue.DerivedByPrefix,
  Clue.DerivedBySuffix,
  Clue.CorrectionReadsBetter,
];

function addSpellingClues(clues: Clues, suspect: Suspect, setting: Setting): void {
  const { word } = suspect;
  const { formation, vocabulary, isEnglish } = setting;
  const lower = word.toLowerCase();
  const forms = vocabulary.bareForms(lower);
  const perLetter = (form: string): number => formation.strangeness(form) / (form.length + 1);
  const parts = word.includes('-') ? word.split('-').filter(Boolean) : [word];
  const compound = parts.length === 1 ? formation.compoundOf(lower) : undefined;
  const evenness = compound ? Math.min(compound[0].length, compound[1].length, 6) - 2 : 0;
  const strangeness = formation.sample.length === 0 ? 0 : Math.min(...forms.map(perLetter)) - 2.5;
  clues[Clue.Length] = Math.log(Math.min(word.length, 16) / 7);
  clues[Clue.VeryShort] = +(word.length <= 3);
  clues[Clue.Acronym] = +(looksLikeAcronym(word) && !isShouted(suspect));
  clues[Clue.InnerCapital] = +/\p{Ll}\p{Lu}/u.test(word);
  clues[Clue.Apostrophe] = +word.includes("'");
  clues[Clue.Hyphenated] = +(parts.length > 1);
  clues[Clue.TripledLetter] = +/(.)\1\1/.test(lower);
  clues[Clue.StrangeLetters] = within(strangeness, -1, 2);
  clues[Clue.NativeLetters] = within(-strangeness - 0.3, 0, 1);
  clues[Clue.NameLetters] = word === lower ? 0 : within(formation.nameLikeness(lower) / 4, -2, 2);
  clues[Clue.Compound] = evenness / 4;
  clues[Clue.CompoundLanguage] = formation.formsCompounds ? evenness / 4 : 0;
  clues[Clue.DerivedByPrefix] = parts.length === 1 ? formation.prefixation(lower) : 0;
  clues[Clue.DerivedBySuffix] = parts.length === 1 ? formation.suffixation(lower) : 0;
  clues[Clue.EnglishWord] = +(word.length > 1 && isEnglish(lower));
  clues[Clue.ForeignParticle] = +FOREIGN_PARTICLES.has(lower);
  clues[Clue.EnglishName] = +(word !== lower && !isEnglish(lower) && isEnglish(word));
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

function addUsageClues(clues: Clues, suspect: Suspect, setting: Setting): void {
  const { word, count, sighting } = suspect;
  const { evidence, vocabulary, formation } = setting;
  const { prefixed, suffixed } = vocabulary.familyOf(word);
  const alike = [...prefixed, ...suffixed].filter(
    (form) => form.isUnknown && sharesSlip(form.word, suspect, setting),
  );
  const ownForms = (forms: readonly Relative[]): number =>
    forms.filter((form) => form.isUnknown && !alike.some((like) => like.word === form.word)).length;
  const other = hasCapital(word) ? word.toLowerCase() : capitalised(word);
  clues[Clue.Repeated] = +(count > 1);
  clues[Clue.Count] = Math.min(Math.log(count), 4);
  clues[Clue.TakesPrefixes] = Math.log1p(ownForms(prefixed));
  clues[Clue.TakesEndings] = Math.log1p(ownForms(suffixed));
  clues[Clue.FormsShareSlip] = Math.log1p(Math.min(alike.length, 3));
  clues[Clue.KnownRelatives] = Math.log1p(Math.min(suffixed.filter((form) => !form.isUnknown).length, 4));
  clues[Clue.InBothCases] = +(other !== word && evidence.counts.has(other));
  if (!sighting) return;
  const { occurrences, documents, inside, besideUnknown, besideCapital, afterTitle, setOff, joined } =
    sighting;
  clues[Clue.FewDocuments] = Math.min(Math.log(occurrences / documents), 1);
  clues[Clue.CapitalAtStart] = +(inside === 0 && hasCapital(word) && !isShouted(suspect));
  clues[Clue.LowerCaseAtStart] = +(inside === 0 && !hasCapital(word));
  clues[Clue.BesideUnknown] = besideUnknown / occurrences;
  // Where every noun has a capital, any word may stand beside one.
  clues[Clue.BesideCapital] =
    formation.capitalisesNouns && !hasCapital(word) ? 0 : besideCapital / occurrences;
  clues[Clue.AfterTitle] = Math.sqrt(afterTitle / occurrences);
  clues[Clue.SetOff] = setOff / occurrences;
  clues[Clue.Joined] = joined / occurrences;
}

/** These stay the same whatever the word's corrections. */
export function spellingCluesOf(suspect: Suspect, setting: Setting): Clues {
  const clues = noClues();
  clues[Clue.Base] = 1;
  addSpellingClues(clues, suspect, setting);
  addCaselessClues(clues, suspect, setting);
  if (setting.formation.capitalisesNouns && hasCapital(suspect.word)) addNounClues(clues, suspect);
  return clues;
}

export function cluesOf(suspect: Suspect, setting: Setting, ofSpelling: Clues): Clues {
  const clues = ofSpelling.slice();
  addUsageClues(clues, suspect, setting);
  addCorrectionClues(clues, suspect, setting);
  if (isHebrew(suspect.word)) addHebrewCorrectionClues(clues, suspect, setting);
  if (clues[Clue.CapitalAtStart] && clues[Clue.CorrectionIsCommon]) clues[Clue.CorrectionIsCommonAtStart] = 1;
  if (clues[Clue.SlipOfAccent] || clues[Clue.SlipOfMark]) for (const clue of BY_CHANCE) clues[clue] = 0;
  return clues;
}
