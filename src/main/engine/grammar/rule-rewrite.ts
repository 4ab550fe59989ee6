import type { SymbolId } from '../runtime/ids';
import type { TextEdit } from '../text/range';
import { findSymbol } from './find-symbol';
import type { Grammar } from './grammar';
import {
  type Comment,
  type Definition,
  type Draft,
  type Part,
  readWrittenRules,
  type WrittenRules,
} from './written-rules';

/**
 * Reads rules as their writer spelt them, and makes the edits that replace them. Each comment is
 * written once: with its alternative, or else where its rule stood.
 */
export class RuleRewrite {
  /** Whether any rule that was read has an action, whose `$n` may no longer be right. */
  hasActions = false;
  private readonly newNames = new Set<string>();
  private readonly originals = new Map<SymbolId, WrittenRules>();

  constructor(
    private readonly grammar: Grammar,
    private readonly text: string,
  ) {}

  definitionOf(nonterminal: SymbolId): Definition {
    const { rules, symbols } = this.grammar;
    this.hasActions ||= symbols[nonterminal].rules.some((rule) => rules[rule].action);
    const { name, drafts } = this.original(nonterminal);
    return { name, drafts };
  }

  /** A nonterminal named `stem`, or `stem2`, … if that is taken. */
  newNonterminal(stem: string): Part {
    const isTaken = (name: string): boolean =>
      this.newNames.has(name) ||
      this.grammar.uselessNonterminals.includes(name) ||
      findSymbol(this.grammar, name) !== undefined;
    let text = stem;
    for (let suffix = 2; isTaken(text); suffix++) text = stem + suffix;
    this.newNames.add(text);
    return { symbol: -this.newNames.size, text };
  }

  /**
   * Puts each nonterminal's definitions, its own first, where its first rules are, and removes its
   * others. One without definitions leaves its comments to the rules that it became part of.
   */
  replace(replacements: ReadonlyMap<SymbolId, readonly Definition[]>): TextEdit[] {
    const all = [...replacements].map(([symbol, definitions]) => ({
      original: this.original(symbol),
      definitions,
    }));
    const homeless = new Set(
      all.flatMap(({ original, definitions }) => (definitions.length ? [] : commentsOf(original))),
    );
    const blocks = all.map(({ original, definitions }) => {
      const own = new Set(commentsOf(original));
      const claim: Claim = (comments = []) =>
        comments.filter((comment) => own.delete(comment) || homeless.delete(comment));
      return definitions.flatMap(({ name, drafts }, index) =>
        index === 0
          ? [
              ...line(original.head, claim(original.comments)),
              ...body([...drafts, ...original.useless], claim),
            ]
          : ['', name, ...body(drafts, claim)],
      );
    });
    const lineEnd = this.text.includes('\r\n') ? '\r\n' : '\n';
    return all.flatMap(({ original }, at) => {
      const left = commentsOf(original).filter((comment) => homeless.has(comment));
      const written = [...blocks[at], ...left.map(({ text }) => text + lineEnd)].join(lineEnd);
      return original.ranges.map((range, index) => ({
        ...range,
        insert: index === 0 ? written : '',
      }));
    });
  }

  private original(nonterminal: SymbolId): WrittenRules {
    const written =
      this.originals.get(nonterminal) ?? readWrittenRules(this.grammar, this.text, nonterminal);
    this.originals.set(nonterminal, written);
    return written;
  }
}

/** Keeps those of some comments that are still to be written. */
type Claim = (comments?: readonly Comment[]) => Comment[];

function commentsOf({ comments, drafts, useless }: WrittenRules): Comment[] {
  return [...comments, ...[...drafts, ...useless].flatMap((draft) => draft.comments ?? [])];
}

function body(drafts: readonly Draft[], claim: Claim): string[] {
  const alternatives = drafts.flatMap(({ parts, ending = [], comments }, index) => {
    const claimed = claim(comments);
    const at = (place: Comment['place']): Comment[] => claimed.filter((it) => it.place === place);
    // A comment whose part is gone comes first, as what follows it still does.
    const first = claimed.filter(
      ({ place }) => place === 'start' || (typeof place === 'object' && !parts.includes(place)),
    );
    const anchors = new Set<Comment['place']>(claimed.map(({ place }) => place));
    // Substitution can repeat a part.
    const right = parts.flatMap((part) => [part.text, ...(anchors.delete(part) ? at(part) : [])]);
    const pieces = [...first, ...(parts.length > 0 ? right : ['%empty']), ...ending, ...at('end')];
    return [
      ...at('above').map(({ text }) => `  ${text}`),
      ...line(index === 0 ? '  :' : '  |', pieces),
    ];
  });
  return [...alternatives, '  ;'];
}

/** One line, or more where comments need them. */
function line(start: string, pieces: readonly (string | Comment)[]): string[] {
  const lines = [start];
  let isClosed = false;
  for (const piece of pieces) {
    const { text, startsLine } =
      typeof piece === 'string' ? { text: piece, startsLine: false } : piece;
    if (isClosed || startsLine) lines.push(`    ${text}`);
    else lines[lines.length - 1] += ` ${text}`;
    isClosed = text.startsWith('//');
  }
  return lines;
}
