// Any program that speaks the ispell pipe, as a checker. It is started for each list of words and its input
// is then closed, so it works through filters that never flush, and nothing is left running.
import { InputError } from '@lexmill/io';
import { contentHash } from '@lexmill/io/node';
import { LANGUAGE_CODES } from '@lexmill/languages';
import { spawn } from 'node:child_process';
import type { Dictionary, OpenOptions } from './dictionary.js';

const DEFAULT_TIMEOUT_SECONDS = 30;
/** Checkers cut longer lines and then answer twice. */
const LONGEST_WORD = 500;
/** How much of a sentence is sent on either side of a word. */
const CONTEXT_LENGTH = 150;
const REPLY = /^(?:[*+-](?: .*)?|# .*|[&?] \S+ \d+ \d+:(.*))$/;
const ALEF = 0x5d0;
const ALEF_IN_ISO_8859_8 = 0xe0;

interface Answer {
  readonly isAccepted: boolean;
  readonly suggestions: string[];
}

interface Program {
  readonly spec: string;
  readonly command: string;
  /** Hspell speaks nothing but ISO-8859-8. */
  readonly isHspell: boolean;
  readonly timeoutSeconds: number;
}

function encode(text: string, { isHspell }: Program): Buffer {
  if (!isHspell) return Buffer.from(text);
  const toByte = (letter: string): string =>
    String.fromCharCode(letter.charCodeAt(0) - ALEF + ALEF_IN_ISO_8859_8);
  return Buffer.from(text.replace(/[א-ת]/g, toByte), 'latin1');
}

/** Checkers take their encoding from the locale. */
function utf8Environment(): NodeJS.ProcessEnv {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  return /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '')
    ? process.env
    : { ...process.env, LC_ALL: 'C.UTF-8' };
}

function outputOf(program: Program, input: Buffer): Promise<string> {
  const { spec, command, timeoutSeconds } = program;
  // In a group of its own, so that a whole pipeline can be stopped.
  const detached = process.platform !== 'win32';
  const child = spawn(command, { shell: true, detached, env: utf8Environment() });
  const output: Buffer[] = [];
  let room = (1 << 20) + input.length * 200;
  let complaint = '';
  function stop(): void {
    try {
      process.kill(detached ? -child.pid! : child.pid!, 'SIGKILL');
    } catch {
      // It has already gone.
    }
  }
  return new Promise<string>((resolve, reject) => {
    const fail = (reason: string): void => reject(new InputError(reason, { file: spec }));
    const timer = setTimeout(() => {
      stop();
      fail(
        `gave no answer for ${timeoutSeconds} s; check that it speaks the ispell pipe (-a), or raise --timeout`,
      );
    }, timeoutSeconds * 1000);
    process.once('exit', stop);
    child.stdout.on('data', (bytes: Buffer) => {
      output.push(bytes);
      timer.refresh();
      if ((room -= bytes.length) > 0) return;
      stop();
      fail('writes far more than answers; check that it speaks the ispell pipe (-a)');
    });
    child.stderr.on('data', (bytes: Buffer) => (complaint ||= bytes.toString().trim().split('\n')[0]));
    child.on('error', (error) => fail(`could not be started (${error.message})`));
    child.on('close', (status, signal) => {
      clearTimeout(timer);
      process.off('exit', stop);
      if (status === 0)
        resolve(new TextDecoder(program.isHspell ? 'iso-8859-8' : 'utf-8').decode(Buffer.concat(output)));
      else
        fail(
          `${signal ? `was killed by ${signal}` : `ended with status ${status}`}${complaint && ` (${complaint})`}`,
        );
    });
    // A checker that dies early is reported by its status or its missing answers.
    child.stdin.on('error', () => {}).end(input);
  });
}

/** The banner, and for each word the lines of its reply. */
async function converse(program: Program, words: readonly string[]): Promise<[string, string[][]]> {
  const output = await outputOf(program, encode(words.map((word) => `^${word}\n`).join(''), program));
  const [banner, ...lines] = output.replace(/\r?\n$/, '').split(/\r?\n/);
  const broken = (reason: string): InputError => new InputError(reason, { file: program.spec });
  if (!banner.startsWith('@(#)')) throw broken('printed no ispell banner; start the checker with -a');
  const replies: string[][] = [[]];
  for (const line of lines) {
    if (line === '') replies.push([]);
    else if (REPLY.test(line)) replies[replies.length - 1].push(line);
    else throw broken(`answered "${line.slice(0, 60)}", which is not in the ispell protocol`);
  }
  if (replies.pop()!.length > 0 || replies.length !== words.length) {
    throw broken(`gave ${replies.length} answers for ${words.length} words`);
  }
  if (words.length >= 20 && replies.filter((reply) => reply.length === 0).length > words.length * 0.9) {
    throw broken('sees no words in what it is sent; it must read UTF-8 and know this script');
  }
  return [banner, replies];
}

