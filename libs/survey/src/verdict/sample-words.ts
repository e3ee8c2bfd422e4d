// A sample of a dictionary's words, from which the look of its language is learnt.
import type { Dictionary } from '@lexmill/dictionaries';
import type { Hunspell } from '@lexmill/hunspell';
import { type AffixRule, Trait, viewOf } from '@lexmill/hunspell/internal';
import { cached } from '@lexmill/io/node';
import { partsOf, soleHunspell, type Speller } from '@lexmill/speller';

const SAMPLE = 30_000;
/** A morphology may have words without end. */
const MOST_LISTED = 600_000;
const RULES_TRIED = 12;

/** Between one and two samples' worth of the items, at even steps. */
function thinned<Item>(items: Iterable<Item>): Item[] {
  let kept: Item[] = [];
  let [step, index] = [1, 0];
  for (const item of items) {
    if (index++ % step === 0 && kept.push(item) === 2 * SAMPLE) {
      kept = kept.filter((_, at) => at % 2 === 0);
      step *= 2;
    }
    if (index === MOST_LISTED) break;
  }
  return kept;
}

/** Every other stem is given one of its endings, since running text is full of them. */
function hunspellSample(dictionary: Hunspell): string[] {
  const view = viewOf(dictionary);
  const rulesOf = new Map<number, AffixRule[]>();
  for (const rule of view.suffixes)
    (rulesOf.get(rule.flag) ?? rulesOf.set(rule.flag, []).get(rule.flag)!).push(rule);
  const unfit = Trait.CapitalsOnly | Trait.Forbidden | Trait.OnlyInCompound;
  return thinned(view.entries()).flatMap(({ stem, flags, traits }, index) => {
    if (traits & unfit) return [];
    for (let tried = 0; index % 2 === 1 && flags.length > 0 && tried < RULES_TRIED; tried++) {
      const rules = rulesOf.get(flags[(index + tried) % flags.length]);
      const form = rules && view.withSuffix(stem, rules[(index * 31 + tried * 7) % rules.length]);
      if (form && dictionary.check(form)) return view.toExternal(form);
    }
    return view.toExternal(stem);
  });
}

function sampleOf(speller: Speller): string[] {
  return partsOf(speller).flatMap((part) => {
    const hunspell = soleHunspell(part);
    return hunspell ? hunspellSample(hunspell) : thinned(part.listWords?.({ depth: 0 }) ?? []);
  });
}

/** In code unit order. Empty for a dictionary that cannot list its words. */
export async function sampleWords({ speller, fingerprint }: Dictionary): Promise<string[]> {
  if (!speller) return [];
  const bytes = await cached(`sample-${fingerprint}`, () =>
    Buffer.from(
      sampleOf(speller)
        .filter((word) => /^[\p{L}\p{M}'"]+$/u.test(word))
        .sort()
        .join('\n'),
    ),
  );
  return bytes.length === 0 ? [] : Buffer.from(bytes).toString().split('\n');
}
