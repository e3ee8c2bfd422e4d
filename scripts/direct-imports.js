// A package's index names all that it offers. Followed as it stands, it would make every command load the whole
// package, and every declaration need Node's types. So the build points each import at the file behind the name.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const { resolve } = createRequire(import.meta.url);
const NAMED = /^(import|export) (type )?\{([^}]*)\} from ['"]([^'"]+)['"];/gm;

const itemsIn = (list) => list.match(/[^,\s][^,]*/g)?.map((item) => item.trim()) ?? [];
const wordsOf = (item) => item.replace(/^type /, '').split(' as ');

/** For each name that the file exports again unchanged, the file that it comes from. */
function reexportsOf(file) {
  const origins = new Map();
  for (const [, keyword, , list, from] of readFileSync(file, 'utf8').matchAll(NAMED)) {
    if (keyword !== 'export' || !from.startsWith('.')) continue;
    for (const [name, alias] of itemsIn(list).map(wordsOf))
      if (!alias) origins.set(name, join(dirname(file), from).replace(/\.js$/, '.ts'));
  }
  return origins;
}

const known = new Map();

/** `specifierOf` gives what to write for a source file's absolute path. Line numbers are kept. */
export function withDirectImports(source, specifierOf) {
  return source.replace(NAMED, (statement, keyword, type = '', list, from) => {
    if (!/^@lexmill\/(?!datasets)/.test(from)) return statement;
    const index = resolve(from);
    if (!known.has(index)) known.set(index, reexportsOf(index));
    const direct = itemsIn(list).map((item) => {
      const file = known.get(index).get(wordsOf(item)[0]) ?? index;
      const [kind, name] = item.startsWith('type ') ? ['type ', item.slice(5)] : [type, item];
      return `${keyword} ${kind}{ ${name} } from ${JSON.stringify(specifierOf(file))};`;
    });
    return direct.join(' ') + statement.replace(/[^\n]/g, '');
  });
}
