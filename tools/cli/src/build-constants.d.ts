// Both are supplied by scripts/build.js.
declare const LEXMILL_VERSION: string;

/** Each file in a tool's `src/commands/`, by name. */
declare module 'lexmill:commands' {
  const commands: Record<string, () => Promise<{ command(): import('commander').Command }>>;
  export default commands;
}
