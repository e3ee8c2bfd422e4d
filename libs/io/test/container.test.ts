import fc from 'fast-check';
import t from 'tap';
import { packContainer, unpackContainer } from '../src/container.js';
import { InputError } from '../src/input-error.js';

const FORMAT = { magic: 'TEST', newestVersion: 2, kind: 'a test file' };
const sample = {
  version: 1,
  meta: { name: 'שלום' },
  sections: { bytes: Uint8Array.of(1, 2, 3), counts: Float64Array.of(2 ** 40), none: new Int32Array(0) },
};
const packed = packContainer('TEST', sample);

t.test('a container opens to what was packed, at any alignment', async (t) => {
  t.strictSame(unpackContainer(packed, FORMAT), sample);
  t.strictSame(unpackContainer(Uint8Array.of(0, ...packed).subarray(1), FORMAT), sample);
});

t.test('any changed byte or cut is refused', async (t) => {
  const refused = (bytes) => {
    try {
      unpackContainer(bytes, FORMAT);
      return false;
    } catch (error) {
      return error instanceof InputError;
    }
  };
  const damage = fc.property(fc.nat(packed.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
    return refused(packed.with(at, packed[at] ^ flip)) && refused(packed.slice(0, at));
  });
  t.doesNotThrow(() => fc.assert(damage, { seed: 1, numRuns: 500 }));
});

t.test('a newer version says so', async (t) => {
  const newer = packContainer('TEST', { ...sample, version: 3 });
  t.throws(() => unpackContainer(newer, FORMAT, 'x.bin'), /x\.bin: has format version 3/);
});
