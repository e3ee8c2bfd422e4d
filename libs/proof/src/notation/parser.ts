// The grammar of patterns and actions. rule-file.ts deals with the lines around them.
import { InputError, type Place } from '@lexmill/io';
import { createToken, EmbeddedActionsParser, EOF, type IToken, Lexer, type TokenType } from 'chevrotain';
import type { Choice, Element, Flag, Piece, Reference, Replacement, RuleBody, Test } from './syntax-tree.js';

/** Deeper brackets are a mistake, and would overflow the stack long before they meant anything. */
const DEEPEST_NESTING = 40;
/** No sentence is longer, so this stands for "any number". */
export const UNBOUNDED = 1000;

const tokens: TokenType[] = [];

/** Chevrotain cannot analyse Unicode classes, so every pattern is matched by hand. */
function token(name: string, label: string, source: string, group?: string): TokenType {
  const expression = new RegExp(source, 'uy');
  const pattern = (text: string, offset: number): RegExpExecArray | null => {
    expression.lastIndex = offset;
    return expression.exec(text);
  };
  const type = createToken({ name, label, pattern, line_breaks: false, ...(group && { group }) });
  tokens.push(type);
  return type;
}

const WORD = String.raw`['\p{L}](?:['\p{L}\p{M}\d_]|-(?!>))*`;
token('Space', 'a space', String.raw`\s+`, Lexer.SKIPPED);
token('Comment', 'a comment', '#.*', Lexer.SKIPPED);
const Choose = token('Choose', '"->"', '->');
const Rewrite = token('Rewrite', '">>"', '>>');
const Count = token('Count', 'a count', String.raw`(?<=\])(?:\*|\{\d+,\d*\})`);
const Ref = token('Ref', 'a reference such as {1}', String.raw`\{\d+\}`);
const FlagName = token('Flag', 'a mutation flag', String.raw`/(?:\w+|\*)`);
const Feature = token(
  'Feature',
  'a feature such as Number=Sing',
  String.raw`[A-Za-z]+=(?:\w+(?:,\w+\b(?!=))*|\{\d+\})`,
);
const Affix = token('Affix', 'an affix', String.raw`\*[-'\p{L}\d]+\*?|${WORD}\*`);
const Lemma = token('Lemma', 'a lemma', `@${WORD}`);
const Name = token('Name', 'a word or class', String.raw`${WORD}|[\^$]`);
const Quoted = token('Quoted', 'a word in quotes', String.raw`"(?:[^"\\]|\\.)*"`);
const Index = token('Index', "an element's number", String.raw`\d+`);
const Drop = token('Drop', '"!="', '!=');
const And = token('And', '"&"', '&&?');
const Or = token('Or', '"|"', String.raw`\|\|?`);
const [Not, Could, Probably, Plus, Equals, Comma, Open, Close, OpenSquare, CloseSquare] = [
  ...'!?~+=,()[]',
].map((mark, index) => token(`Mark${index}`, `"${mark}"`, `[${mark.replace(']', '\\]')}]`));

const columnOf = (found: IToken): number => found.startOffset + 1;
const unquoted = ({ image }: IToken): string => image.slice(1, -1).replace(/\\(.)/gu, '$1');
const flagOf = (found: IToken): Flag => ({ name: found.image.slice(1), column: columnOf(found) });
const referenceOf = (found: IToken): Reference => ({
  element: Number(/\d+/.exec(found.image)?.[0]),
  column: columnOf(found),
});
const joined = (type: 'and' | 'or', operands: Test[]): Test =>
  operands.length === 1 ? operands[0] : { type, operands };

const shown = (found: IToken): string =>
  found.tokenType === EOF ? 'the end of the line' : `"${found.image}"`;
function expectation(starts: TokenType[][], found: IToken): string {
  return `expected ${[...new Set(starts.map(([first]) => first.LABEL))].join(' or ')}, but found ${shown(found)}`;
}

class RuleParser extends EmbeddedActionsParser {
  constructor() {
    super(tokens, {
      maxLookahead: 1,
      errorMessageProvider: {
        buildMismatchTokenMessage: ({ expected, actual }) => expectation([[expected]], actual),
        buildNotAllInputParsedMessage: ({ firstRedundant }) =>
          `did not expect ${shown(firstRedundant)} here; words are joined by "+" and tests by "&" or "|"`,
        buildNoViableAltMessage: ({ expectedPathsPerAlt, actual }) =>
          expectation(expectedPathsPerAlt.flat(), actual[0]),
        buildEarlyExitMessage: ({ expectedIterationPaths, actual }) =>
          expectation(expectedIterationPaths, actual[0]),
      },
    });
    this.performSelfAnalysis();
  }

  readonly body = this.RULE('body', (): RuleBody => {
    const pattern = this.SUBRULE(this.pattern);
    const choices: Choice[] = [];
    const rewrites: Replacement[][] = [];
    this.OPTION(() => {
      this.CONSUME(Choose);
      this.AT_LEAST_ONE_SEP({ SEP: Comma, DEF: () => choices.push(this.SUBRULE(this.choice)) });
    });
    this.MANY(() => {
      this.CONSUME(Rewrite);
      const replacements: Replacement[] = [];
      this.AT_LEAST_ONE_SEP2({ SEP: Comma, DEF: () => replacements.push(this.SUBRULE(this.replacement)) });
      rewrites.push(replacements);
    });
    return { pattern, choices, rewrites };
  });

