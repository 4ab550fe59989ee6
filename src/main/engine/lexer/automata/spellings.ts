/** Finds how each terminal is typed, and checks every answer on the automaton. */
import { FIRST_TERMINAL } from '../../runtime/ids';
import { classOf } from '../../runtime/scanner/dfa';
import { startIn } from '../../runtime/scanner/scan-point';
import { scanText } from '../../runtime/scanner/scanner';
import { type ScannerTables, SKIP } from '../../runtime/scanner/scanner-tables';
import type { Automaton, ScanRule } from './build-tables';
import { codeOf, contains } from './char-set';
import { spellingsOf } from './pattern';
import { ShortestTexts } from './shortest-texts';
import type { TerminalFacts } from '../terminal-index';

export interface Spelling {
  text: string | null;
  sample: string | null;
  isVirtual?: boolean;
}

/** Texts that a reader sees are made up, best first. */
export const PLACEHOLDERS = [
  ...['__missing__', 'MISSING', 'missing', 'Missing', '"?"', "'?'", '0', '0.0', '1', '1.0', '0x0'],
  ...['$missing', '@missing', '%missing', '#missing', ':missing', '`?`', '<missing>', '"missing"'],
];

/** A rule that can match, with its outcome in the tables. */
type LiveRule = ScanRule & { outcome: number };

export function findSpellings(
  { tables, rules: facts }: Automaton,
  rules: ScanRule[],
  { terminals }: TerminalFacts,
  reachable: ReadonlySet<number>,
): Spelling[] {
  const rulesOf = terminals.map((): LiveRule[] => []);
  rules.forEach((rule, i) => {
    const conditions = rule.conditions.filter((condition) => reachable.has(condition));
    if (!facts[i].canMatch || conditions.length === 0) return;
    for (const kind of new Set([rule.action.kind, ...(rule.kinds ?? [])])) {
      rulesOf[kind]?.push({ ...rule, conditions, outcome: facts[i].outcome });
    }
  });
  const speller = new Speller(tables, rules);
  return terminals.map(({ name, alias }, id) => {
    if (id < FIRST_TERMINAL || rulesOf[id].length === 0) return { text: null, sample: null };
    // A character token is typed as itself, even if its rules take in blanks or a comment too.
    const isItself =
      name.startsWith("'") && alias !== undefined && speller.yields(rulesOf[id], alias);
    const text = isItself ? alias : speller.fixedText(rulesOf[id], alias);
    return { text, sample: text ?? speller.sample(id, rulesOf[id]) };
  });
}

/** Whether every keyword is the same token in either case. */
export function keywordsIgnoreCase(tables: ScannerTables, spellings: Spelling[]): boolean {
  const keywords = spellings.flatMap(({ text }, id) =>
    text && /^\p{L}{2}/u.test(text) && scansAs(tables, text, id) ? [{ text, id }] : [],
  );
  return (
    keywords.length > 0 &&
    keywords.every(
      ({ text, id }) =>
        scansAs(tables, text.toLowerCase(), id) && scansAs(tables, text.toUpperCase(), id),
    )
  );
}

/** Whether a text is exactly one token of a kind, when some context follows. */
function scansAs(
  tables: ScannerTables,
  text: string,
  id: number,
  condition = 0,
  context = '',
): boolean {
  const tokens = scanText(tables, text + context, startIn(condition));
  return (
    tokens.count > 0 &&
    tokens.kinds[0] === id &&
    tokens.starts[0] === 0 &&
    tokens.ends[0] === text.length
  );
}

class Speller {
  private readonly shortest: ShortestTexts;
  /** Skipped or `yymore` rules, which may be the first part of a token. */
  private readonly openers: ScanRule[];

  constructor(
    private readonly tables: ScannerTables,
    rules: ScanRule[],
  ) {
    this.shortest = new ShortestTexts(tables);
    this.openers = rules.filter(
      ({ action }) => action.kind === SKIP && (action.more || action.moves.length > 0),
    );
  }

  yields(rules: LiveRule[], text: string): boolean {
    return rules.some(({ conditions, outcome }) =>
      conditions.some((each) => this.outcomeOf(text, each) === outcome),
    );
  }

