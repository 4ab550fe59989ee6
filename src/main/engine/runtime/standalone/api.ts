// The API of an exported parser and of the library's. `scripts/declarations.ts` publishes these types,
// with those that they name, so fields may be added and never changed.
import type { Range } from '../../text/range';
import type { Diagnostic, DiagnosticEdit } from '../diagnostic';

/** An export has its grammar's names in place of these four. */
export type TokenName = string;
export type NonterminalName = string;
export type RuleName = string;
export type StartName = string;

export interface Parser {
  /** Parses a text, and repairs its syntax errors. */
  parse(
    input: string | Iterable<Token>,
    options?: ParseOptions & { tree?: true },
  ): ParseResult & { tree: Tree };
  parse(input: string | Iterable<Token>, options: ParseOptions): ParseResult;
  /**
   * The tokens that may stand at an offset, which is the end by default, and that begin with what is
   * typed there. Errors before it are repaired first. In a comment there are none.
   */
  complete(text: string, offset?: number, options?: ReadingOptions): Completion[];
  /** The tokens as the lexer reads them, with no repair. `parse` takes them as they are. */
  tokenize(text: string, options?: ScanOptions): ScannedToken[];
  /** Diagnostics in the Language Server Protocol's shape, with each repair as a quick fix. */
  toLsp(diagnostics: readonly Diagnostic[], document: { text: string; uri: string }): LspResult;
}

export interface ParseOptions extends ReadingOptions, ScanOptions {
  /** False only checks, which is faster. */
  tree?: boolean;
  /** By rule, or by nonterminal for all its rules. None runs for anything that a repair undoes. */
  actions?: { [Name in RuleName | NonterminalName]?: Action };
  /** The tree has the items of a list as siblings, and so is not as deep as the list is long. */
  flatLists?: boolean;
  /** False leaves out of the tree each rule's node whose only child is another rule's. */
  unitRules?: boolean;
  /** With tokens as input: the text that their offsets refer to. */
  text?: string;
  /** Parsing stops past this many diagnostics. The default is 10,000. */
  maxDiagnostics?: number;
}

export interface ScanOptions {
  /** The first of the grammar's `%start` symbols is the default. */
  start?: StartName;
  /** Also gives each piece of skipped text that is not blank. */
  comments?: boolean;
}

export interface ReadingOptions extends Pick<ScanOptions, 'start'> {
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

export type Edit = DiagnosticEdit;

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
  toJSON(): PlainNode;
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

export interface LspResult {
  diagnostics: LspDiagnostic[];
  codeActions: LspCodeAction[];
  /** The repairs that came second. */
  alternatives: LspCodeAction[];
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
