import fc from 'fast-check';

const letter = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...'abcdeñש') },
  fc.constantFrom(..."/0#ABÑ😀𐐨\\-'[*"),
);
const pieces = (minLength, maxLength, most) =>
  fc.array(fc.string({ unit: letter, minLength, maxLength }), { minLength: 1, maxLength: most, size: 'max' });

/** Paradigms with holes, made of the characters that Hunspell's files give a meaning to. */
const paradigm = fc
  .tuple(
    pieces(0, 2, 3),
    pieces(1, 5, 15),
    pieces(0, 3, 6),
    pieces(0, 3, 5),
    fc.integer({ min: 7, max: 500 }),
  )
  .map(([prefixes, stems, first, second, holes]) =>
    prefixes
      .flatMap((prefix) => stems.map((stem) => prefix + stem))
      .flatMap((stem) => first.flatMap((one) => second.map((two) => stem + one + two)))
      .filter((_, index) => (index + 1) % holes !== 0),
  );

export const wordLists = fc.array(paradigm, { minLength: 1, maxLength: 3 }).map((lists) => lists.flat());
