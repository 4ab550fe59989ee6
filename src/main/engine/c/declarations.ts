/** Reads declarations, and notes the types and functions that they define. */
import { ExpressionReader } from './expressions';
import type {
  CDefinitions,
  CEnumerator,
  CLayer,
  CListItem,
  CRecord,
  CType,
  CVariable,
} from './syntax';
import { TokenStream } from './token-stream';
import type { CToken } from './tokens';
import {
  addBasicWord,
  BASIC_TYPES,
  isFreeName,
  isTypeWord,
  pastTemplate,
  pastTypeName,
  QUALIFIERS,
  readNamedType,
  TAGS,
} from './type-names';

interface Specifiers {
  type: CType;
  words: Set<string>;
}

/** Outside any function, in a function, or in the class of that name. */
type Place = 'file' | 'block' | { owner: string; record: CRecord };

const ATTRIBUTE = /^(__attribute__|__declspec|alignas|noexcept|throw|__asm__)$/;
/** Before a declaration, such a name is a macro from a header, as `EXPORT` is. */
const MACRO_NAME = /^_*[A-Z][A-Z\d_]*$/;

/** Adds what the tokens of a file define. */
export function readDefinitions(tokens: readonly CToken[], definitions: CDefinitions): void {
  const stream = new TokenStream(tokens);
  const reader = new DeclarationReader(stream, definitions);
  while (!stream.isAtEnd) {
    for (const variable of reader.readMember('file')) definitions.variables.push(variable);
  }
}

export class DeclarationReader {
  readonly expressions: ExpressionReader;

  constructor(
    private readonly stream: TokenStream,
    private readonly definitions: CDefinitions,
  ) {
    const { typedefs, records } = definitions;
    this.expressions = new ExpressionReader(stream, (it) => typedefs.has(it) || records.has(it));
  }

