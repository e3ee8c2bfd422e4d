// Where the work is hundreds of functions that are each a little hot, V8 spends a quarter of the run compiling
// them into one another, on the cores that the job needs, and gains less than that.

/** For each limit: its flags, and those that restore V8's defaults. */
const FLAGS = {
  /** For a run whose hot loops are in WebAssembly. */
  none: ['--no-turbo-inlining', '--turbo-inlining'],
  small: [
    '--max-inlined-bytecode-size=60 --max-inlined-bytecode-size-cumulative=300',
    '--max-inlined-bytecode-size=460 --max-inlined-bytecode-size-cumulative=920',
  ],
};

let isLimited = false;

/** Says which functions V8 may inline. That holds for the whole process, so only a command may call it. */
export async function limitInlining(limit: keyof typeof FLAGS): Promise<void> {
  if (isLimited) return;
  isLimited = true;
  const { setFlagsFromString } = await import('node:v8');
  const [limited, usual] = FLAGS[limit];
  setFlagsFromString(limited);
  // The bytecode that is cached at exit is only valid with the flags that the next run starts with.
  process.prependOnceListener('exit', () => setFlagsFromString(usual));
}
