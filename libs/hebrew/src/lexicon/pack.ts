// The smallest form of an automaton: one depth-first walk, in which each arc either opens a new state or
// names a finished one. Packing and unpacking are the same walk, so they cannot disagree.
import { type Automaton, NONE } from '@lexmill/automaton';
import { StateRegister } from '@lexmill/automaton/internal';
import { InputError } from '@lexmill/io';
import { BitDecoder, BitEncoder, ContextMixer, hash } from './range-coder.js';

const FIELD = { size: 0, byte: 1, value: 2, hasArc: 3, isNew: 4, target: 5, label: 6 };
const LONGEST_WORD = 1000;
const LONGEST_HEADER = 1 << 22;
/** Up to this many letters, each is asked about in turn. Beyond it, labels are coded as numbers. */
const SMALL_ALPHABET = 64;

interface Header<Meta> {
  readonly meta: Meta;
  readonly labels: number[];
  readonly values: number[];
  readonly states: number;
}

const bitsFor = (count: number): number => 32 - Math.clz32(Math.max(count - 1, 0));

function codeBytes(mixer: ContextMixer, source?: Uint8Array): Uint8Array {
  const length = mixer.code(source?.length ?? 0, 32, FIELD.size, [0]);
  if (length > LONGEST_HEADER) throw new RangeError('the header is too long');
  const bytes = new Uint8Array(length);
  for (let at = 0, recent = 0, longer = 0; at < length; at++) {
    const contexts = [0, recent & 0xff, recent & 0xffff, recent, hash(recent, longer)];
    bytes[at] = mixer.code(source?.[at] ?? 0, 8, FIELD.byte, contexts);
    longer = (longer << 8) | (recent >>> 24);
    recent = (recent << 8) | bytes[at];
  }
  return bytes;
}

/** With a `source` the mixer writes it; without one, the mixer reads. Either way a copy is built. */
function codeAutomaton(mixer: ContextMixer, header: Header<unknown>, source?: Automaton): Automaton {
  const register = new StateRegister();
  const letterCount = header.labels.length;
  const letterOf = new Map(header.labels.map((label, letter) => [label, letter]));
  const valueIndex = new Map(header.values.map((value, index) => [value, index]));
  const copyOf = new Int32Array(source?.values.length ?? 0).fill(NONE);
  const path: number[] = [];

  function codeState(state: number): number {
    const depth = path.length;
    if (depth > LONGEST_WORD) throw new RangeError('a word is too long');
    const last = path[depth - 1] ?? NONE;
    const lastTwo = hash(last, path[depth - 2] ?? NONE);
    const lastThree = hash(lastTwo, path[depth - 3] ?? NONE);
    // The vowel letters make a Hebrew word's pattern, so its opening says much about its endings.
    const opening = hash(hash(path[0] ?? NONE, depth), path[depth - 2] ?? NONE);
    const value = mixer.code(
      source ? valueIndex.get(source.values[state])! : 0,
      bitsFor(header.values.length),
      FIELD.value,
      [depth, last, lastTwo, lastThree, opening],
    );
    const labels: number[] = [];
    const targets: number[] = [];
    let arc = source?.firstArc[state] ?? 0;
    let letters = value;
    let sibling = NONE;
    let siblings = value;

    function nextLetter(after: number): number {
      const wanted =
        source && arc < source.firstArc[state + 1] ? letterOf.get(source.labels[arc])! : letterCount;
      const around = [
        hash(depth, after),
        last,
        lastTwo,
        lastThree,
        hash(letters, last),
        sibling,
        siblings,
        hash(opening, letters),
      ];
      if (letterCount > SMALL_ALPHABET)
        return mixer.code(wanted, bitsFor(letterCount + 1), FIELD.label, around);
      if (mixer.code(Number(wanted === letterCount), 1, FIELD.hasArc, around)) return letterCount;
      return mixer.code(wanted, bitsFor(letterCount), FIELD.label, around);
    }

    for (let letter = nextLetter(NONE); letter !== letterCount; arc++, letter = nextLetter(letter)) {
      if (!(header.labels[letter] > (labels.at(-1) ?? NONE))) throw new RangeError('labels must ascend');
      const around = [depth, last, lastTwo, hash(value, last), sibling, siblings, opening].map((context) =>
        hash(context, letter),
      );
      const known = source ? copyOf[source.targets[arc]] : NONE;
      let target: number;
      if (mixer.code(Number(known === NONE), 1, FIELD.isNew, around)) {
        path.push(letter);
        target = codeState(source?.targets[arc] ?? 0);
        path.pop();
      } else {
        around[0] = letter;
        target = mixer.code(known, bitsFor(header.states), FIELD.target, [...around, 0]);
        if (target >= register.stateCount) throw new RangeError('an arc leads nowhere');
      }
      labels.push(header.labels[letter]);
      targets.push(target);
      letters = hash(letters, letter);
      sibling = hash(letter, target);
      siblings = hash(siblings, sibling);
    }
    if (value >= header.values.length || register.stateCount >= header.states)
      throw new RangeError('a state too many');
    const copy = register.intern(header.values[value], labels, targets);
    if (copy !== register.stateCount - 1) throw new RangeError('a state is repeated');
    if (source) copyOf[state] = copy;
    return copy;
  }

  return register.extract(codeState(source?.root ?? 0));
}

export function packAutomaton(automaton: Automaton, meta: unknown): Uint8Array {
  const distinct = (numbers: Iterable<number>): number[] => [...new Set(numbers)].sort((a, b) => a - b);
  const { labels, values } = automaton;
  const header = { meta, labels: distinct(labels), values: distinct(values), states: values.length };
  const encoder = new BitEncoder();
  const mixer = new ContextMixer(encoder);
  try {
    codeBytes(mixer, new TextEncoder().encode(JSON.stringify(header)));
    codeAutomaton(mixer, header, automaton);
  } catch (error) {
    throw error instanceof RangeError ? new InputError(`cannot be packed: ${error.message}`) : error;
  }
  return encoder.finish();
}

/** Throws if the bytes are not what `packAutomaton` wrote. */
export function unpackAutomaton(bytes: Uint8Array): { automaton: Automaton; meta: unknown } {
  const mixer = new ContextMixer(new BitDecoder(bytes));
  const header = JSON.parse(new TextDecoder().decode(codeBytes(mixer))) as Header<unknown>;
  return { automaton: codeAutomaton(mixer, header), meta: header.meta };
}
