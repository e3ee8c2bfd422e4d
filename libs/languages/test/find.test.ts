import t from 'tap';
import { profileOf, profileOfEditorName, profileOfSpec } from '../src/find.js';

t.test('a profile is found by a locale, a SPEC or the name that an editor uses', async (t) => {
  const codes = (find, names) => names.map((name) => find(name)?.code);
  t.same(codes(profileOf, ['en_GB', 'CY-gb', 'eu.txt', 'english']), ['en', 'cy', 'eu', undefined]);
  t.same(codes(profileOfSpec, ['he-2017', 'en_GB']), ['he', undefined]);
  t.same(codes(profileOfEditorName, ['cy-GB', 'cy_GB', 'American', 'klingon']), [
    'cy',
    'cy',
    'en',
    undefined,
  ]);
});
