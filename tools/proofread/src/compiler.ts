let isSet = false;

/**
 * For a run whose hot loops are in WebAssembly, and whose JavaScript is many functions that are each a little
 * hot. With inlining, V8 spends half as long compiling those as running them, and gains nothing. It sets a flag
 * of the whole process, so only a command may call it.
 */
export async function compileWithoutInlining(): Promise<void> {
  if (isSet) return;
  isSet = true;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--no-turbo-inlining');
  // The bytecode that is cached at exit is only valid with the flags that the next run starts with.
  process.prependOnceListener('exit', () => setFlagsFromString('--turbo-inlining'));
}
