// Starts the command or a thread. Linking dozens of modules and compiling them is most of a short run, so each
// is also built as one script, whose bytecode is kept in the cache folder after its first run.
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { packContainer, unpackContainer } from '../container.js';
import { cacheFolder } from './cache-folder.js';

const FORMAT = { magic: 'LXBC', newestVersion: 1, kind: 'cached bytecode' };
const OTHERS_MAY_WRITE = 0o022;

/** V8 trusts bytecode, so it must be whole, made from this script, and written by this user alone. */
function readBytecode(file: string, identity: string): Uint8Array | undefined {
  let descriptor: number | undefined;
  try {
    const { uid, mode } = fstatSync((descriptor = openSync(file, 'r')));
    if (process.getuid && (uid !== process.getuid() || mode & OTHERS_MAY_WRITE)) return undefined;
    const { meta, sections } = unpackContainer<string>(readFileSync(descriptor), FORMAT);
    return meta === identity ? (sections.bytes as Uint8Array) : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function keepBytecode(file: string, identity: string, script: Script): void {
  const draft = `${file}.${process.pid}-${Math.random()}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    const descriptor = openSync(draft, 'wx', 0o600);
    try {
      const sections = { bytes: script.createCachedData() };
      writeFileSync(descriptor, packContainer(FORMAT.magic, { version: 1, meta: identity, sections }));
      renameSync(draft, file);
    } finally {
      closeSync(descriptor);
      rmSync(draft, { force: true });
    }
  } catch {
    // Without a writable cache everything works, only slower.
  }
}

/** Runs what the build made of `name` in `folder`. Each `command` runs other code, so each has its own bytecode. */
export function start(folder: string, name: string, command?: string): void {
  // The script needs to be able to require() an ES module, which Node can from 20.19 on.
  if (!process.features.require_module) return void import(pathToFileURL(join(folder, `${name}.js`)).href);
  const filename = join(folder, `${name}.script`);
  const source = readFileSync(filename, 'latin1');
  // The first line has a hash of the rest.
  const identity = [source.slice(0, source.indexOf('\n')), filename, process.version, process.arch].join(' ');
  const file = join(cacheFolder(), 'bytecode', command ? `${name}-${command}` : name);
  const cachedData = readBytecode(file, identity);
  const script = new Script(source, { filename, cachedData });
  const isKept = cachedData !== undefined && !script.cachedDataRejected;
  // Only functions that have run are compiled, and a failed run says little of what the next will need.
  if (!isKept && command !== undefined)
    process.on('exit', (status) => status <= 1 && keepBytecode(file, identity, script));
  script.runInThisContext()(createRequire(filename), pathToFileURL(filename).href);
  // A thread is stopped without warning.
  if (!isKept && command === undefined) keepBytecode(file, identity, script);
}
