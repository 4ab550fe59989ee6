import { LimitError } from '../text/limit-error';
import { LineIndex } from '../text/line-index';
import type { Range } from '../text/range';
import { FlatTree, INSERTED_NODE, SKIPPED_NODE, TOKEN_NODE } from './flat-tree';
import { END, type SymbolId, type TokenId } from './ids';
import type { Language } from './language';
import type { Catalogue } from './messages/catalogue';
import type { Vocabulary } from './messages/vocabulary';
import type { Reader } from './reader';
import type { Report, ReportFields } from './report';
import type { ScanWatcher } from './scanner/scan-point';
import type { IncludeReader } from './sources/include-reader';
import { TokenList } from './token-list';

export const MAX_DIAGNOSTICS = 10_000;
const CLASSIFIED_AHEAD = 100;

export interface ParseOptions {
  tree?: boolean;
  /** List the texts of the tokens consumed after repair. */
  tokens?: boolean;
  /** Give each report a trace. */
  explain?: boolean;
  /** Look for more alternatives than a diagnostic has, with a wider search. */
  alternatives?: boolean;
  maxDiagnostics?: number;
  /** Tokens from the caller's own lexer, `$end` included. Then the text must not be scanned. */
  input?: TokenList;
  classifier?: Classifier;
  /** Where the project has includes, this reads them. */
  includes?: IncludeReader;
  /** The text is this case: it includes files from there, and `tokens` lists only its own. */
  caseName?: string;
  /** The line that a message gives for an offset, where the text is spliced from several files. */
  lineAt?: (offset: number) => number;
  /** The parse goes no further than this offset. For `expectedAt`. */
  caret?: number;
  /** Whether `tokens` lists the token at an offset. */
  lists?: (offset: number) => boolean;
}

/** Lets the caller say, as late as possible, that a token is another terminal. */
export interface Classifier {
  terminals: ReadonlySet<SymbolId>;
  /** Whether it depends on semantic actions, so that the tree must be up to date first. */
  needsTree: boolean;
  classify(run: ParseRun, token: TokenId): SymbolId;
}

/** One parse of one text: what a strategy reads, and where it puts its results. */
export class ParseRun {
  /** The open window's input up to `endToken`; after it, the tokens that repairs made. */
  readonly tokens = new TokenList();
  /** The `$end` token, after as much of the input as has been read. */
  endToken: TokenId = -1;
  reader?: Reader;
  scanWatcher?: ScanWatcher;
  /** The window's tokens as parsed, after repair and without `$end`. Skipped ones are out; popped ones stay. */
  readonly consumed: TokenId[] = [];
  readonly reports: Report[] = [];
  /** For a token whose characters were corrected, the report that did so. */
  readonly corrections = new Map<TokenId, Report>();
  /** What recoveries from lexical errors left out of the text, in order. */
  readonly dropped: Range[] = [];
  /** Absent if nobody wants one. */
  tree?: FlatTree;
  /** Whether the parser came to accept, with or without recovery. */
  isComplete = false;
  /** With the `tokens` option: the texts and terminals of those before the open window. */
  readonly listing = { tokens: [] as (string | null)[], terminals: [] as SymbolId[] };
  /** How many of the reports are of windows that are closed. */
  closedReports = 0;
  /** Only a parse of the whole edited text can tell whether the repairs hold. */
  isInDoubt = false;
  /** What the classifier has said of tokens that are read again, last first: a terminal, then its offset. */
  answers: number[] = [];
  /** The language's, unless a catalogue gives its own. */
  vocabulary: Vocabulary;
  catalogue?: Catalogue;
  /** Set from the start: a field that appears late makes the engine compile the search anew. */
  private lines?: LineIndex = undefined;
  private lastClassified: TokenId = -1;
  /** How many of `dropped` the tree has passed. */
  private passedDrops = 0;
  /** The lexer's terminals for the tokens that a classifier changed. */
  private readonly scannedKinds = new Map<TokenId, SymbolId>();

  constructor(
    readonly language: Language,
    readonly text: string,
    readonly options: ParseOptions,
  ) {
    this.vocabulary = language.vocabulary;
    if (options.tree) this.tree = new FlatTree();
  }

  kindOf(token: TokenId): SymbolId {
    return this.tokens.kinds[token];
  }

  /** Null for a made-up identifier or literal. */
  textOf(token: TokenId): string | null {
    const { texts, starts, ends } = this.tokens;
    const made = texts.get(token);
    return made === undefined ? this.text.slice(starts[token], ends[token]) : made;
  }

  /** Its text, or else its terminal's label. */
  labelOf(token: TokenId): string {
    return this.textOf(token) || this.language.terminals[this.kindOf(token)].label;
  }

  /** The end of input stands just after the last token. */
  rangeOf(token: TokenId): Range {
    const { starts, ends } = this.tokens;
    if (this.kindOf(token) !== END) return { start: starts[token], end: ends[token] };
    const offset = this.endToken > 0 ? ends[this.endToken - 1] : 0;
    return { start: offset, end: offset };
  }

