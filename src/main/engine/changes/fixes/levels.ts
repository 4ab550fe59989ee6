// The precedence declarations of a grammar as a list of levels, and the edits that make it another
// list. What keeps its place is not touched, and a level that moves takes its comments along.
import { diffArrays } from 'diff';
import { BUILT_IN_NAMES } from '../../grammar/find-symbol';
import type { Associativity, Grammar } from '../../grammar/grammar';
import {
  beforeRules,
  indentAt,
  lineEndOf,
  pastRemarks,
  removal,
  startOfRemarks,
  type WrittenDeclaration,
  writtenDeclarations,
} from '../../grammar/written-declarations';
import { END, type SymbolId } from '../../runtime/ids';
import type { Automaton } from '../../tables/automaton';
import { applyEdits, applyEditsWithin, type Range, type TextEdit } from '../../text/range';

/** Later levels bind tighter. */
export interface Level {
  associativity: Associativity;
  /** As the grammar names them; a name that it lacks declares a token. */
  tokens: string[];
  /** Its index among the levels that the grammar has now. */
  origin?: number;
}

/** A token in a declaration, with its number if it has one. */
interface Mention extends Range {
  name: string;
  tag?: string;
}

interface WrittenLevel {
  declaration: WrittenDeclaration;
  associativity: Associativity;
  mentions: Mention[];
  /** With the comments above it and after it. */
  block: Range;
}

export function tokenName({ symbols, endName }: Grammar, terminal: SymbolId): string {
  if (terminal === END && endName) return endName;
  return [...BUILT_IN_NAMES].find(([, id]) => id === terminal)?.[0] ?? symbols[terminal].name;
}

/** The tokens whose lack of a level leaves a conflict open. */
export function unrankedTokens({ grammar, conflicts }: Automaton): string[] {
  const involved = conflicts
    .filter(({ canShift }) => canShift)
    .flatMap(({ terminal, rules }) => [
      terminal,
      ...rules.flatMap((rule) => grammar.rules[rule].precedenceSymbol ?? []),
    ]);
  return [...new Set(involved)]
    .filter((terminal) => grammar.symbols[terminal].precedence === 0)
    .sort((a, b) => a - b)
    .map((terminal) => tokenName(grammar, terminal));
}

export class Levels {
  readonly current: Level[];
  private readonly written: WrittenLevel[];
  private readonly declarations: WrittenDeclaration[];

  constructor(
    private readonly grammar: Grammar,
    private readonly text: string,
  ) {
    this.declarations = [...writtenDeclarations(text)];
    const byPlace = new Map(grammar.symbols.map((it, id) => [it.precedenceRange?.start, id]));
    this.written = this.declarations.flatMap((declaration) => {
      const mentions: Mention[] = [];
      let [tag, associativity]: [string?, Associativity?] = [];
      for (const { kind, value, start, end } of declaration.words) {
        const terminal = byPlace.get(start);
        if (kind === 'tag') tag = value;
        else if (kind === 'number' && mentions.length > 0) mentions[mentions.length - 1].end = end;
        else if (terminal !== undefined) {
          ({ associativity } = grammar.symbols[terminal]);
          mentions.push({ name: tokenName(grammar, terminal), tag, start, end });
        }
      }
      const block = { start: declaration.start, end: pastRemarks(text, declaration.end) };
      return associativity ? { declaration, associativity, mentions, block } : [];
    });
    // A comment above the first is taken to be about them all.
    for (const { block } of this.written.slice(1)) block.start = startOfRemarks(text, block.start);
    this.current = this.written.map(({ associativity, mentions }, origin) => {
      return { associativity, tokens: mentions.map(({ name }) => name), origin };
    });
  }

  /** The grammar's text with these levels. */
  textWith(levels: readonly Level[]): string {
    const { text, written } = this;
    const wanted = levels.filter(({ tokens }) => tokens.length > 0);
    const origins = wanted.map(({ origin }) => origin);
    const staying = new Set(
      diffArrays<number | undefined>([...written.keys()], origins).flatMap((part) =>
        part.added || part.removed ? [] : part.value,
      ),
    );
    const edits = written.flatMap((level, origin) => {
      if (staying.has(origin)) return [];
      return origins.includes(origin) ? removal(text, level.block) : this.dissolution(level);
    });

    // Each of the others goes after the last level that stays, or else before them all.
    const inserted = new Map<WrittenLevel | undefined, string[]>();
    let last: WrittenLevel | undefined;
    const insert = (line: string): unknown =>
      inserted.set(last, [...(inserted.get(last) ?? []), line]);
    this.declarationsOfUnranked(wanted).forEach(insert);
    for (const level of wanted) {
      if (level.origin === undefined || !staying.has(level.origin)) insert(this.lineFor(level));
      else edits.push(...this.changes((last = written[level.origin]), level));
    }
    for (const [after, lines] of inserted) edits.push(this.insertion(lines, after));
    return applyEdits(text, edits);
  }

