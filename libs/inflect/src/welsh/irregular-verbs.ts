// Whole forms, in the layout of verb-paradigms.ts.
import type { Paradigm } from './verb-paradigms.js';

const GWNEUD: Paradigm = {
  present: 'gwnaf gwnei gwna gwnawn gwnewch gwnânt gwneir',
  imperfect: 'gwnawn gwnait gwnâi gwnaem gwnaech gwnaent gwneid',
  past: 'gwneuthum gwnaethost gwnaeth gwnaethom gwnaethoch gwnaethant gwnaethpwyd/gwnaed',
  pluperfect: 'gwnaethwn gwnaethit gwnaethai gwnaethem gwnaethech gwnaethent gwnaethid',
  subjunctive: 'gwnelwyf gwnelych gwnelo/gwnêl gwnelom gwneloch gwnelont gwneler',
  pastSubjunctive: 'gwnelwn gwnelit gwnelai gwnelem gwnelech gwnelent gwnelid',
  imperative: '- gwna gwnaed/gwneled gwnawn gwnewch gwnaent/gwnelent gwnaer/gwneler',
  spokenPast: 'gwnes gwnest gwnaeth gwnaethon gwnaethoch gwnaethon -',
  spokenFuture: 'gwnaf/gwna gwnei gwnaiff/gwneith/gwneiff gwnawn gwnewch gwnân -',
  spokenImperfect: '- gwnaet - gwnaen - gwnaen -',
};

const compound = (paradigm: Paradigm, from: string, to: string): Paradigm =>
  Object.fromEntries(Object.entries(paradigm).map(([tense, row]) => [tense, row.replaceAll(from, to)]));

