// Reads a rule file, line by line, into statements. docs/rules.md describes the notation.
import { InputError, type Place } from '@lexmill/io';
import { fieldsOf, Template } from './family.js';
import { parse } from './parser.js';
import type { ChoiceStatement, Example, ListName, RuleStatement, Side, Statement } from './syntax-tree.js';

const NOTATION_VERSION = 2;
const RULE_HEAD = /^\s*(?:(sure|style) )?(rule|family|for)\s+([^\s:]+)\s*:|^\s*allow\s+([^\s:]+)\s*:/u;
const CHOICE_HEAD = /^\s*choose\s+([^\s:]+)\s*:/u;
const CUE_HEAD = /^\s*(before|itself|after)\s+([-+]?\d+(?:\.\d+)?)\s*:/u;
const MARGINS_HEAD = /^\s*margins\s+(never|\d+(?:\.\d+)?)\s+(never|\d+(?:\.\d+)?)\s*:/u;
const DEFINITION_HEAD = /^\s*(define|phrase|mutation)\s+([\p{L}\d_-]+)\s*=/u;
const ATTRIBUTE = /^\s*(example|wrong|right|[a-z]{2,3}):\s*(.*)$/su;
const CORRECTION = /\[([^[\]>]*)>([^[\]>]*)\]/g;

const SHAPES: Readonly<Record<string, string>> = {
  rule: 'rule NAME: PATTERN',
  sure: 'sure rule NAME: PATTERN',
  allow: 'allow NAME: PATTERN',
  define: 'define NAME = TEST',
  phrase: 'phrase NAME = PATTERN',
  mutation: 'mutation NAME = MUTATION… unless AFFIX…',
  guess: 'guess AFFIX… = POS Feature=Value…',
};

