// A family says how a verb-noun gives its stem and which endings the stem takes. It is named for a model verb.

export type Conjugation = 'regular' | 'hau' | 'oi' | 'bod';

export interface Family {
  readonly conjugation: Conjugation;
  /** What the verb-noun ends in. */
  readonly ending: RegExp;
  /** What takes its place in the stem. */
  readonly stem: string;
  /** For verbs that have two stems in use: the family that gives the other. */
  readonly also?: string;
}

const regular = (ending: RegExp, stem = ''): Family => ({ conjugation: 'regular', ending, stem });

export const FAMILIES: Readonly<Record<string, Family>> = {
  canu: regular(/[uoia]$/), // can-, gweithi-, torr-, bwyt-
  agor: regular(/$/), // agor-
  derbyn: regular(/$/, 'i'), // derbyni-
  gofyn: regular(/([nr])$/, '$1$1'), // gofynn-
  cerdded: regular(/[eyau]d$/), // cerdd-, dychwel-
  rhedeg: regular(/eg$/), // rhed-
  sgrechian: regular(/(an|ain|ach)$/), // sgrechi-, llef-, hofr-
  bwrw: regular(/(?<=[^i])([uiw]|yd)$/, 'i'), // bwri-, diystyri-
  cau: regular(/[aá]u$/, 'ae'), // cae-
  amau: regular(/([mn])au$/, '$1heu'), // amheu-
  cynnau: regular(/nnau$/, 'neu'), // cyneu-
  cynnig: regular(/nn([aeiouwy][^aeiouwy]+)$/, 'n$1i'), // cynigi-
  cynnal: regular(/nnal$/, 'nhali'), // cynhali-
  ennyn: regular(/nnyn$/, 'nynn'), // enynn-
  cymryd: regular(/mryd$/, 'mer'), // cymer-
  dweud: regular(/weud$/, 'ywed'), // dywed-
  dwyn: regular(/wyn$/, 'yg'), // dyg-
  taro: regular(/aro$/, 'raw'), // traw-
  chwerthin: regular(/erthin$/, 'ardd'), // chwardd-
  ysgwyd: regular(/wyd$/, 'ydw'), // ysgydw-
  sefyll: regular(/efyll$/, 'af'), // saf-
  dechrau: regular(/au$/, 'eu'), // dechreu-
  arwain: regular(/ai([^aeiouwy]+)$/, 'ei$1i'), // arweini-
  gostwng: regular(/w([^aeiouwy]+)$/, 'y$1'), // gostyng-
  meddwl: regular(/w([^aeiouwy]+)$/, 'y$1i'), // meddyli-
  gwrando: regular(/(o|ael|el|ewi)$/, 'aw'), // gwrandaw-, gadaw-
  ymweld: regular(/d$/), // ymwel-
  cymell: regular(/([mnr]|ng)\1?([aeiouwy]+[^aeiouwy]+)$/, '$1h$2'), // cymhell-, cyrhaedd-
  ennill: regular(/([nr])\1([aeiouwy]+[^aeiouwy]+)$/, '$1$2'), // enill-
  hongian: { ...regular(/(an|ain|ach|ed)$/), also: 'agor' }, // hongi- and hongian-
  bachu: { ...regular(/(?<=[^i])[uiao]$/, 'i'), also: 'canu' }, // bachi- and bach-
  cafnio: { ...regular(/io$/), also: 'canu' }, // cafn- and cafni-
  addo: { ...regular(/o$/, 'aw'), also: 'canu' }, // addaw- and add-
  gollwng: { ...regular(/w([^aeiouwy]+)$/, 'y$1'), also: 'agor' }, // gollyng- and gollwng-
  mwynhau: { conjugation: 'hau', ending: /[aá]u$/, stem: '' },
  troi: { conjugation: 'oi', ending: /oi$/, stem: '' },
  canfod: { conjugation: 'bod', ending: /(?<=[bf])od$/, stem: '' },
};

/** The first pattern that fits gives the family of a verb that names none. */
const LIKELY_FAMILIES: readonly [RegExp, string][] = [
  [/.(hau|áu)$/, 'mwynhau'],
  [/oi$/, 'troi'],
  [/(.[^aeiouwy]fod|nabod)$/, 'canfod'],
  [/.[^aeiouwy]au$/, 'dechrau'],
  [/(ando|addo|adael)$/, 'gwrando'],
  [/.[uoia]$/, 'canu'],
  [/..(ian|lan|ran|tan)$/, 'sgrechian'],
  [/nnal$/, 'cynnal'],
  [/nnig$/, 'cynnig'],
  [/mryd$/, 'cymryd'],
  [/dweud$/, 'dweud'],
  [/dwyn$/, 'dwyn'],
  [/sefyll$/, 'sefyll'],
  [/(rraedd|aros|mell)$/, 'cymell'],
  [/wain$/, 'arwain'],
  [/weld$/, 'ymweld'],
  [/[aeiouwy].*[^w][ey]d$/, 'cerdded'],
  [/edeg$/, 'rhedeg'],
  [/wng$/, 'gostwng'],
  [/(ofyn|sgyn|styn)$/, 'gofyn'],
];

export function likelyFamily(verbNoun: string): string {
  return LIKELY_FAMILIES.find(([pattern]) => pattern.test(verbNoun))?.[1] ?? 'agor';
}
