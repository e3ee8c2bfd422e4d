import { strFromU8, unzipSync } from 'fflate';
import t from 'tap';
import { canonicalLocale, packExtension } from '../src/extension.js';

const files = { aff: new Uint8Array(), dic: new Uint8Array() };
const pack = (options) =>
  unzipSync(packExtension(files, { format: 'xpi', locale: 'he', name: 'x', ...options }));
const manifest = (options) => JSON.parse(strFromU8(pack(options)['manifest.json']));

t.test('each name has its own id, and a plain name keeps the one that it had', async (t) => {
  const idOf = (name) => manifest({ name }).browser_specific_settings.gecko.id;
  const ids = ['רפואה', 'משפט', 'C++', 'C#', `${'long '.repeat(8)}a`, `${'long '.repeat(8)}b`].map(idOf);
  t.equal(new Set(ids).size, ids.length);
  for (const id of ids) t.match(id, /^(?=.{1,80}$)[\w.-]+@dictionaries$/);
  t.equal(idOf('Our he_IL'), 'lexmill.he.our-he-il@dictionaries');
  t.equal(idOf('t\u0177'), idOf('ty\u0302'));
});

t.test('an .oxt serves each spelling of its locale, and no other locale', async (t) => {
  const expected = {
    eu_ES: 'eu-ES eu',
    'sr-Latn': 'sr-Latn sr-Latn-RS',
    'sr-Cyrl': 'sr-Cyrl sr-Cyrl-RS sr-RS sr',
    tl: 'tl tl-PH fil-PH fil',
    de_AT: 'de-AT',
    'ca-valencia': 'ca-valencia ca-ES-valencia',
  };
  for (const [given, served] of Object.entries(expected)) {
    const settings = strFromU8(pack({ format: 'oxt', locale: canonicalLocale(given) })['dictionaries.xcu']);
    t.equal(/"Locales".*<value>(.*)<\/value>/.exec(settings)[1], served);
  }
});

t.test('an .xpi takes only the versions that Mozilla does', async (t) => {
  for (const version of ['0', '1.0', '2026.10.0.999999999']) t.equal(manifest({ version }).version, version);
  for (const version of ['01', '2026.01', '1.00', '1.2.3.4.5', '1234567890', '1.0b', '1.', ''])
    t.throws(() => manifest({ version }), /version/);
  t.ok(pack({ format: 'oxt', version: '2026.01' }));
});
