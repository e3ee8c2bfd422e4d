// The envelope of every binary file that lexmill writes. docs/architecture.md gives the layout.
import { InputError } from './input-error.js';

const ARRAY_TYPES = { Uint8Array, Uint16Array, Uint32Array, Int32Array, Float32Array, Float64Array };
type ArrayTypeName = keyof typeof ARRAY_TYPES;
export type Section = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** A JSON value and named typed arrays. */
export interface Container<Meta = unknown> {
  readonly version: number;
  readonly meta: Meta;
  readonly sections: Readonly<Record<string, Section>>;
}

interface Directory<Meta> {
  meta: Meta;
  sections: [name: string, type: ArrayTypeName, length: number][];
}

const HEADER_BYTES = 16;
const CHECKSUM_AT = 4;
const VERSION_AT = 8;
const DIRECTORY_LENGTH_AT = 12;
const aligned = (offset: number): number => Math.ceil(offset / 8) * 8;

const WORDS_AT_ONCE = 1 << 12;

/** Every step is a bijection, so damage within any one word always changes the result. */
function mixed(sum: number, words: Int32Array, from: number, to: number): number {
  for (let at = from; at < to; at++) {
    sum = Math.imul(sum ^ words[at], 0x9e3779b1);
    sum ^= sum >>> 15;
  }
  return sum;
}

/** In many calls, since one long loop is compiled while it runs, and thrown away when it ends. */
function checksum(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + VERSION_AT, (bytes.length - VERSION_AT) / 4);
  let sum = words.length;
  for (let at = 0; at < words.length; at += WORDS_AT_ONCE)
    sum = mixed(sum, words, at, Math.min(words.length, at + WORDS_AT_ONCE));
  return sum >>> 0;
}

function typeName(section: Section): ArrayTypeName {
  return section[Symbol.toStringTag];
}

/** `magic` is four ASCII characters that name the kind of file. */
export function packContainer(magic: string, { version, meta, sections }: Container): Uint8Array {
  const named = Object.entries(sections);
  const listing: Directory<unknown> = {
    meta,
    sections: named.map(([name, section]) => [name, typeName(section), section.length]),
  };
  const directory = new TextEncoder().encode(JSON.stringify(listing));
  let offset = aligned(HEADER_BYTES + directory.length);
  const bytes = new Uint8Array(
    named.reduce((size, [, section]) => size + aligned(section.byteLength), offset),
  );
  bytes.set(new TextEncoder().encode(magic));
  bytes.set(directory, HEADER_BYTES);
  for (const [, section] of named) {
    bytes.set(new Uint8Array(section.buffer, section.byteOffset, section.byteLength), offset);
    offset += aligned(section.byteLength);
  }
  const header = new DataView(bytes.buffer);
  header.setUint32(VERSION_AT, version, true);
  header.setUint32(DIRECTORY_LENGTH_AT, directory.length, true);
  header.setUint32(CHECKSUM_AT, checksum(bytes), true);
  return bytes;
}

/** The sections are views of `input`, not copies. `kind` names the format in errors: "a counts file". */
export function unpackContainer<Meta>(
  input: Uint8Array,
  format: { magic: string; newestVersion: number; kind: string },
  file?: string,
): Container<Meta> {
  if (String.fromCharCode(...input.subarray(0, 4)) !== format.magic) {
    throw new InputError(`is not ${format.kind}`, { file });
  }
  const damaged = (): InputError => new InputError('is damaged or cut short; make it again', { file });
  const bytes = input.byteOffset % 8 === 0 ? input : new Uint8Array(input);
  if (bytes.length < HEADER_BYTES || bytes.length % 8 !== 0) throw damaged();
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  if (header.getUint32(CHECKSUM_AT, true) !== checksum(bytes)) throw damaged();
  const version = header.getUint32(VERSION_AT, true);
  if (version > format.newestVersion) {
    throw new InputError(`has format version ${version}, which needs a newer lexmill`, { file });
  }
  try {
    const directoryEnd = HEADER_BYTES + header.getUint32(DIRECTORY_LENGTH_AT, true);
    const text = new TextDecoder().decode(bytes.slice(HEADER_BYTES, directoryEnd));
    const directory = JSON.parse(text) as Directory<Meta>;
    const sections: Record<string, Section> = {};
    let offset = aligned(directoryEnd);
    for (const [name, type, length] of directory.sections) {
      sections[name] = new ARRAY_TYPES[type](bytes.buffer as ArrayBuffer, bytes.byteOffset + offset, length);
      offset += aligned(sections[name].byteLength);
    }
    if (offset === bytes.length) return { version, meta: directory.meta, sections };
  } catch {
    // A directory that does not describe the file is damage like any other.
  }
  throw damaged();
}
