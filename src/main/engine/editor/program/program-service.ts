import type { CommandLanguage } from '../../command/program-tokens';
import { lazy, Memo } from '../../compile/memo';
import { complete, type Piece, piecesOf, scanPieces } from '../../runtime/editing';
import type { FlatTree } from '../../runtime/flat-tree';
import type { ParseOptions } from '../../runtime/parse-run';
import type { Parser, ParseResult } from '../../runtime/parser';
import type { Report } from '../../runtime/report';
import type { IncludeReader } from '../../runtime/sources/include-reader';
import type { Range } from '../../text/range';
import type { Completion, Completions, EditorService, Finding, Fix, Hover } from '../service';
import { type OutlineEntry, type Place, type Reference, touches } from '../service';
import { type ClassedTokens, packTokens, type TokenClass } from '../token-classes';
import { type Declaration, Declarations, nameKindOf } from './declarations';
import { findFolds, type Fold, type Layout } from './folds';
import { LexicalClasses } from './lexical-classes';
import { findingOf, fixesOf, fixOfAll } from './repairs';
import { selectionsAt } from './selections';
import type { Traits } from './traits';

/** A text with more is hardly of the language, and each error takes a search. */
const MOST_DIAGNOSTICS = 200;

/** What the services of all programs in one language share. */
export class ProgramLanguage {
  readonly classes: LexicalClasses;

  constructor(
    readonly parser: Parser,
    readonly traits: Traits,
  ) {
    this.classes = new LexicalClasses(parser.language, traits);
  }
}

/**
 * The editor service for a program in the user's language, whose lines end with LF. Diagnostics wait
 * for nothing else: no tree is built, and no alternative sought, until something asks for it.
 */
export class ProgramService implements EditorService {
  private readonly reports = lazy(() => this.parse(this.text).reports);
  private readonly advised = lazy(() => this.parse(this.text, { alternatives: true }).reports);
  private readonly tree = lazy(() => this.parse(this.text, { tree: true }).tree as FlatTree);
  private readonly pieces = lazy(() => {
    const { text } = this;
    const { scanner, scanByCommand }: CommandLanguage = this.of.parser.language;
    return scanByCommand ? piecesOf(text, scanByCommand(text), []) : scanPieces(scanner, text);
  });
  private readonly declarations = lazy(() => {
    const { parser, traits } = this.of;
    return traits.names && new Declarations(parser.language, traits.names, this.text, this.tree());
  });
  private readonly allRepairs = new Memo((onlySure: boolean) =>
    fixOfAll(this.text, this.reports(), (fixed) => this.parse(fixed).reports, onlySure),
  );

  constructor(
    private readonly of: ProgramLanguage,
    readonly text: string,
    private readonly includes?: IncludeReader,
  ) {}

  findings(): Finding[] {
    return this.reports().map(findingOf);
  }

  fixes(range: Range): Fix[] {
    // The mistake may lie before the token that betrayed it.
    const isHere = (report: Report): boolean =>
      [report, ...report.edits].some((it) => touches(it, range));
    if (!this.reports().some(isHere)) return [];
    const all = this.fixAll({ onlySure: false });
    const more = all && all.repairs > 1 ? [{ ...all, isPreferred: false }] : [];
    return [...this.advised().filter(isHere).flatMap(fixesOf), ...more];
  }

  fixAll({ onlySure }: { onlySure: boolean }): ReturnType<typeof fixOfAll> {
    return this.allRepairs.get(onlySure);
  }

  /** Words only: a list of every mark that may come would hide them. */
  completions(offset: number): Completions {
    const { text, of } = this;
    const { language } = of.parser;
    const isWord = ({ terminal }: { terminal: number }): boolean =>
      ['keyword', 'variable'].includes(of.classes.ofTerminal(terminal) ?? '');
    const parse = (probed: string, more: ParseOptions): unknown => this.parse(probed, more);
    const allowed = complete(language, parse, text, offset).filter(isWord);
    const start = allowed.at(0)?.start ?? offset;
    const typed = text.slice(start, offset);
    const isShouted = language.ignoresCase && /\p{Lu}/u.test(typed) && !/\p{Ll}/u.test(typed);
    const here = allowed.filter((token) => token.start === start);
    const keywords = here.flatMap(({ text: fixed }): Completion[] =>
      fixed === null ? [] : [{ label: isShouted ? fixed.toUpperCase() : fixed, kind: 'keyword' }],
    );
    const open = new Set(here.flatMap((token) => (token.text === null ? token.terminal : [])));
    const words = open.size > 0 ? this.wordsOf(open, { start, end: offset }) : [];
    const fits = ({ label }: Completion): boolean =>
      label.toLowerCase().startsWith(typed.toLowerCase());
    return { start, items: [...keywords, ...words.filter(fits)] };
  }

