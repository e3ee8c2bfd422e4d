// Small dictionaries over a tiny alphabet, so that rules and special flags collide as often as they can.
import { seeded } from '../../../test-support/word-variants.js';

const AFFIX_FLAGS = { PFX: 'PQ', SFX: 'STU' };
const SIMPLE_FLAGS = {
  NEEDAFFIX: 'n',
  FORBIDDENWORD: 'f',
  KEEPCASE: 'k',
  CIRCUMFIX: 'x',
  NOSUGGEST: 'g',
  ONLYINCOMPOUND: 'o',
  WARN: 'w',
};
const COMPOUND_FLAGS = {
  COMPOUNDFLAG: 'c',
  COMPOUNDBEGIN: 'b',
  COMPOUNDMIDDLE: 'm',
  COMPOUNDEND: 'e',
  COMPOUNDPERMITFLAG: 'p',
  COMPOUNDFORBIDFLAG: 'z',
  COMPOUNDROOT: 'r',
  FORCEUCASE: 'u',
};
const COMPOUND_SWITCHES = ['DUP', 'REP', 'CASE', 'TRIPLE'].map((check) => `CHECKCOMPOUND${check}`);

export function randomDictionary(seed, { compounds = seed % 3 > 0 } = {}) {
  const random = seeded(seed);
  const pick = (list) => list[random(list.length)];
  const oneIn = (odds) => random(odds) === 0;
  const times = (count, make) => Array.from({ length: count }, make);
  const letters = pick(['abs', 'abs', 'aéi', 'asß', 'אבג']);
  const text = (least, most) => times(least + random(most - least + 1), () => pick(letters)).join('');
  const table = (name, rows) => [`${name} ${rows.length}`, ...rows.map((row) => `${name} ${row}`)];

  const flagType = pick(['', '', 'long', 'num', 'UTF-8']);
  const spell = {
    '': (flag) => flag,
    long: (flag) => `${flag}_`,
    num: (flag) => flag.charCodeAt(0) * 7,
    'UTF-8': (flag) => String.fromCharCode(0x400 + flag.charCodeAt(0)),
  }[flagType];
  const special = Object.entries({ ...SIMPLE_FLAGS, ...(compounds && COMPOUND_FLAGS) }).filter(() =>
    random(3),
  );
  const someFlags = (odds) => {
    const common = [...'PQSTUcbme12'].filter(() => oneIn(odds));
    const rare = special.map(([, flag]) => flag).filter((flag) => oneIn(flag === 'p' ? 2 : 12));
    const flags = [...new Set([...common, ...rare])].map(spell);
    return flags.length > 0 ? `/${flags.join(flagType === 'num' ? ',' : '')}` : '';
  };

  const aff = ['SET UTF-8', `TRY ${letters}`, ...(flagType ? [`FLAG ${flagType}`] : [])];
  const maybe = (odds, ...lines) => oneIn(odds) && aff.push(...lines);
  aff.push(...special.map(([name, flag]) => `${name} ${spell(flag)}`));
  for (const name of ['FULLSTRIP', 'CHECKSHARPS', 'FORBIDWARN', 'NOSPLITSUGS']) maybe(4, name);
  maybe(10, 'COMPLEXPREFIXES');
  maybe(6, `LANG ${pick(['tr', 'de', 'hu'])}`);
  maybe(8, 'IGNORE -');
  maybe(
    2,
    ...table(
      'REP',
      times(2, () => `${pick(['', '', '^'])}${text(1, 2)}${pick(['', '', '$'])} ${text(1, 2)}`),
    ),
  );
  maybe(4, ...table('MAP', [`${letters[0]}(${text(1, 2)})`]));
  maybe(
    8,
    ...table(
      'ICONV',
      times(2, () => `${pick(['', '_'])}${text(2, 3)}${pick(['', '_'])} ${text(1, 2)}`),
    ),
  );
  maybe(8, ...table('OCONV', [`${text(2, 2)} ${text(1, 2)}`]));
  maybe(
    4,
    ...table(
      'BREAK',
      times(random(3), () => pick(['-', '^-', '-$', text(2, 2), `^${text(2, 2)}`])),
    ),
  );
  if (compounds) {
    aff.push(`COMPOUNDMIN ${1 + random(3)}`);
    for (const name of [...COMPOUND_SWITCHES, 'SIMPLIFIEDTRIPLE', 'COMPOUNDMORESUFFIXES']) maybe(4, name);
    maybe(4, `COMPOUNDWORDMAX ${2 + random(2)}`);
    maybe(6, `COMPOUNDSYLLABLE ${2 + random(3)} a`);
    const step = () => (['long', 'num'].includes(flagType) ? `(${spell(pick('12'))})` : spell(pick('12')));
    maybe(
      3,
      ...table('COMPOUNDRULE', [times(2 + random(2), () => step() + pick(['', '', '*', '?'])).join('')]),
    );
    const side = (start) => start + (oneIn(4) ? `/${spell(pick('12'))}` : '');
    const pattern = `${side(oneIn(5) ? '0' : text(1, 1))} ${side(text(1, 1))} ${oneIn(3) ? text(1, 2) : ''}`;
    maybe(4, ...table('CHECKCOMPOUNDPATTERN', [pattern]));
  }

  const letterTest = () => pick([text(1, 1), `[${text(1, 2)}]`, `[^${text(1, 1)}]`]);
  for (const [kind, flags] of Object.entries(AFFIX_FLAGS)) {
    for (const flag of flags) {
      const rules = times(1 + random(3), () => {
        const strip = oneIn(4) ? text(1, 2) : '0';
        const condition = oneIn(3) ? times(1 + random(2), letterTest).join('') : '.';
        return `${kind} ${spell(flag)} ${strip} ${text(0, 2) || '0'}${oneIn(2) ? someFlags(5) : ''} ${condition}`;
      });
      aff.push(`${kind} ${spell(flag)} ${oneIn(4) ? 'N' : 'Y'} ${rules.length}`, ...rules);
    }
  }

  const recased = (word) => word.replace(/[^ß]/g, (letter) => (oneIn(2) ? letter.toUpperCase() : letter));
  const entries = times(5 + random(10), () => {
    const word = oneIn(15) ? text(1, 3) + pick(" -'") + text(1, 3) : text(1, 4) + (oneIn(20) ? '.' : '');
    const sound = oneIn(10) ? ` ph:${text(2, 4)}${pick(['', '', '*', `->${text(1, 3)}`])}` : '';
    return (oneIn(6) ? recased(word) : word) + someFlags(3) + sound;
  });
  return { aff: `${aff.join('\n')}\n`, dic: `${entries.length}\n${entries.join('\n')}\n`, letters };
}