  readonly pattern = this.RULE('pattern', (): Element[] => {
    const elements: Element[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: Plus, DEF: () => elements.push(this.SUBRULE(this.element)) });
    return elements;
  });

  private readonly element = this.RULE('element', (): Element => {
    let [min, max] = [1, 1];
    const repeated = (): Test => {
      this.CONSUME(OpenSquare);
      const inner = this.SUBRULE2(this.test);
      this.CONSUME(CloseSquare);
      const count = this.OPTION(() => this.CONSUME(Count).image) ?? '{0,1}';
      const [, least = '0', most = ''] = /(\d+),(\d*)/.exec(count) ?? [];
      [min, max] = [Number(least), most ? Number(most) : UNBOUNDED];
      return inner;
    };
    const test = this.OR([{ ALT: () => this.SUBRULE(this.test) }, { ALT: repeated }]);
    const flags: Flag[] = [];
    this.MANY(() => flags.push(flagOf(this.CONSUME(FlagName))));
    return { test, min, max, flags };
  });

  /** "|" binds tighter than "&", so that `nm|npl & ll*` reads as it looks. */
  readonly test = this.RULE('test', (): Test => {
    const all: Test[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: And, DEF: () => all.push(this.SUBRULE(this.alternatives)) });
    return joined('and', all);
  });

  private readonly alternatives = this.RULE('alternatives', (): Test => {
    const any: Test[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: Or, DEF: () => any.push(this.SUBRULE(this.term)) });
    return joined('or', any);
  });

  private readonly term = this.RULE('term', (): Test => {
    const isNegated = this.OPTION(() => this.CONSUME(Not));
    let operand = this.SUBRULE(this.atom);
    this.OPTION2(() =>
      this.OR([
        { ALT: () => (this.CONSUME(Could), (operand = { type: 'could', operand })) },
        { ALT: () => (this.CONSUME(Probably), (operand = { type: 'probably', operand })) },
      ]),
    );
    return isNegated ? { type: 'not', operand } : operand;
  });

  private readonly atom = this.RULE('atom', (): Test => {
    const name = (found: IToken): Test => ({ type: 'name', text: found.image, column: columnOf(found) });
    const feature = ([name, value]: string[]): Test => ({ type: 'feature', name, value });
    const group = (): Test => {
      this.CONSUME(Open);
      const inner = this.SUBRULE(this.test);
      this.CONSUME(Close);
      return inner;
    };
    return this.OR<Test>([
      { ALT: () => name(this.CONSUME(Name)) },
      { ALT: () => ({ type: 'exact', text: unquoted(this.CONSUME(Quoted)) }) },
      { ALT: () => ({ type: 'lemma', text: this.CONSUME(Lemma).image.slice(1) }) },
      { ALT: () => ({ type: 'affix', text: this.CONSUME(Affix).image }) },
      { ALT: () => feature(this.CONSUME(Feature).image.split('=')) },
      { ALT: group },
    ]);
  });

  private readonly choice = this.RULE('choice', (): Choice => {
    const target = referenceOf(this.CONSUME(Index));
    const keep = this.OR([{ ALT: () => !!this.CONSUME(Equals) }, { ALT: () => !this.CONSUME(Drop) }]);
    return { target, keep, test: this.SUBRULE(this.test) };
  });

  private readonly replacement = this.RULE('replacement', (): Replacement => {
    const target = referenceOf(this.CONSUME(Ref));
    const pieces = this.OPTION(() => {
      const list: Piece[] = [];
      this.CONSUME(Equals);
      this.AT_LEAST_ONE(() => list.push(this.SUBRULE(this.piece)));
      return list;
    });
    return { target, pieces };
  });

  private readonly piece = this.RULE('piece', (): Piece => {
    const source = this.OR<Piece['source']>([
      { ALT: () => ({ text: this.CONSUME(Name).image }) },
      { ALT: () => ({ text: unquoted(this.CONSUME(Quoted)) }) },
      { ALT: () => ({ lemma: this.CONSUME(Lemma).image.slice(1) }) },
      { ALT: () => referenceOf(this.CONSUME(Ref)) },
    ]);
    const features: [string, string | Reference][] = [];
    const feature = (): void => {
      const found = this.CONSUME(Feature);
      const [name, value = ''] = found.image.split('=');
      features.push([name, value.startsWith('{') ? referenceOf(found) : value]);
    };
    this.OPTION(() => {
      this.CONSUME(Open);
      this.AT_LEAST_ONE_SEP({ SEP: Comma, DEF: feature });
      this.CONSUME(Close);
    });
    return { source, features, flag: this.OPTION2(() => flagOf(this.CONSUME(FlagName))) };
  });
}

const lexer = new Lexer(tokens, { positionTracking: 'onlyOffset', safeMode: true });
const parser = new RuleParser();

interface Parsed {
  body: RuleBody;
  pattern: Element[];
  test: Test;
}

/** Parses `line` from the offset `from` on. Columns, in errors and in the tree, are those of the whole line. */
export function parse<Part extends keyof Parsed>(
  part: Part,
  line: string,
  from: number,
  place: Place,
): Parsed[Part] {
  const fail = (reason: string, offset: number): never => {
    const column = [...line.slice(0, Number.isNaN(offset) ? undefined : offset)].length + 1;
    throw new InputError(reason, { ...place, column });
  };
  const lexed = lexer.tokenize(' '.repeat(from) + line.slice(from));
  for (const { offset } of lexed.errors) {
    const mark = String.fromCodePoint(line.codePointAt(offset)!);
    fail(
      mark === '"' ? 'this quote is never closed' : `"${mark}" means nothing here; put it in quotes`,
      offset,
    );
  }
  let depth = 0;
  for (const { tokenType, startOffset } of lexed.tokens) {
    depth += Number(tokenType === Open) - Number(tokenType === Close);
    if (depth > DEEPEST_NESTING) fail('brackets are nested too deeply', startOffset);
  }
  parser.input = lexed.tokens;
  const result = parser[part]();
  for (const error of parser.errors) fail(error.message, error.token.startOffset);
  return result as Parsed[Part];
}
