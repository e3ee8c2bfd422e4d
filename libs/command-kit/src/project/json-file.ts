// A JSON file that is checked against a schema, with the line and column of whatever is wrong.
import { InputError } from '@lexmill/io';
import { readText } from '@lexmill/io/node';
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';

/** The keywords of JSON Schema that ours uses. */
export interface Schema {
  readonly type: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly minLength?: number;
  readonly minItems?: number;
  readonly items?: Schema;
  /** No others are allowed. */
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
}

export type JsonPath = (string | number)[];

const LARGEST_FILE = 1 << 20;
const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text in double quotes',
  array: 'a list',
  object: 'an object',
  integer: 'a whole number',
};
const SYNTAX_FAULTS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'names and text go in double quotes',
  PropertyNameExpected: 'expected a name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfString: 'this text has no closing quote',
  InvalidEscapeCharacter: 'write a backslash twice',
  InvalidUnicode: 'write a backslash twice',
};

const nameOf = (path: JsonPath): string =>
  path.length === 0 ? 'the file' : `"${path.filter((step) => typeof step === 'string').join('.')}"`;

export class JsonFile {
  private readonly text: string;
  private readonly root: Node;

  /** Comments and trailing commas are allowed, as they are in editors' own settings. */
  constructor(readonly file: string) {
    this.text = readText(file);
    if (this.text.length > LARGEST_FILE) throw new InputError('is too large to be a project file', { file });
    const errors: ParseError[] = [];
    let root: Node | undefined;
    try {
      root = parseTree(this.text, errors, { allowTrailingComma: true });
    } catch (error) {
      throw error instanceof RangeError ? this.errorAtOffset(0, 'is nested too deeply') : error;
    }
    const [first] = errors;
    if (first || !root) {
      const fault = SYNTAX_FAULTS[printParseErrorCode(first.error)] ?? 'JSON cannot have this';
      throw this.errorAtOffset(first.offset, `is not valid JSON: ${fault}`);
    }
    this.root = root;
  }

  /** Undefined if it is not there. */
  valueAt(path: JsonPath): unknown {
    const node = findNodeAtLocation(this.root, path);
    return node && getNodeValue(node);
  }

  errorAt(path: JsonPath, reason: string): InputError {
    return this.errorAtOffset(findNodeAtLocation(this.root, path)?.offset ?? 0, reason);
  }

  check(schema: Schema, node = this.root, path: JsonPath = []): void {
    const refusal = (reason: string, at = node): InputError => this.errorAtOffset(at.offset, reason);
    const name = (typeof path.at(-1) === 'number' ? 'each item of ' : '') + nameOf(path);
    const types = [schema.type].flat();
    if (!types.includes(Number.isInteger(node.value) ? 'integer' : node.type))
      throw refusal(`${name} must be ${types.map((type) => TYPE_NAMES[type]).join(', or ')}`);
    if (schema.enum?.includes(node.value) === false)
      throw refusal(`${name} must be ${schema.enum.join(' or ')}`);
    const { children = [] } = node;
    if (
      node.type === 'string'
        ? schema.minLength && node.value.trim() === ''
        : node.type === 'array' && schema.minItems && children.length === 0
    )
      throw refusal(`${name} is empty; fill it in or take it out`);
    if (node.type === 'array') children.forEach((item, at) => this.check(schema.items!, item, [...path, at]));
    if (node.type !== 'object') return;
    const known = Object.keys(schema.properties!);
    const seen = new Set<string>();
    for (const [key, value] of children.map((property) => property.children!)) {
      const inner = [...path, key.value];
      if (!known.includes(key.value))
        throw refusal(
          `there is no setting ${nameOf(inner)}; there are ${known.filter((each) => each !== '$schema').join(', ')}`,
          key,
        );
      if (seen.has(key.value)) throw refusal(`${nameOf(inner)} is given twice`, key);
      seen.add(key.value);
      this.check(schema.properties![key.value], value, inner);
    }
    const missing = schema.required?.find((key) => !seen.has(key));
    if (missing) throw refusal(`${name} needs "${missing}"`);
  }

  private errorAtOffset(offset: number, reason: string): InputError {
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    return new InputError(reason, {
      file: this.file,
      line: lines.length,
      column: [...lines.at(-1)!].length + 1,
    });
  }
}