  fixedText(rules: LiveRule[], alias: string | undefined): string | null {
    const all = rules.map((rule) => this.spellingsOf(rule));
    const spellings = all.flatMap((each) => each ?? []);
    const aliased =
      spellings.find((text) => text === alias) ??
      spellings.find((text) => text.toLowerCase() === alias?.toLowerCase());
    if (all.includes(null)) return null;
    const isOne = new Set(spellings.map((text) => text.toLowerCase())).size === 1;
    return aliased ?? (isOne ? spellings[0] : null);
  }

  sample(id: number, rules: LiveRule[]): string | null {
    const places = rules.flatMap((rule) =>
      rule.conditions.slice(0, 4).map((condition) => ({ rule, condition })),
    );
    places.sort((a, b) => a.condition - b.condition);
    const tries = (text: string, condition: number): boolean =>
      ['', ' ', '\n'].some((context) => scansAs(this.tables, text, id, condition, context));

    const whole = places
      .slice(0, 8)
      .flatMap(({ rule, condition }) => this.withOpeners(rule, condition));
    const atTop = [...PLACEHOLDERS, ...whole].find((text) => tries(text, 0));
    if (atTop !== undefined) return atTop;
    for (const { rule, condition } of places.slice(0, 8)) {
      const placeholder = condition > 0 && PLACEHOLDERS.find((text) => tries(text, condition));
      const text =
        placeholder || this.spellingsOf(rule)?.[0] || this.shortestToken(rule, condition);
      if (text) return text;
    }
    return null;
  }

  /** Null if there are many, or if the token holds more than the pattern shows. */
  private spellingsOf(rule: LiveRule): string[] | null {
    const { head, tail, first, action, conditions, outcome } = rule;
    if (action.joins || this.followsMore(rule)) return null;
    const all = first && head.type === 'set' ? [String.fromCodePoint(first[0])] : spellingsOf(head);
    if (!all) return first && first[1] === first[0] + 1 ? [String.fromCodePoint(first[0])] : null;
    const wins = (text: string): boolean =>
      tail !== undefined ||
      conditions.some((condition) => this.outcomeOf(text, condition) === outcome);
    const texts = all.filter(
      (text) => text && (!first || contains(first, codeOf(text))) && wins(text),
    );
    return texts
      .map((text) =>
        action.cuts.reduce(
          (kept, cut) =>
            [...kept]
              .slice(
                0,
                'keep' in cut ? cut.keep : 'drop' in cut ? -cut.drop || undefined : undefined,
              )
              .join(''),
          text,
        ),
      )
      .filter(Boolean);
  }

  private followsMore({ conditions }: LiveRule): boolean {
    return (
      !conditions.includes(0) &&
      this.openers.some((opener) => opener.action.more && opener.conditions.includes(conditions[0]))
    );
  }

  private outcomeOf(text: string, condition: number): number {
    const { transitions, conditions } = this.tables;
    let state = conditions[condition].startOfLine;
    for (const character of text)
      state = transitions[state + classOf(this.tables, codeOf(character))];
    return transitions[state];
  }

  /** Without its trailing context. */
  private shortestToken({ outcome, action }: LiveRule, condition: number): string | undefined {
    const text = this.shortest.to(outcome, condition);
    if (text === undefined) return undefined;
    const tokens = scanText(this.tables, text, startIn(condition));
    return tokens.count > 0 && tokens.kinds[0] === action.kind
      ? text.slice(0, tokens.ends[0])
      : text;
  }

  /** Texts such as `"?"` for a token that one rule opens and another closes. */
  private withOpeners({ outcome, action }: LiveRule, condition: number): string[] {
    if (condition === 0 || !action.joins) return [];
    const closer = this.shortest.to(outcome, condition) ?? '';
    return this.openers
      .filter(({ conditions }) => conditions.includes(0))
      .slice(0, 16)
      .flatMap(({ head }) => spellingsOf(head)?.slice(0, 1) ?? [])
      .flatMap((opener) =>
        ['?', 'missing', ''].flatMap((body) => [
          opener + body + closer,
          opener + body + opener.slice(-1),
        ]),
      );
  }
}
