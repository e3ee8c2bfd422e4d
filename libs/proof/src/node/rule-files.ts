import { InputError } from '@lexmill/io';
import { cached, contentHash, readText } from '@lexmill/io/node';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Statement } from '../notation/syntax-tree.js';

/** A folder stands for its `.rules` files, in the order of their names. */
function filesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => /^[^.].*\.rules$/i.test(name));
  if (names.length === 0) throw new InputError('has no .rules files', { file: path });
  return names.sort().map((name) => join(path, name));
}

/** The parser takes longer to load than a page takes to proof, so what it makes of these files is cached. */
export async function readRuleFiles(path: string): Promise<Statement[]> {
  const sources = filesAt(path).map((file) => [file, readText(file)]);
  const bytes = await cached(`rules-${contentHash(...sources.flat())}`, async () => {
    const { parseRules } = await import('../notation/rule-file.js');
    return Buffer.from(JSON.stringify(sources.flatMap(([file, text]) => parseRules(text, file))));
  });
  return JSON.parse(new TextDecoder().decode(bytes)) as Statement[];
}
