// The package's main script cannot be bundled.
import {
  findNodeAtLocation,
  getNodeValue,
  type JSONPath,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser/lib/esm/main.js';
import schema from '../../ngx-rive.schema.json';

/** As much of JSON Schema as the config's uses. A `title` says in words what a value may be. */
interface Rule {
  readonly $ref?: string;
  readonly title?: string;
  readonly type?: string;
  readonly const?: unknown;
  readonly pattern?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly anyOf?: readonly Rule[];
  readonly items?: Rule;
  readonly properties?: Readonly<Record<string, Rule>>;
  readonly additionalProperties?: Rule | boolean;
}

const USE_SLASHES = 'Write a path with / in place of \\.';

const SYNTAX_CURES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'Keys and text need straight double quotes.',
  InvalidEscapeCharacter: USE_SLASHES,
  InvalidUnicode: USE_SLASHES,
  InvalidCharacter: 'Close the text with " before the line ends.',
  UnexpectedEndOfString: 'Close the text with " before the line ends.',
  CommaExpected: 'Put a comma before this.',
  ColonExpected: 'Put a colon after the key.',
  CloseBraceExpected: 'A } is missing.',
  CloseBracketExpected: 'A ] is missing.',
  PropertyNameExpected: 'A key in double quotes is missing.',
  ValueExpected: 'A value is missing.',
  EndOfFileExpected: 'Nothing may follow the last }.',
};

/** A config's text, which may have comments and trailing commas. Its messages name a line and a column. */
export class ConfigText {
  private readonly tree: Node;

  /** Throws, with every fault, if the text is no JSON or breaks the schema. */
  constructor(
    private readonly text: string,
    private readonly label: string,
  ) {
    const errors: ParseError[] = [];
    this.tree = parseTree(text, errors, { allowTrailingComma: true })!;
    if (errors.length > 0) {
      const cure = SYNTAX_CURES[printParseErrorCode(errors[0].error)] ?? '';
      throw new Error(`${this.placeAt(errors[0].offset)}: This is not JSON. ${cure}`.trim());
    }
    const faults = this.check(this.tree, schema, 'The config');
    if (faults.length > 0) {
      throw new Error(faults.join('\n'));
    }
  }

  get value(): unknown {
    return getNodeValue(this.tree);
  }

  /** Where a key is written, for the start of a message. */
  placeOf(...path: JSONPath): string {
    return this.placeAt(findNodeAtLocation(this.tree, path)?.parent?.offset ?? 0);
  }

  private placeAt(offset: number): string {
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    return `${this.label}:${lines.length}:${lines.at(-1)!.length + 1}`;
  }

  private check(node: Node, given: Rule, owner: string): string[] {
    const rule = resolve(given);
    const match = (rule.anyOf ?? [rule]).map(resolve).find((each) => fits(node, each));
    if (!match) {
      const found = node.children
        ? { object: 'an object', array: 'a list' }[node.type as 'object' | 'array']
        : JSON.stringify(node.value);
      // In "src\rive-types.ts", JSON reads a line end.
      const cure = /\p{Cc}/u.test(node.value) ? ` ${USE_SLASHES}` : '';
      return [`${this.placeAt(node.offset)}: ${owner} takes ${rule.title}, not ${found}.${cure}`];
    }
    const { items, additionalProperties } = match;
    if (items) {
      return node.children!.flatMap((item) => this.check(item, items, `Each item of ${owner}`));
    }
    return additionalProperties === undefined ? [] : this.checkKeys(node, match);
  }

  private checkKeys(node: Node, { properties = {}, additionalProperties }: Rule): string[] {
    const entries = node.children!.map(({ children }) => children as [key: Node, value: Node]);
    return entries.flatMap(([{ value: key, offset }, value], index) => {
      if (entries.findIndex(([other]) => other.value === key) < index) {
        return `${this.placeAt(offset)}: "${key}" is written twice. Join the two.`;
      }
      const rule = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      const known = Object.keys(properties).filter((name) => name !== '$schema');
      return typeof rule === 'object'
        ? this.check(value, rule, `"${key}"`)
        : `${this.placeAt(offset)}: There is no key "${key}" here. Use one of: ${known.join(', ')}.`;
    });
  }
}

function resolve(rule: Rule): Rule {
  const definitions: Record<string, Rule> = schema.definitions;
  return rule.$ref ? definitions[rule.$ref.split('/').at(-1)!] : rule;
}

/** Whether a value is of a rule's kind, whatever it holds inside. */
function fits({ type, value }: Node, rule: Rule): boolean {
  if ('const' in rule) {
    return value === rule.const;
  }
  const { pattern = '', minimum = -Infinity, maximum = Infinity } = rule;
  return (
    (rule.type === 'integer' ? Number.isInteger(value) : type === rule.type) &&
    (type !== 'string' || new RegExp(pattern).test(value)) &&
    (type !== 'number' || (value >= minimum && value <= maximum))
  );
}
