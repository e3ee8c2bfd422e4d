/** `import text from '@lexmill/datasets/he/prefixes.grammar'` gives that file's text. */
declare const text: string;
export default text;
