// The types of every exported parser. An export replaces these three with its grammar's names.
export type TokenName = string;
export type NonterminalName = string;
export type RuleName = string;
// ----

/** Parses a text, and repairs its syntax errors. */
export function parse(
  input: string | Iterable<Token>,
  options?: ParseOptions & { tree?: true },
): ParseResult & { tree: Tree };
export function parse(input: string | Iterable<Token>, options: ParseOptions): ParseResult;

/**
 * The tokens that may stand at an offset, which is the end by default, and that begin with what is
 * typed there. Errors before it are repaired first. In a comment there are none.
 */
export function complete(text: string, offset?: number, options?: ReadingOptions): Completion[];

/** The tokens as the lexer reads them, with no repair. `parse` takes them as they are. */
export function tokenize(text: string, options?: { comments?: boolean }): ScannedToken[];

/** Diagnostics in the Language Server Protocol's shape, with each repair as a quick fix. */
export function toLsp(
  diagnostics: readonly Diagnostic[],
  document: { text: string; uri: string },
): { diagnostics: LspDiagnostic[]; codeActions: LspCodeAction[]; alternatives: LspCodeAction[] };

export interface ParseOptions extends ReadingOptions {
  /** False only checks, which is faster. */
  tree?: boolean;
  /** By rule, or by nonterminal for all its rules. None runs for anything that a repair undoes. */
  actions?: { [Name in RuleName | NonterminalName]?: Action };
  /** The result gains `comments`. */
  comments?: boolean;
  /** With tokens as input: the text that their offsets refer to. */
  text?: string;
  /** Parsing stops past this many diagnostics. The default is 10,000. */
  maxDiagnostics?: number;
}

export interface ReadingOptions {
  /** By terminal: called just before such a token is shifted, to say that it is another one. */
  classify?: { [Name in TokenName]?: (text: string, start: number) => TokenName | undefined };
  /**
   * Where the language has includes: gives the text of the file that one names. `from` is the file
   * that holds the include. Return `file` too where names are relative, so that each file has one
   * name. If it returns nothing or throws, the include gets a diagnostic.
   */
  include?: (
    name: string,
    from: string | undefined,
  ) => string | { file: string; text: string } | null | undefined;
  /** The name of the text itself, which `include` gets as `from`. */
  file?: string;
}

/**
 * Gets one value for each symbol of the rule: a token's text, null for a made-up identifier or
 * literal, what a nonterminal's action returned, and undefined where a recovery gave up a phrase.
 * A rule without an action has the value of its first symbol.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Action = (values: any[], range: Range) => unknown;

/** A token from a lexer of your own. Give all of them offsets, or none. */
export interface Token extends Partial<Range> {
  /** The terminal's name, alias or fixed text. */
  type: TokenName | (string & {});
  text?: string;
}

export interface ScannedToken extends Range {
  /** `$undefined` is text that is no token. */
  type: TokenName | '$undefined' | '$comment';
  text: string;
}

export interface Completion {
  terminal: TokenName;
  /** Null for a generic terminal, such as an identifier. */
  text: string | null;
  /** It replaces the text from here up to the offset. */
  start: number;
}

export interface ParseResult {
  diagnostics: Diagnostic[];
  /** Whether the only fault is that the text ends too early. It is worked out when first read. */
  readonly incomplete: boolean;
  /** With `comments`: each piece of skipped text that is not blank. */
  comments?: Range[];
  tree?: Tree;
  /** The start symbol's value, with `actions`. */
  value?: unknown;
}

/** Offsets in UTF-16 code units; the end is not included. */
export interface Range {
  start: number;
  end: number;
}

/** Both count from 1; a column counts Unicode code points. */
export interface Position {
  line: number;
  column: number;
}

export type Severity = 'error' | 'warning' | 'note';

export interface Span extends Position {
  endLine: number;
  endColumn: number;
}

/** In an included file or after a line marker, lines and columns are not those of the parsed text. */
export interface Origin {
  /** The file that they are in. */
  file?: string;
  /** The place in the parsed text: for an included file, the include. */
  inProgram?: Span;
}

export type Confidence = 'sure' | 'likely' | 'unsure';

/** In UTF-16 code units, and always in the parsed text itself. */
export interface Offsets {
  offset: number;
  endOffset: number;
}

export interface Edit extends Position, Offsets {
  delete: string;
  insert: string;
}

export interface Diagnostic extends Span, Offsets, Origin {
  severity: Severity;
  method: string;
  /** Whether `edits` make the text acceptable here. If all are repaired, the edited text parses. */
  repaired: boolean;
  message: string;
  /** The kind of mistake: a catalogue's own code, or one such as `syntax/missing-token`. */
  code: string;
  help: string | null;
  /** How the repair stands against the others that would do. Null if there is none. */
  confidence: Confidence | null;
  expected: string[];
  /** Always in the parsed text itself. */
  edits: Edit[];
  /** Other repairs, best first. Each is made in place of `edits`. */
  alternatives: { title: string; edits: Edit[] }[];
  notes: (Position & Origin & { offset: number; severity: Severity; message: string })[];
}

/**
 * `inserted` is a token that a repair made or changed, `skipped` is text that was deleted or
 * passed over, and `error` holds what a recovery popped.
 */
export type NodeKind = 'rule' | 'token' | 'inserted' | 'skipped' | 'error';
export type NodeName = TokenName | NonterminalName | 'error' | '$skipped' | '$end';

export interface Tree {
  readonly nodeCount: number;
  readonly byteLength: number;
  /** Starts at the root. */
  cursor(): Cursor;
  toObject(): PlainNode;
}

export interface PlainNode extends Range {
  kind: NodeKind;
  name: NodeName;
  /** Leaves have a text, and other nodes children. */
  text?: string | null;
  children?: PlainNode[];
}

/** A move returns false, and stays put, if there is no such node. */
export interface Cursor extends Readonly<Range> {
  readonly kind: NodeKind;
  readonly name: NodeName;
  /** Null for a made-up identifier or literal. */
  readonly text: string | null;
  readonly isLeaf: boolean;
  readonly depth: number;
  firstChild(): boolean;
  nextSibling(): boolean;
  previousSibling(): boolean;
  parent(): boolean;
  /** Moves on in preorder; with `enter` false, past this node's children. */
  next(enter?: boolean): boolean;
}

export interface LspRange {
  start: { line: number; character: number };
  end: { line: number; character: number };
}

export interface LspDiagnostic {
  range: LspRange;
  severity: 1 | 2 | 3;
  /** A catalogue's own code, or else the method. */
  code: string;
  source: string;
  /** With the help, on a line of its own. */
  message: string;
  data: Pick<Diagnostic, 'code' | 'help' | 'confidence'>;
  relatedInformation: { location: { uri: string; range: LspRange }; message: string }[];
}

export interface LspCodeAction {
  title: string;
  kind: 'quickfix';
  isPreferred: boolean;
  diagnostics: LspDiagnostic[];
  edit: { changes: Record<string, { range: LspRange; newText: string }[]> };
}
