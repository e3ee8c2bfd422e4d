// The forms that the 2017 rules changed: each line is inflected under both standards, and the two are compared.
import irregularTable from '@lexmill/datasets/he/spelling-2017-irregular.tsv';
import optionalLines from '@lexmill/datasets/he/spelling-2017-optional.dat';
import changedLines from '@lexmill/datasets/he/spelling-2017.dat';
import changedParticles from '@lexmill/datasets/he/spelling-2017.hif';
import {
  type Entry,
  type Form,
  type FormTest,
  hifLine,
  inflect,
  type Paradigm,
  parseEntry,
  parseReadyForms,
  readIrregularWords,
  readLexicon,
} from '@lexmill/inflect/hebrew';

export interface Respelling {
  readonly older: Form;
  readonly current: Form;
}

/** The changed forms of one paradigm. */
export interface RespeltParadigm {
  /** Its first form as it is spelt today, changed or not, which names it in a `.hif` file. */
  readonly head: Form;
  readonly respellings: readonly Respelling[];
  /** The older spelling is still right. */
  readonly optional: boolean;
}

const RADICALS = 'אבגדהזחטכלמנסעפצקרשת';
const LAST_RADICALS = 'אבגדזחטךלםןסעףץקרשת';

function compare(
  older: readonly Paradigm[],
  current: readonly Paradigm[],
  optional = false,
): RespeltParadigm[] {
  return current.map(({ forms }, paradigm) => ({
    head: forms[0],
    respellings: forms
      .map((form, at) => ({ older: older[paradigm].forms[at], current: form }))
      // An optional line has no marks when the older forms come from other hints.
      .filter((pair) => optional || pair.older.word !== pair.current.word),
    optional,
  }));
}

function respell(entry: Entry, optional = false): RespeltParadigm[] {
  return compare(inflect(entry, { standard: '1993' }), inflect(entry, { standard: '2017' }), optional);
}

/** Every paal infinitive has a short o before a suffix (le-shomro), so these verbs are found, not listed. */
function* paalVerbs(has: FormTest): Iterable<RespeltParadigm> {
  const { hints } = parseEntry('שמר פ,קל_אפעול+,אין_עתיד,אין_ציווי,אין_בינוני,אין_שם_פעולה,שמור_עע');
  for (const first of RADICALS) {
    for (const middle of RADICALS) {
      for (const last of LAST_RADICALS) {
        const word = first + middle + last;
        if (!has(`${first}${middle}ו${last}`, 'L') || !has(word, 'VERB')) continue;
        for (const transitive of [true, false]) {
          const entry: Entry = { word, pos: 'verb', hints, text: word };
          const spelt = (standard: '1993' | '2017'): Paradigm[] =>
            inflect(entry, { standard, objectSuffixes: transitive });
          const [verb] = compare(spelt('1993'), spelt('2017'));
          yield {
            ...verb,
            respellings: verb.respellings.filter(({ older }) => has(older.word, older.needs)),
          };
        }
      }
    }
  }
}

/** `has` asks the dictionary in the older spelling. */
export function respeltParadigms(has: FormTest): RespeltParadigm[] {
  const particles = (standard: '1993' | '2017'): Paradigm[] =>
    parseReadyForms(changedParticles, { standard }).paradigms;
  return [
    ...readIrregularWords(irregularTable).flatMap(({ entry }) => respell(entry)),
    ...readLexicon(changedLines).flatMap((entry) => respell(entry)),
    ...readLexicon(optionalLines).flatMap((entry) => respell(entry, true)),
    ...compare(particles('1993'), particles('2017')),
    ...paalVerbs(has),
  ].filter(({ respellings }) => respellings.length > 0);
}

/** The current spellings as a `.hif` file. */
export function currentFormsText(paradigms: readonly RespeltParadigm[]): string {
  const blocks = paradigms.map(({ head, respellings }) => {
    const forms = new Set([head, ...respellings.map(({ current }) => current)]);
    return [...forms].map(hifLine).join('\n');
  });
  return blocks.join('\n-----\n');
}