  hover(offset: number): Hover | undefined {
    const piece = this.nameAt(offset);
    const found = piece && this.declarationOf(piece);
    if (!found) return undefined;
    const summary = found.place ? found.kind : `predeclared ${found.kind}`;
    return { start: piece.start, end: piece.end, name: found.name, summary, facts: [] };
  }

  definitions(offset: number): Place[] {
    const piece = this.nameAt(offset);
    const place = piece && this.declarationOf(piece)?.place;
    return place ? [place] : [];
  }

  references(offset: number): Reference[] {
    const piece = this.nameAt(offset);
    const meant = piece && this.declarationOf(piece);
    if (!meant) return [];
    return this.pieces()
      .filter((it) => it.end - it.start === meant.name.length && this.declarationOf(it) === meant)
      .map(({ start, end }) => ({
        start,
        end,
        role: start === meant.place?.start ? 'definition' : 'use',
      }));
  }

  outline(): OutlineEntry[] {
    return this.declarations()?.outline ?? [];
  }

  tokens(): ClassedTokens {
    const classed: (Range & { as: TokenClass })[] = [];
    for (const piece of this.pieces()) {
      const lexical = this.of.classes.of(piece, this.text);
      const declared = lexical === 'variable' ? this.declarationOf(piece) : undefined;
      const kind = declared ? nameKindOf(declared) : lexical;
      const as = kind === 'constant' ? 'enumMember' : kind;
      if (as) classed.push({ start: piece.start, end: piece.end, as });
    }
    return packTokens(classed);
  }

  folds(): Fold[] {
    return findFolds(this.of.parser.language, this.of.traits, this.layout());
  }

  selections(offset: number): Range[] {
    return selectionsAt(this.of.parser.language, this.layout(), offset);
  }

  private parse(text: string, options?: ParseOptions): ParseResult {
    const { includes } = this;
    return this.of.parser.parse(text, { includes, maxDiagnostics: MOST_DIAGNOSTICS, ...options });
  }

  private layout(): Layout {
    return { text: this.text, tree: this.tree(), pieces: this.pieces() };
  }

  private isName({ kind }: Piece): boolean {
    return this.of.classes.ofTerminal(kind) === 'variable';
  }

  private nameAt(offset: number): Piece | undefined {
    return this.pieces().find((it) => it.start <= offset && offset <= it.end && this.isName(it));
  }

  private declarationOf(piece: Piece): Declaration | undefined {
    if (!this.isName(piece)) return undefined;
    const { kind, start, end } = piece;
    return this.declarations()?.resolve(this.text.slice(start, end), kind, start);
  }

  /** The names in scope, then the other words of these terminals, but for the one being typed. */
  private wordsOf(terminals: ReadonlySet<number>, typed: Range): Completion[] {
    const { text, of } = this;
    const declarations = this.declarations();
    const words = new Map<string, Completion>();
    const takesNames = [...terminals].some((it) => of.classes.ofTerminal(it) === 'variable');
    for (const found of (takesNames && declarations?.visibleAt(typed.start)) || []) {
      if (found.place && touches(found.place, typed)) continue;
      words.set(found.name, { label: found.name, kind: nameKindOf(found), detail: found.kind });
    }
    for (const piece of this.pieces()) {
      if (!terminals.has(piece.kind) || piece.start === typed.start) continue;
      const label = text.slice(piece.start, piece.end);
      if (!label.trim() || words.has(label) || declarations?.has(label)) continue;
      words.set(label, { label, kind: this.isName(piece) ? 'variable' : 'keyword' });
    }
    return [...words.values()];
  }
}
