import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { openDictionary } from '@lexmill/dictionaries';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { openLanguage } from '../src/lsp/language.js';
import { PersonalWords } from '../src/personal-words.js';
import { SpellingChecker } from '../src/spelling.js';

async function checkerWith(t, lines, spec = 'en') {
  const personal = new PersonalWords(join(folderWith(t, { 'mine.txt': lines }), 'mine.txt'));
  const checker = new SpellingChecker(await openDictionary(spec), { suggestions: 5 }, personal);
  const found = async (text) => (await checker.find(text)).map((finding) => finding.text).join(' ');
  const offered = async (text) => (await checker.find(text))[0].suggestions;
  return { personal, found, offered };
}

t.test('personal words pass as the dictionary’s do', async (t) => {
  const { found } = await checkerWith(
    t,
    '\ufeffQuorvex\r\nsui generis\r\nglimp/walk\r\nNuxt-UI\r\nsnarf\ta remark\r\n',
  );
  t.equal(await found('Quorvex’s QUORVEX Sui\n generis glimps glimped Nuxt-UI snarf'), '');
  t.equal(await found('quorvex generis glimpest Nuxt'), 'quorvex generis glimpest Nuxt');
  const hebrew = await checkerWith(t, 'פלומבט/כלב\nזרבוק\n', 'he');
  t.equal(await hebrew.found('והפלומבט זַרְבּוּק זרבוקק'), 'זרבוקק');
});

t.test('they are suggested, but not ahead of a far likelier word', async (t) => {
  const { offered, personal } = await checkerWith(t, 'Quorvex\nteg\n');
  t.equal((await offered('Quorvx'))[0], 'Quorvex');
  t.equal((await offered("Quorvx's"))[0], "Quorvex's");
  t.equal((await offered('teh'))[0], 'the');
  personal.ignore('flumpet');
  t.equal((await offered('flumpett'))[0], 'flumpet');
});

t.test('a forbidden word is reported, until it is added again', async (t) => {
  const { found, offered, personal } = await checkerWith(t, '*kettle\n*very unique\n');
  t.equal(await found('Kettle kettles very unique and unique'), 'Kettle kettles very unique');
  t.notOk((await offered('ketle')).includes('kettle'));
  personal.add('kettle');
  t.equal(await found('kettle'), '');
  await personal.save();
  t.equal(readFileSync(personal.file, 'utf8'), '*kettle\n*very unique\nkettle\n');
  t.ok(new PersonalWords(personal.file).has('kettle'));
});

t.test('a correction never doubles a dot, and odd lines get one warning', async (t) => {
  const cwd = folderWith(t, { 'x.aff': 'TRY abcdt\nWORDCHARS .\n', 'x.dic': '4\netc.\ncat/\ndog/\nand\n' });
  const { stdout, stderr } = lexmill(['check', '-d', './x', '-q'], { cwd, input: 'cat etcc. and etcc' });
  t.match(stdout, /etcc → etc\s[^]*etcc → etc\.\s/);
  t.match(stderr, /^.*x\.dic:3: .*; see lexmill lint -d \.\/x\n$/);
});

t.test('they hold for bare words, and beside the Welsh grammar', async (t) => {
  const cwd = folderWith(t, { 'mine.txt': 'glimp/walk\n*kettle\n', 'cy.txt': 'sblonciwr\n*cath\n' });
  const input = 'glimped\nkettles\nglimpest\n';
  t.equal(
    lexmill(['check', '--words', '-d', 'en', '-p', 'mine.txt'], { cwd, input }).stdout,
    'kettles\nglimpest\n',
  );
  const welsh = await openLanguage({ dictionary: 'cy', personal: join(cwd, 'cy.txt'), suggestions: 3 });
  const found = await welsh.newFinder()('Mae sblonciwr a sblonciwrr yn hoffi cath.');
  t.same(
    found.map(({ text }) => text),
    ['sblonciwrr', 'cath'],
  );
  t.equal(found[0].suggestions[0], 'sblonciwr');
});