/** The words of a line that holds no pattern, without its comment. */
const wordsOf = (text: string): string[] => text.replace(/#.*/s, '').split(/\s+/).filter(Boolean);

type RuleHead = Pick<RuleStatement, 'name' | 'force' | 'isStyle' | 'family'>;

interface Family {
  readonly head: RuleHead;
  readonly place: Place;
  readonly template: Template;
  readonly messages: Record<string, string>;
  /** Those that stand before its first row, which takes them. */
  readonly examples: Example[];
  rows: number;
}

class RuleFileReader {
  readonly statements: Statement[] = [];
  /** What rules say unless they have messages of their own. */
  private sharedMessages: Record<string, string> = {};
  /** Where the `en:` and `cy:` lines, and the examples, that follow are to go. */
  private messages?: Record<string, string>;
  private examples?: Example[];
  private wrong?: { text: string; place: Place };
  /** What the rows or cues that follow belong to. */
  private family?: Family;
  private choice?: ChoiceStatement;

  read(line: string, place: Place): void {
    const attribute = ATTRIBUTE.exec(line);
    if (attribute) return this.readAttribute(attribute[1], attribute[2].trim(), place);
    this.finishRule();
    const [keyword, ...items] = wordsOf(line);
    const head = RULE_HEAD.exec(line);
    const definition = DEFINITION_HEAD.exec(line);
    if (head?.[2] !== 'for') this.finishFamily();
    if (this.readChoice(line, place)) return;
    if (head) this.readNamed(head, line, place);
    else if (definition) this.readDefinition(definition, line, place);
    else if (!this.readDeclaration(keyword, items, place)) {
      if (Object.hasOwn(SHAPES, keyword)) {
        throw new InputError(`expected "${SHAPES[keyword]}"`, { ...place, column: line.search(/\S/) + 1 });
      }
      const name = `${place.file?.replace(/.*[\\/]/, '') ?? 'line'}:${place.line}`;
      this.readRule({ name, force: 'plain' }, line, 0, place);
    }
  }

  finishRule(): void {
    if (this.wrong) throw new InputError('a "wrong:" example needs a "right:" after it', this.wrong.place);
    this.messages = this.examples = undefined;
  }

  finishFamily(): void {
    if (this.family?.rows === 0)
      throw new InputError('a family needs rows, such as "for NAME: VALUE"', {
        ...this.family.place,
        column: 1,
      });
    this.family = undefined;
  }

  private readNamed([start, mark, keyword, name, allowed]: string[], line: string, place: Place): void {
    const force = allowed ? 'allow' : mark === 'sure' ? 'sure' : 'plain';
    const head: RuleHead = { name: allowed ?? name, force, ...(mark === 'style' && { isStyle: true }) };
    const rest = line.slice(start.length);
    if (keyword === 'for') return this.readRow(head, rest, place);
    if (keyword !== 'family') return this.readRule(head, line, start.length, place);
    const [messages, examples] = [(this.messages = { ...this.sharedMessages }), (this.examples = [])];
    this.family = { head, place, template: new Template(rest, place), messages, examples, rows: 0 };
  }

  private readRow(own: RuleHead, values: string, place: Place): void {
    const { family } = this;
    if (!family) throw new InputError('"for" belongs under a family', { ...place, column: 1 });
    const force = own.force === 'sure' ? 'sure' : family.head.force;
    const head: RuleHead = { ...family.head, ...own, force, family: family.head.name };
    this.readRule(head, family.template.filledWith(values, place), 0, place);
    Object.assign(this.messages!, family.messages);
    if (family.rows++ === 0) this.examples!.push(...family.examples);
  }

  private readRule(head: RuleHead, line: string, from: number, place: Place): void {
    const messages = (this.messages = { ...this.sharedMessages });
    const examples: Example[] = (this.examples = []);
    const body = parse('body', line, from, place);
    this.statements.push({ type: 'rule', place, ...head, messages, examples, ...body });
  }

  /** Whether the line opens a choice, or is one of its margins or cues. */
  private readChoice(line: string, place: Place): boolean {
    const head = CHOICE_HEAD.exec(line);
    if (head) {
      const [words, ...options] = fieldsOf(line.slice(head[0].length)).map((field) =>
        parse('test', field, 0, place),
      );
      this.choice = { type: 'choice', name: head[1], words, options, margins: [], cues: [] };
      this.statements.push({ ...this.choice, place });
      return true;
    }
    const cue = CUE_HEAD.exec(line);
    const part = cue ?? MARGINS_HEAD.exec(line);
    if (!part) {
      this.choice = undefined;
      return false;
    }
    if (!this.choice) throw new InputError('this line belongs under "choose"', { ...place, column: 1 });
    const pattern = parse('pattern', line, part[0].length, place);
    if (cue) this.choice.cues.push({ place, side: cue[1] as Side, weight: Number(cue[2]), pattern });
    else {
      const least = part.slice(1).map((margin) => (margin === 'never' ? null : Number(margin)));
      this.choice.margins.push({ place, least, pattern });
    }
    return true;
  }

  private readDefinition([head, keyword, name]: string[], line: string, place: Place): void {
    if (keyword === 'define') {
      this.statements.push({ type: 'define', place, name, test: parse('test', line, head.length, place) });
    } else if (keyword === 'phrase') {
      this.statements.push({
        type: 'phrase',
        place,
        name,
        pattern: parse('pattern', line, head.length, place),
      });
    } else {
      const words = wordsOf(line.slice(head.length));
      const split = words.includes('unless') ? words.indexOf('unless') : words.length;
      const [tries, unless] = [words.slice(0, split), words.slice(split + 1)];
      this.statements.push({ type: 'mutation', place, name, tries, unless });
    }
  }

  private readDeclaration(keyword: string, items: string[], place: Place): boolean {
    if (['letters', 'clitics', 'abbreviations', 'disable'].includes(keyword)) {
      this.statements.push({ type: 'list', place, name: keyword as ListName, items });
    } else if (keyword === 'guess' && items.indexOf('=') > 0 && items.at(-1) !== '=') {
      const [pos, ...pairs] = items.slice(items.indexOf('=') + 1);
      const features = pairs.map((pair) => pair.split('='));
      if (features.some((pair) => pair.length !== 2)) return false;
      this.statements.push({
        type: 'guess',
        place,
        affixes: items.slice(0, items.indexOf('=')),
        pos,
        features,
      });
    } else if (keyword === 'notation' && /^\d+$/.test(items.join(' '))) {
      if (Number(items[0]) > NOTATION_VERSION) {
        throw new InputError(`notation ${items[0]} needs a newer lexmill`, { ...place, column: 1 });
      }
    } else if (items.length > 0) return false;
    else if (keyword === 'pass') this.statements.push({ type: 'pass', place });
    else if (keyword === 'messages') this.messages = this.sharedMessages = {};
    else if (keyword === 'spelling') {
      this.statements.push({ type: 'spelling', place, messages: (this.messages = {}) });
    } else return false;
    return true;
  }

  private readAttribute(name: string, text: string, at: Place): void {
    const place = { ...at, column: 1 };
    const isExample = name.length > 3;
    if (!(isExample ? this.examples : this.messages)) {
      throw new InputError(`"${name}:" belongs under a rule${isExample ? '' : ' or "messages"'}`, place);
    }
    if (text === '') throw new InputError(`"${name}:" has no text`, place);
    if (!isExample) {
      this.messages![name] = text;
      return;
    }
    const line = at.line!;
    if (this.wrong && name !== 'right') this.finishRule();
    if (name === 'wrong') this.wrong = { text, place };
    else if (name === 'right') {
      this.examples!.push({ line, wrong: this.wrong?.text, right: text });
      this.wrong = undefined;
    } else {
      const side = (index: 0 | 1): string =>
        text.replace(CORRECTION, (_, ...sides: string[]) => sides[index].trim());
      if (side(0) === text) throw new InputError('mark the correction, as in "i [Bangor > Fangor]"', place);
      this.examples!.push({ line, wrong: side(0), right: side(1) });
    }
  }
}

/** Throws an InputError with the line and column of the first syntax error. */
export function parseRules(text: string, file?: string): Statement[] {
  const reader = new RuleFileReader();
  const lines = text.normalize('NFC').split(/\r\n?|\n/);
  for (const [index, line] of lines.entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    // A word processor curls the apostrophes in patterns; in messages they are meant.
    reader.read(ATTRIBUTE.test(line) ? line : line.replaceAll('’', "'"), { file, line: index + 1 });
  }
  reader.finishRule();
  reader.finishFamily();
  return reader.statements;
}
