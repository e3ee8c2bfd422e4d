import { Parser } from 'htmlparser2';
import { DEEPEST_HTML } from '../limits.js';
import type { Source } from '../sources/source.js';
import type { Passages } from './passage.js';
import { stretchesOf } from './stretches.js';

export const NOT_PROSE = new Set('script style code pre kbd samp tt svg math template textarea'.split(' '));
/** These may stand inside a word; any other element ends one. */
const INLINE = new Set(
  'a abbr b bdi bdo big cite del em font i ins mark q s small span strong u wbr'.split(' '),
);

export interface HtmlReader {
  write(html: string): void;
  end(): void;
  /** The prose found since the last call, up to its last white space unless the input has ended. */
  take(): string;
  /** Set once elements nest past the limit. */
  readonly isTooDeep: boolean;
}

export function htmlReader(notProse: ReadonlySet<string> = NOT_PROSE): HtmlReader {
  let text = '';
  let hidden = 0;
  let depth = 0;
  let isEnded = false;
  const edge = (name: string, step: number): void => {
    depth += step;
    if (notProse.has(name)) hidden += step;
    if (!INLINE.has(name)) text += '\n';
  };
  const parser = new Parser(
    {
      onopentagname: (name) => edge(name, 1),
      onclosetag: (name) => edge(name, -1),
      ontext: (piece) => void (hidden === 0 && (text += piece)),
    },
    { recognizeSelfClosing: true },
  );
  return {
    write: (html) => parser.write(html),
    end() {
      parser.end();
      isEnded = true;
    },
    take() {
      const cut = isEnded ? text.length : Math.max(text.lastIndexOf(' '), text.lastIndexOf('\n')) + 1;
      const whole = text.slice(0, cut);
      text = text.slice(cut);
      return whole;
    },
    get isTooDeep() {
      return depth > DEEPEST_HTML;
    },
  };
}

export async function* readHtml(source: Source): Passages {
  const reader = htmlReader();
  for await (const { text, line } of stretchesOf(source, 'span')) {
    reader.write(text);
    if (reader.isTooDeep) return source.reject(`over ${DEEPEST_HTML} elements are open at once`, line);
    yield [{ text: reader.take() }];
  }
  reader.end();
  yield [{ text: reader.take() }];
}
