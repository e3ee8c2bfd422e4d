// Words for the Turkic description. Suffixes are drawn by how common they are in running text, on the side
// of the tags, so the draw knows nothing of the surface automaton that the converter works on.
import { readAtt } from '@lexmill/automaton';

/** For each slot: the tags to write, the next slot, and a weight. The weights are model-written. */
const SLOTS = {
  nominal:
    '|number|86 with|nominal|3.5 without|nominal|1.5 ness|nominal|3 agent|nominal|1.5 become|voice|1 make|voice|2 acquire|voice|1.5',
  number: '|owner|72 pl|owner|28',
  owner: '|case|52 p3s|case|28 p1s|case|6 p2s|case|4 p1p|case|3 p2p|case|4 p3p|case|3',
  case: '|copula|36 acc||15 dat|copula|13 loc|relative|12 abl|copula|8 gen|relative|11 ins|copula|4 equ||1',
  relative: '|copula|90 ki|case|8.5 ki,pl|owner|1.5',
  copula: '||92 cop||3 past|short|2 cond|short|0.7 evid|long|0.4 while||0.4 1s||0.5 2s||0.5 1p||0.2 2p||0.3',
  long: '||50 1s||14 2s||10 1p||7 2p||7 3p||8 cop||4',
  short: '||42 1s||20 2s||13 1p||8 2p||8 3p||9',
  voice: '|passive|87 caus|voice|13',
  passive: '|ability|80 pass|ability|20',
  ability: '|tense|76 abil|tense|8 neg|tense|12 unable|tense|4',
  tense:
    'imp||4 imp,2p||2 opt,1p||1 past|short|14 cond|short|2 prog|predicate|14 aor|predicate|11 cont|predicate|2 ' +
    'nec|predicate|3 evid|predicate|5 evid|number|1 fut|predicate|5 fut|number|3 inf|case|5 act|nominal|9 ' +
    'manner|nominal|1 doer|nominal|1 part|number|6 fact|number|8 conv||4',
  predicate: '|long|74 past|short|16 cond|short|5 evid|long|2 while||3',
  apostrophe: '||40 acc||10 dat||12 loc|relative|16 abl||8 gen||12 pl|owner|2',
};
const FIRST_SLOTS = { n: 'nominal', v: 'voice', np: 'apostrophe', num: 'apostrophe', adv: '' };

/** `count` distinct words, from the AT&T text of the description and the lexc text of its stems. */
export function turkicWords(att, stemsLexc, count, random) {
  const generator = readAtt(att, { side: 'input' });
  const stems = Array.from(
    stemsLexc.matchAll(/([^\s:;]+)\S* (Noun|\w*Verb|Name|Adverb) ;/g),
    ([, stem, kind]) => [stem, { Noun: 'n', Name: 'np', Adverb: 'adv' }[kind] ?? 'v'],
  );
  const choices = Object.fromEntries(
    Object.entries(SLOTS).map(([slot, text]) => [slot, text.split(' ').map((choice) => choice.split('|'))]),
  );
  const words = new Set();
  while (words.size < count) {
    const number = [String(Math.floor(10 ** (random() * 5))), 'num'];
    const [stem, pos] = random() < 0.02 ? number : stems[Math.floor(random() * stems.length)];
    let analysis = `${stem}<${pos}>`;
    for (let slot = FIRST_SLOTS[pos]; slot;) {
      let draw = random() * choices[slot].reduce((sum, choice) => sum + Number(choice[2]), 0);
      const [tags, next] = choices[slot].find((choice) => (draw -= Number(choice[2])) <= 0);
      if (tags) analysis += `<${tags.replace(',', '><')}>`;
      slot = next;
    }
    for (const { symbols } of generator.analyze(analysis)) words.add(symbols.join(''));
  }
  return [...words];
}