  /** The number that a message gives to the line of an offset. */
  lineAt(offset: number): number {
    return (
      this.options.lineAt?.(offset) ?? (this.lines ??= new LineIndex(this.text)).lineOf(offset)
    );
  }

  /** What an `<<EOF>>` rule or the margins add at the end of the text is past any caret. */
  isPastCaret(token: TokenId): boolean {
    const { tokens, options } = this;
    const { caret } = options;
    if (caret === undefined) return false;
    return tokens.ends[token] > caret || tokens.starts[token] >= this.text.length;
  }

  awaitsClassifying(token: TokenId): boolean {
    const scanned = this.scannedKinds.get(token) ?? this.kindOf(token);
    return !!this.options.classifier?.terminals.has(scanned) && token > this.lastClassified;
  }

  /** A driver calls this on each input token before it acts on its kind, with the tree up to date. */
  classify(token: TokenId): void {
    if (!this.options.classifier || !this.awaitsClassifying(token)) return;
    this.reclassify(token, this.options.classifier);
    this.lastClassified = token;
  }

  /** Classifies the tokens after an error for the time being, so that repairs are judged on them. */
  classifyAhead(error: TokenId): void {
    const { classifier } = this.options;
    const last = Math.min(error + CLASSIFIED_AHEAD, this.endToken);
    for (let token = error + 1; classifier && token < last; token++) {
      if (this.awaitsClassifying(token)) this.reclassify(token, classifier);
    }
  }

  /** Adds a token to the listing, if it belongs there. */
  list(token: TokenId): void {
    const { tokens, listing, options } = this;
    if (tokens.kinds[token] === END || options.lists?.(tokens.starts[token]) === false) return;
    listing.tokens.push(this.textOf(token));
    listing.terminals.push(tokens.kinds[token]);
  }

  /** Makes all that is consumed final, and forgets its tokens. */
  closeWindow(): void {
    if (this.options.tokens) for (const token of this.consumed) this.list(token);
    this.consumed.length = this.dropped.length = this.passedDrops = 0;
    for (const byToken of [this.tokens.texts, this.corrections, this.scannedKinds]) byToken.clear();
    this.lastClassified = -1;
    this.closedReports = this.reports.length;
  }

  /** For the reader, which is to scan the input from `first` on anew. */
  forgetInput(first: TokenId): void {
    for (const byToken of [this.tokens.texts, this.corrections, this.scannedKinds]) {
      for (let token = first; byToken.size > 0 && token < this.endToken; token++)
        byToken.delete(token);
    }
    this.lastClassified = Math.min(this.lastClassified, first - 1);
    this.endToken = first;
  }

  /** Makes a token for a repair. `editText` gives it its place. */
  invent(terminal: SymbolId, text = this.language.terminals[terminal].text): TokenId {
    const token = this.tokens.push(terminal, 0, 0);
    this.tokens.texts.set(token, text);
    return token;
  }

  /** Adds a token to the tree, if there is one. */
  addLeaf(token: TokenId): void {
    if (!this.tree) return;
    const { kinds, starts, ends, texts } = this.tokens;
    const text = texts.get(token);
    const kind = text === undefined ? TOKEN_NODE : INSERTED_NODE;
    const node = this.tree.addLeaf(kind, kinds[token], starts[token], ends[token]);
    if (text !== undefined) this.tree.texts.set(node, text);
  }

  /** Adds tokens that were skipped or deleted to the tree, if there is one. */
  addSkipped({ start, end }: Range): void {
    this.addDropped(start);
    this.tree?.addLeaf(SKIPPED_NODE, 0, start, end);
  }

  /**
   * Adds the dropped text before an offset to the tree, as far as no leaf covers it. A driver calls
   * this before each token, and before the phrases that the token begins.
   */
  addDropped(until = this.text.length): void {
    const { tree, dropped } = this;
    for (; tree && this.passedDrops < dropped.length; this.passedDrops++) {
      const drop = dropped[this.passedDrops];
      const [start, end] = [Math.max(drop.start, tree.lastEnd()), Math.min(drop.end, until)];
      if (start < end) tree.addLeaf(SKIPPED_NODE, 0, start, end);
      if (drop.end > until) return;
    }
  }

  /** Past the limit on diagnostics this throws, which ends the parse. */
  report(fields: ReportFields): Report {
    const limit = this.options.maxDiagnostics ?? MAX_DIAGNOSTICS;
    if (this.reports.length >= limit) {
      throw new LimitError(`parsing stops here, at the limit of ${limit} diagnostics for a file`);
    }
    const report: Report = {
      severity: 'error',
      repaired: false,
      expected: [],
      edits: [],
      notes: [],
      ...fields,
    };
    this.reports.push(report);
    return report;
  }

  private reclassify(token: TokenId, classifier: Classifier): void {
    const { kinds } = this.tokens;
    kinds[token] = this.scannedKinds.get(token) ?? kinds[token];
    const { answers } = this;
    if (answers.pop() !== this.tokens.starts[token]) answers.length = 0;
    const kind = answers.pop() ?? classifier.classify(this, token);
    if (kind !== kinds[token]) this.scannedKinds.set(token, kinds[token]);
    kinds[token] = kind;
  }
}
