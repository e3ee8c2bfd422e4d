// The .lm file: a model's arrays as they are, in the container of every binary file that lexmill writes.
import { packContainer, type Section, unpackContainer } from '@lexmill/io';
import { LanguageModel, type ModelArrays, type ModelFacts } from './language-model.js';

const FORMAT = { magic: 'LXLM', newestVersion: 1, kind: 'a model; make one with `lexmill learn`' };

export function packModel({ facts, arrays }: LanguageModel): Uint8Array {
  const sections = Object.entries(arrays).flatMap(([group, named]) =>
    Object.entries<Section>(named).map(([name, array]) => [`${group}.${name}`, array]),
  );
  return packContainer(FORMAT.magic, {
    version: FORMAT.newestVersion,
    meta: facts,
    sections: Object.fromEntries(sections),
  });
}

/** Opens the bytes of a file that `lexmill learn` wrote, without copying them. `file` names it in errors. */
export function openModel(bytes: Uint8Array, file?: string): LanguageModel {
  const { meta, sections } = unpackContainer<ModelFacts>(bytes, FORMAT, file);
  const groups: Record<string, Record<string, Section>> = {};
  for (const [path, array] of Object.entries(sections)) {
    const [group, name] = path.split('.');
    (groups[group] ??= {})[name] = array;
  }
  return new LanguageModel(meta, groups as unknown as ModelArrays);
}