export const IRREGULAR_VERBS: Readonly<Record<string, Paradigm>> = {
  bod: {
    present: 'wyf/ydwyf wyt/ydwyt mae/yw/oes/ydyw ydym/ŷm ydych/ych/ŷch maent/ydynt/ŷnt ydys',
    spokenPresent: 'ydw/dw wyt ydy/ydi ydyn/ydan/dyn ydych/ydach/dych/dach maen/ydyn/ydan -',
    affirmativePresent: 'rydw/rwyf/rwy/rydwyf rwyt - rydyn/rydym/rydan rydych/rydach rydyn/rydynt -',
    negativePresent: 'dydw/dwyf dwyt dydy/dydi/dyw/does dydyn/dydym/dydan dydych/dydach dydyn/dydynt -',
    relativePresent: '- - sydd/sy - - - -',
    imperfect: 'oeddwn oeddit oedd/ydoedd oeddem oeddech oeddent/oeddynt oeddid',
    spokenImperfect: 'oeddwn oeddet oedd oedden oeddech oedden -',
    affirmativeImperfect:
      'roeddwn roeddet/roeddit roedd roedden/roeddem roeddech roedden/roeddent/roeddynt roeddid',
    negativeImperfect: 'doeddwn doeddet doedd doedden/doeddem doeddech doedden/doeddent -',
    future: 'byddaf byddi bydd byddwn byddwch byddant byddir',
    spokenFuture: 'bydda byddi bydd byddwn byddwch byddan -',
    conditional: 'byddwn byddit byddai byddem byddech byddent byddid',
    spokenConditional: 'baswn byddet/baset/basit basai/bydde bydden/basen/basem basech bydden/basen/basent -',
    past: 'bûm buost bu buom buoch buont/buant buwyd',
    spokenPast: 'bues buest buodd buon buoch buon -',
    pluperfect: 'buaswn buasit/buaset buasai buasem buasech buasent buasid',
    subjunctive: 'bwyf/byddwyf bych/byddych bo/byddo bôm/byddom boch/byddoch bônt/byddont bydder',
    pastSubjunctive: 'bawn bait/baet bai baem/baen baech baent/baen -',
    imperative: '- bydd bydded/boed/bid byddwn byddwch byddent bydder',
  },
  mynd: {
    present: 'af ei â awn ewch ânt eir',
    imperfect: 'awn ait âi aem aech aent eid',
    past: 'euthum aethost aeth aethom aethoch aethant aethpwyd/aed',
    pluperfect: 'aethwn aethit aethai aethem aethech aethent aethid',
    subjunctive: 'elwyf elych elo/êl elom eloch elont eler',
    pastSubjunctive: 'elwn elit/elet elai elem elech elent elid',
    imperative: '- dos/cer aed/eled awn ewch/cerwch aent/elent aer/eler',
    spokenPast: 'es est aeth aethon aethoch aethon -',
    spokenFuture: 'af ei aiff/eith/eiff awn ewch ân -',
    spokenImperfect: '- aet - aen - aen -',
  },
  dod: {
    present: 'deuaf/dof deui/doi daw deuwn/down deuwch/dewch/dowch deuant/dônt deuir/doir',
    imperfect: 'deuwn/down deuit/doit deuai/dôi deuem/doem deuech/doech deuent/doent deuid/doid',
    past: 'deuthum daethost daeth daethom daethoch daethant daethpwyd/deuwyd/doed',
    pluperfect: 'daethwn daethit daethai daethem daethech daethent daethid',
    subjunctive: 'delwyf delych delo/dêl delom deloch delont deler',
    pastSubjunctive: 'delwn delit delai delem delech delent delid',
    imperative: '- tyrd/dere/tyred deued/doed/deled deuwn/down dewch/dowch/deuwch deuent/doent deuer/doer',
    spokenPast: 'des/dois dest/doist daeth/dôth daethon daethoch daethon -',
    spokenFuture: 'dof doi daw down dewch/dowch dôn -',
  },
  gwneud: GWNEUD,
  ymwneud: compound(GWNEUD, 'gwn', 'ymwn'),
  dadwneud: compound(GWNEUD, 'gwn', 'dadwn'),
  'ail-wneud': compound(GWNEUD, 'gwn', 'ail-wn'),
  cael: {
    present: 'caf cei caiff cawn cewch cânt ceir',
    imperfect: 'cawn cait câi caem caech caent ceid',
    past: 'cefais cefaist cafodd cawsom cawsoch cawsant cafwyd/caed',
    pluperfect: 'cawswn cawsit cawsai cawsem cawsech cawsent cawsid',
    subjunctive: 'caffwyf ceffych caffo caffom caffoch caffont caffer',
    pastSubjunctive: 'caffwn caffit caffai caffem caffech caffent ceffid',
    imperative: '- - caffed/caed - - caffent/caent caffer/caer',
    spokenPast: 'ces/ceis cest cafodd/cath cawson cawsoch cawson -',
    spokenFuture: 'caf/ca cei caiff/ceith/ceiff cawn cewch cân -',
    spokenImperfect: '- caet - caen - caen -',
  },
  gwybod: {
    present: 'gwn gwyddost gŵyr gwyddom gwyddoch gwyddant gwyddys',
    future: 'gwybyddaf gwybyddi gwybydd gwybyddwn gwybyddwch gwybyddant gwybyddir',
    imperfect: 'gwyddwn gwyddit gwyddai gwyddem gwyddech gwyddent gwyddid',
    past: 'gwybûm gwybuost gwybu gwybuom gwybuoch gwybuont/gwybuant gwybuwyd',
    pluperfect: 'gwybuaswn gwybuasit gwybuasai gwybuasem gwybuasech gwybuasent gwybuasid',
    subjunctive: 'gwypwyf gwypych gwypo gwypom gwypoch gwypont gwyper',
    pastSubjunctive: 'gwypwn gwypit gwypai gwypem gwypech gwypent gwypid',
    imperative: '- gwybydd gwybydded/gwyped gwybyddwn gwybyddwch gwybyddent gwybydder',
    spokenPresent: '- - - gwyddon - gwyddon -',
  },
  adnabod: {
    present: 'adwaen adwaenost edwyn adwaenom adwaenoch adwaenant adwaenir/adweinir',
    future: 'adnabyddaf adnabyddi adnebydd adnabyddwn adnabyddwch adnabyddant adnabyddir',
    imperfect: 'adwaenwn adwaenit adwaenai adwaenem adwaenech adwaenent adwaenid/adweinid/adnabyddid',
    past: 'adnabûm/adnabyddais adnabuost/adnabyddaist adnabu/adnabyddodd adnabuom adnabuoch adnabuont/adnabuant adnabuwyd',
    pluperfect: 'adnabuaswn adnabuasit adnabuasai adnabuasem adnabuasech adnabuasent adnabuasid',
    subjunctive: 'adnapwyf adnepych adnapo adnapom adnapoch adnapont adnaper',
    imperative: '- adnebydd adnabydded adnabyddwn adnabyddwch adnabyddent adnabydder',
  },
  // Defective verbs, which have no verb-noun in use.
  dylu: {
    imperfect: 'dylwn dylit dylai dylem dylech dylent dylid',
    pluperfect: 'dylaswn dylasit dylasai dylasem dylasech dylasent dylasid',
    spokenImperfect: 'dylwn dylet dyle dylen dylech dylen -',
  },
  meddaf: {
    present: 'meddaf meddi medd meddwn meddwch meddant meddir',
    imperfect: 'meddwn meddit meddai meddem meddech meddent meddid',
    spokenImperfect: '- - medde medden - medden -',
  },
  petai: { pastSubjunctive: 'petawn petait/petaet petai/petasai petaem/petaen petaech petaent/petaen -' },
  darfu: { past: '- - darfu - - - -', spokenPast: '- - daru - - - -' },
};

export const DEFECTIVE_VERBS: ReadonlySet<string> = new Set(['dylu', 'meddaf', 'petai', 'darfu']);