  private insertion(lines: readonly string[], after: WrittenLevel | undefined): TextEdit {
    const { text, written } = this;
    const beside = after ?? written.at(0);
    if (!beside) return beforeRules(text, lines);
    const lineEnd = lineEndOf(text);
    const { block, declaration } = beside;
    const ended = lines.map((line) => (declaration.isAmongRules ? withSemicolon(line) : line));
    if (after) return { start: block.end, end: block.end, insert: lineEnd + ended.join(lineEnd) };
    const start = block.start - (indentAt(text, block.start)?.length ?? 0);
    return { start, end: start, insert: ended.join(lineEnd) + lineEnd };
  }

  private lineFor(level: Level): string {
    if (level.origin === undefined)
      return `%${level.associativity} ${this.spelled(level.tokens).join(' ')}`;
    const old = this.written[level.origin];
    return applyEditsWithin(this.text, old.block, this.changes(old, level));
  }

  private changes(
    { declaration, associativity, mentions }: WrittenLevel,
    level: Level,
  ): TextEdit[] {
    const { directive, words } = declaration;
    const { end } = words[words.length - 1];
    const edits: TextEdit[] = [];
    if (associativity !== level.associativity)
      edits.push({ start: directive.start, end: directive.end, insert: `%${level.associativity}` });
    const kept = mentions.filter(({ name }) => level.tokens.includes(name));
    const tags = words.filter(({ kind }) => kind === 'tag');
    const isIdle = (tag: Range, at: number): boolean =>
      !kept.some(({ start }) => start > tag.start && start < (tags[at + 1]?.start ?? Infinity));
    for (const gone of [...mentions.filter((it) => !kept.includes(it)), ...tags.filter(isIdle)]) {
      const blank = /[ \t]*$/.exec(this.text.slice(directive.end, gone.start))?.[0] ?? '';
      edits.push({ start: gone.start - blank.length, end: gone.end, insert: '' });
    }
    const added = level.tokens.filter((name) => !kept.some((it) => it.name === name));
    // A tag would give its type to whatever follows it.
    for (const word of this.spelled(added)) {
      const at = tags.length > 0 && !word.startsWith('<') ? directive.end : end;
      edits.push({ start: at, end: at, insert: ` ${word}` });
    }
    return edits;
  }

  /** Its words go, and its comments stay. */
  private dissolution({ declaration, block }: WrittenLevel): TextEdit {
    const { directive, words, semicolon = [] } = declaration;
    const cuts = [directive, words, semicolon].flat().map((it) => ({ ...it, insert: '' }));
    const left = applyEditsWithin(this.text, block, cuts).trim();
    return left ? { ...block, insert: left } : removal(this.text, block);
  }

  /** With the tags and numbers that their old levels gave them; those with a tag last. */
  private spelled(names: readonly string[]): string[] {
    const mentions = this.written.flatMap((level) => level.mentions);
    const words = names.map((name) => {
      const mention = mentions.find((it) => it.name === name);
      const word = mention ? this.text.slice(mention.start, mention.end) : name;
      return mention?.tag ? `${mention.tag} ${word}` : word;
    });
    return words.sort((a, b) => Number(a.startsWith('<')) - Number(b.startsWith('<')));
  }

  /** A level may be all that declares a token, or gives its type or number. */
  private declarationsOfUnranked(levels: readonly Level[]): string[] {
    const ranked = new Set(levels.flatMap(({ tokens }) => tokens));
    const declared = new Set(
      this.declarations.flatMap(({ name, words }) =>
        name === '%token' ? words.map(({ value }) => value) : [],
      ),
    );
    const needsDeclaring = (name: string): boolean => {
      const isKnown = declared.has(name) || name.startsWith("'") || BUILT_IN_NAMES.has(name);
      const [word] = this.spelled([name]);
      return !ranked.has(name) && !word.endsWith('"') && !(isKnown && word === name);
    };
    const lost = this.current.flatMap(({ tokens }) => tokens).filter(needsDeclaring);
    return lost.length > 0 ? [`%token ${this.spelled(lost).join(' ')}`] : [];
  }
}

function withSemicolon(line: string): string {
  const [{ end, semicolon }] = writtenDeclarations(line);
  return semicolon ? line : applyEdits(line, [{ start: end, end, insert: ';' }]);
}
