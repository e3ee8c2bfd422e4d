// What Pandoc, site generators and note-taking programs add to Markdown, and the parser would take for prose.
// It is masked before parsing, a character for a character, so that offsets stay true.
import { OBJECT } from './prose.js';

const FRONT_MATTER = /^\ufeff?(?:(---|\+\+\+)[ \t]*\r?\n(?=\S)[^]*?\n(?:\1|\.\.\.)[ \t]*(?:\r?\n|$))?/;

const MASKED = new RegExp(
  [
    // Mathematics.
    /(?<!\\)\$\$(?:[^$`\n]|\n(?![ \t]*\r?\n)){1,9999}\$\$/,
    /(?<![\\$\w])\$[^\s$`](?:[^$`\n]*[^\s$`\\])?\$(?!\d)/,
    // Templates, attributes such as {#id .class}, and roles such as {ref}`x`.
    /\{\{[^{}`\n]*\}\}|\{%[^{}`\n]*%\}|\{:? ?(?:[#.][\w\u00c0-\uffff]|[\w-]+=)[^{}`\n]*\}|\{[\w:-]+\}(?=`)/,
    // Labels of links and notes, alerts, and the targets of [[wiki links]].
    /(?<=\])\[[^[\]`\n]+\](?![(:])|\[\^[^[\]\s`]+\](?!:)|\[![A-Za-z]+\]|\[\[[^[\]|`\n]+(?:\]\]|\|(?=[^[\]\n]*\]\]))/,
    // A target, also where brackets in the link's text have misled the parser.
    /(?<=\]\()[^()\s`<>]+(?=[) ])/,
    // Citation keys and handles, LaTeX's keys, and :emoji:.
    /(?<![\p{L}\p{N}\\])@(?:\{[^{}`\n]*\}|[\p{L}\p{N}_]+(?:[:.#$%&+?~/-][\p{L}\p{N}_]+){0,99})/u,
    /\\(?:[a-z]{0,9}(?:cite|ref)[a-z]{0,9}|label|begin|end)\{[^{}`\n]*\}|(?<![\w:]):[a-z][a-z\d_+-]*:(?![\w:])/,
    // The imports of MDX, and embedded data.
    /^import (?:[\w{}*, ]+ from )?['"][^'"`\n]*['"];?$|(?<![\w+/=])[\w+/=]{500,}/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gmu',
);
const NOTE_DEFINITION = /^\[\^[^[\]\s`]+\]:/gm;
const DIVISION = /^ {0,3}:{3,}(?: *$| *\{.*| *[\w-]+(?=[\s[{]|$))/gm;
/** Each level of quotation or list costs the parser a step for every one around it. */
const DEEP_NESTING = /^(?:[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){32}(?![ \t*-]*$)/gm;
const LINK_DEFINITION = /^ {0,3}\[([^[\]\n]+)\]:/gm;

export interface Extensions {
  /** The source, without what is not prose. */
  readonly masked: string;
  /** The `lang` of the front matter. */
  readonly language?: string;
  /** The lines of colons that open and close a division. Only an opening one has attributes. */
  readonly divisions: readonly { at: number; attributes?: Map<string, string> }[];
  /** The links' labels, as `labelOf` gives them. */
  readonly labels: ReadonlySet<string>;
}

export const labelOf = (text: string): string => text.trim().replace(/\s+/g, ' ').toLowerCase();

/** The pairs in `{.class lang=fr}`. */
export function attributesIn(braces: string): Map<string, string> {
  return new Map(
    Array.from(braces.matchAll(/\b(lang|spellcheck)=["']?([\w-]*)/g), ([, name, value]) => [name, value]),
  );
}

export function findExtensions(source: string): Extensions {
  const front = FRONT_MATTER.exec(source)![0];
  const divisions: { at: number; attributes?: Map<string, string> }[] = [];
  const body = source
    .slice(front.length)
    .replace(DIVISION, (line, at: number) => {
      divisions.push({
        at: front.length + at,
        attributes: /[^\s:]/.test(line) ? attributesIn(line) : undefined,
      });
      return `${' '.repeat(line.length - 1)}\n`;
    })
    // A note continues on indented lines, as an item of a list does.
    .replace(NOTE_DEFINITION, (label) => '-   '.padEnd(label.length, OBJECT))
    .replace(DEEP_NESTING, (marks) => OBJECT.repeat(marks.length))
    .replace(MASKED, (markup) => OBJECT.repeat(markup.length))
    // The parser knows only line feeds.
    .replaceAll('\r', ' ');
  return {
    masked: (front && `${' '.repeat(front.length - 1)}\n`) + body,
    language: /^lang(?:uage)? *[:=] *["']?([\w-]+)/m.exec(front)?.[1],
    divisions,
    labels: new Set(Array.from(body.matchAll(LINK_DEFINITION), ([, label]) => labelOf(label))),
  };
}