/** A checker may cut a word into several and answer for each; then all must be right. */
function answerFrom(reply: readonly string[]): Answer {
  const misses = reply.filter((line) => /^[#&?]/.test(line));
  const offered = misses.length === 1 && REPLY.exec(misses[0])?.[1]?.trim();
  return { isAccepted: misses.length === 0, suggestions: offered ? offered.split(', ') : [] };
}

async function ask(program: Program, words: readonly string[]): Promise<Answer[]> {
  const unsendable = program.isHspell ? /[^ -~א-ת]/ : /\p{Cc}/u;
  const canSend = (word: string): boolean => word.length <= LONGEST_WORD && !unsendable.test(word);
  const [, replies] = await converse(program, words.filter(canSend));
  let next = 0;
  return words.map((word) =>
    canSend(word) ? answerFrom(replies[next++]) : { isAccepted: false, suggestions: [] },
  );
}

type Sentences = Parameters<NonNullable<Dictionary['suggestAll']>>[1];

/** Sends each word that has a sentence inside it. A word that the checker does not pick out there is sent alone. */
async function suggestions(
  program: Program,
  words: readonly string[],
  sentences: Sentences = [],
): Promise<string[][]> {
  const sendable = (text: string): string => text.replace(program.isHspell ? /[^ -~א-ת]/g : /\p{Cc}/gu, ' ');
  const questions = words.flatMap((word, index) => {
    const sentence = sentences[index];
    if (!sentence || word.length > CONTEXT_LENGTH) return [];
    const before = sentence.before.slice(-CONTEXT_LENGTH);
    const line = sendable(before + word + sentence.after.slice(0, CONTEXT_LENGTH));
    // Checkers count offsets in different units, but agree on which occurrence is which.
    const earlier = before.split(/[^\p{L}\p{M}']+/u).filter((other) => other === word).length;
    return { index, line, earlier };
  });
  const lists: string[][] = [];
  const lines = questions.map(({ line }) => line);
  const [, replies] = lines.length > 0 ? await converse(program, lines) : ['', []];
  questions.forEach(({ index, earlier }, at) => {
    const miss = replies[at].filter((line) => /^[#&?]/.test(line) && line.split(' ')[1] === words[index])[
      earlier
    ];
    if (miss) lists[index] = answerFrom([miss]).suggestions;
  });
  const rest = [...new Set(words.filter((_, index) => !lists[index]))];
  const answers = rest.length > 0 ? await ask(program, rest) : [];
  const alone = new Map(rest.map((word, at) => [word, answers[at].suggestions]));
  return words.map((word, index) => lists[index] ?? alone.get(word));
}

export async function openPipe(spec: string, command: string, options: OpenOptions): Promise<Dictionary> {
  if (command.trim() === '')
    throw new InputError('give a command after pipe:, such as "pipe:aspell -a -l he"');
  const isHspell = /^\s*(?:\S*\/)?hspell\s[^|]*$/.test(command);
  const program = {
    spec,
    command,
    isHspell,
    timeoutSeconds: options.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
  };
  // A wrong command should fail now, not after the corpus is counted.
  const [banner] = await converse(program, []);
  return {
    spec,
    fingerprint: contentHash(command, banner),
    languages: isHspell ? ['he'] : languagesNamedIn(command),
    alphabet: '',
    checkAll: async (words) => (await ask(program, words)).map((answer) => answer.isAccepted),
    suggestAll: (words, sentences) => suggestions(program, words, sentences),
  };
}

/** The first of our languages that a command's flags ask for, as in `aspell -a -l en_US`. */
function languagesNamedIn(command: string): string[] {
  const named = command.match(/(?<=\s(?:-[ld] ?|--lang=))[a-z]+/g) ?? [];
  return named.filter((code) => LANGUAGE_CODES.includes(code)).slice(0, 1);
}