  /** Whether the statement that starts here is a declaration. */
  startsDeclaration(): boolean {
    const { stream } = this;
    if (isTypeWord(stream.peek().text)) return !stream.at('(', 1) || stream.at('*', 2);
    let ahead = pastTypeName(stream);
    if (ahead === 0) return false;
    while (/^([*&]|const)$/.test(stream.peek(ahead).text)) ahead++;
    if (!isFreeName(stream, ahead)) return false;
    return /^[=;,[({:]$/.test(stream.peek(ahead + 1).text) || isFreeName(stream, ahead + 1);
  }

  /** Reads one thing of a file or a class, and always gets on. Namespaces are seen through. */
  readMember(place: Place): CVariable[] {
    const { stream } = this;
    const from = stream.index;
    if (stream.at('namespace') || (stream.at('extern') && stream.peek(1).type === 'string')) {
      stream.next();
      while (stream.peek().type === 'string' || isFreeName(stream) || stream.at('::')) {
        if (stream.next().type === 'string') break;
      }
      stream.take('{');
    } else if (/^(public|private|protected)$/.test(stream.peek().text)) {
      stream.index += 2;
    } else if (stream.take('template')) {
      stream.index += pastTemplate(stream, 0) ?? 0;
    } else if (!stream.take(';') && !stream.take('}')) {
      const variables = this.read(place);
      const hasEnded = stream.index > from && (stream.at('}', -1) || stream.at(')', -1));
      if (!stream.take(';') && !hasEnded) this.skipRest();
      if (stream.index === from) stream.next();
      return variables;
    }
    return [];
  }

  /** Up to its `;`. */
  read(place: Place): CVariable[] {
    const { stream, definitions } = this;
    const isAlias = stream.at('using') && stream.at('=', 2);
    if (isAlias) {
      const name = stream.peek(1).text;
      stream.index += 3;
      definitions.typedefs.set(name, this.readVariable(this.readSpecifiers()).type);
      return [];
    }
    const specifiers = this.readSpecifiers();
    const variables: CVariable[] = [];
    do {
      const variable = this.readVariable(specifiers);
      const owner = stream.at('::', -2) ? stream.peek(-3).text : undefined;
      if (stream.at('(') && place !== 'block' && !this.startsValues()) {
        this.readFunction(variable, owner, place);
        return variables;
      }
      if (!variable.token.text) break;
      this.readValue(variable, place);
      if (specifiers.words.has('typedef'))
        definitions.typedefs.set(variable.token.text, variable.type);
      else variables.push(variable);
    } while (stream.take(','));
    return variables;
  }

  private startsValues(): boolean {
    const { type, text } = this.stream.peek(1);
    return (type !== 'name' && type !== 'symbol') || /^(true|false|{)$/.test(text);
  }

  private readValue(variable: CVariable, place: Place): void {
    const { stream, expressions } = this;
    while (isFreeName(stream)) {
      stream.next();
      if (stream.at('(')) stream.skipGroup();
    }
    if (typeof place === 'object' && stream.take(':')) expressions.readAssignment();
    if (stream.take('=')) variable.value = expressions.readAssignment();
    else if (stream.at('(') || stream.at('{')) variable.value = expressions.readList();
  }

  private readSpecifiers(): Specifiers {
    const { stream } = this;
    const type: CType = { name: '', layers: [] };
    const words = new Set<string>();
    for (;;) {
      const { text } = stream.peek();
      if (this.skipAttribute()) continue;
      if (QUALIFIERS.has(text)) words.add(stream.next().text);
      else if (BASIC_TYPES.has(text)) addBasicWord(type, stream.next().text);
      else if (TAGS.has(text)) type.name = this.readTagged();
      else if (this.precedesType(type)) stream.next();
      else if (!type.name && this.startsNamedType()) readNamedType(stream, type);
      else return { type, words };
    }
  }

  private skipAttribute(): boolean {
    const { stream } = this;
    const isBracketed = stream.at('[') && stream.at('[', 1);
    if (!isBracketed && !ATTRIBUTE.test(stream.peek().text)) return false;
    stream.skipGroup();
    if (!isBracketed && stream.at('(')) stream.skipGroup();
    return true;
  }

  private precedesType(type: CType): boolean {
    const { stream } = this;
    const { text } = stream.peek(1);
    const isMacro = !type.name && MACRO_NAME.test(stream.peek().text);
    return isMacro && isTypeWord(text) && text !== 'const';
  }

  /** A constructor, and a function of old C, have no type before their names. */
  private startsNamedType(): boolean {
    const end = pastTypeName(this.stream);
    return end > 0 && (!this.stream.at('(', end) || this.stream.at('*', end + 1));
  }

  private readTagged(): string {
    const { stream, definitions } = this;
    const keyword = stream.next();
    const isEnum = keyword.text === 'enum';
    const isScoped = isEnum && (stream.take('class') || stream.take('struct'));
    this.skipAttribute();
    if (MACRO_NAME.test(stream.peek().text) && /^[{:]$/.test(stream.peek(2).text)) stream.next();
    const type: CType = { name: `${keyword.file?.name}:${keyword.start}`, layers: [] };
    if (isFreeName(stream)) readNamedType(stream, type);
    stream.take('final');
    if (stream.at(':')) while (!stream.isAtEnd && !/^[{;]$/.test(stream.peek().text)) stream.next();
    if (isEnum) definitions.typedefs.set(type.name, { name: 'int', layers: [] });
    if (!stream.at('{')) return type.name;
    if (isEnum) stream.inBrackets(() => this.readEnumerators(isScoped ? type.name : undefined));
    else this.readRecord(type.name);
    return type.name;
  }

  private readEnumerators(scope: string | undefined): void {
    const { stream } = this;
    let value: CEnumerator = { offset: -1 };
    while (stream.peek().type === 'name') {
      const { text } = stream.next();
      value = stream.take('=')
        ? { base: this.expressions.readAssignment(), offset: 0 }
        : { ...value, offset: value.offset + 1 };
      this.definitions.enumerators.set(text, value);
      if (scope) this.definitions.enumerators.set(`${scope}::${text}`, value);
      if (!stream.take(',')) break;
    }
  }

  private readRecord(owner: string): void {
    const { stream } = this;
    const record: CRecord = { fields: [], hasMethods: false };
    this.definitions.records.set(owner, record);
    stream.inBrackets(() => {
      while (!stream.isAtEnd && !stream.at('}')) {
        for (const field of this.readMember({ owner, record })) record.fields.push(field);
      }
    });
  }

  /** Its name is empty if it has none. */
  private readVariable({ type, words }: Specifiers): CVariable {
    const { stream } = this;
    const layers: CLayer[] = [];
    let isReference = false;
    for (let text; /^([*&]|&&|const)$/.test((text = stream.peek().text)) || QUALIFIERS.has(text);) {
      if (text === '*') layers.push('pointer');
      isReference ||= text[0] === '&';
      stream.next();
    }
    let token: CToken = { ...stream.peek(), text: '' };
    if (stream.at('(') && stream.at('*', 1)) {
      // A pointer to a function.
      token = stream.skipGroup().find((part) => part.type === 'name') ?? token;
      if (stream.at('(')) stream.skipGroup();
      layers.push('pointer');
    } else if (pastTypeName(stream)) {
      stream.index += pastTypeName(stream) - 1;
      token = stream.next();
    }
    const sizes: CLayer[] = [];
    while (stream.at('[')) {
      sizes.push(
        stream.inBrackets(() => (stream.at(']') ? {} : { size: this.expressions.read() })),
      );
    }
    return {
      token,
      type: { ...type, layers: [...sizes, ...layers], isReference },
      isStatic: words.has('static'),
      isExtern: words.has('extern'),
      isConstant: (words.has('const') || words.has('constexpr')) && layers.length === 0,
    };
  }

  private readFunction(head: CVariable, qualifier: string | undefined, place: Place): void {
    const { stream } = this;
    const parameters: CVariable[] = [];
    stream.inBrackets(() => {
      while (!stream.isAtEnd && !stream.at(')') && !(stream.at('void') && stream.at(')', 1))) {
        parameters.push(this.readParameter());
        if (!stream.take(',')) break;
      }
    });
    if (typeof place === 'object') place.record.hasMethods = true;
    // With no type and no body it is a macro, and the next declaration follows.
    if (!head.type.name && stream.peek().type === 'name' && !this.declaresAny(parameters)) return;
    while (this.declaresAny(parameters)) {
      this.read('block');
      stream.take(';');
    }
    const memberValues: CListItem[] = [];
    while (!stream.isAtEnd && !/^[{;}]$/.test(stream.peek().text)) {
      const initialises = /^[:,]$/.test(stream.peek().text) && /^[({]$/.test(stream.peek(2).text);
      if (initialises) memberValues.push(this.readMemberValue());
      else stream.skipGroup();
    }
    if (!stream.at('{')) return;
    const owner = qualifier ?? (typeof place === 'object' ? place.owner : undefined);
    const { token, type: result, isStatic } = head;
    const body = stream.skipGroup();
    this.definitions.functions.push({
      token,
      owner,
      result,
      parameters,
      memberValues,
      body,
      isStatic,
    });
  }

  /** In a constructor. Only a constant says what every object starts with. */
  private readMemberValue(): CListItem {
    const { stream } = this;
    const [{ text }, first] = [stream.peek(1), stream.peek(3)];
    stream.index += 2;
    const value = this.expressions.readList();
    const isConstant = first.type === 'number' || /^(true|false|[A-Z][A-Z\d_]+)$/.test(first.text);
    if (isConstant) this.definitions.memberValues.set(text, value);
    return { designator: text, value };
  }

  /** Old C gives the types of parameters between the parentheses and the body. */
  private declaresAny(parameters: readonly CVariable[]): boolean {
    if (
      parameters.length === 0 ||
      parameters.some(({ isConstant, type }) => isConstant || type.name)
    )
      return false;
    const names = parameters.map(({ token }) => token.text);
    const ahead = [1, 2, 3, 4].find((at) => names.includes(this.stream.peek(at).text));
    return ahead !== undefined && this.startsDeclaration();
  }

  private readParameter(): CVariable {
    const { stream } = this;
    const isBare = isFreeName(stream) && /^[,)]$/.test(stream.peek(1).text);
    const untyped = { type: { name: '', layers: [] }, words: new Set<string>() };
    const parameter = this.readVariable(isBare ? untyped : this.readSpecifiers());
    if (stream.take('=')) parameter.value = this.expressions.readAssignment();
    while (!stream.isAtEnd && !stream.at(',') && !stream.at(')')) stream.skipGroup();
    return parameter;
  }

  private skipRest(): void {
    const { stream } = this;
    while (!stream.isAtEnd && !stream.take(';') && !stream.at('}')) {
      const isBody = stream.at('{');
      stream.skipGroup();
      if (isBody) return;
    }
  }
}
