/** Finds the keywords of a rule that matches any word and leaves it to C to tell them apart. */
import type { ProblemList } from '../../grammar/problem-list';
import { FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import { excerpt } from '../../text/excerpt';
import type { RuleReading } from './rule-readings';
import { type CToken, literalValue } from '../../c/tokens';
import { matcherOf } from '../automata/nfa';
import { LexerLimitError, LIMITS } from '../limits';
import type { StatedRule } from '../stated-rules';
import type { TerminalIndex } from '../terminal-index';

type Keyword = [word: string, id: SymbolId];

export interface Keywords {
  words: Keyword[];
  /** The table is in another file, so the words were made from the tokens' names. */
  areGuessed: boolean;
  /** The action folds the case of what it looks up. */
  foldsCase: boolean;
  /** A token for the other words, which no rule returns. */
  identifier?: SymbolId;
}

const FOLDS_CASE = /to_?(lower|upper)|(down|up|lower|upper)_?case|str\w*(case|i)cmp|icompare/i;
/** Such a name stands for many words. */
const CLASS_OF_WORDS = /^(id|ident)$|identifier|_(id|name|literal|constant)$/;
/** Fewer missing tokens than this are no sign of a table. */
const SMALLEST_TABLE = 3;

export class KeywordFinder {
  private readonly table: Keyword[];
  /** The tokens that the grammar uses and no action is seen to return. */
  private readonly missing: SymbolId[];
  private spent = 0;

  constructor(
    private readonly index: TerminalIndex,
    /** The lexer's C outside its rules. */
    definitions: readonly CToken[],
    returned: ReadonlySet<number>,
    private readonly problems: ProblemList,
  ) {
    this.table = this.pairsIn(definitions);
    this.missing = index.terminals.flatMap(({ isUsed }, id) =>
      id >= FIRST_TERMINAL && isUsed && !returned.has(id) ? [id] : [],
    );
  }

  of({ rule, tokens: code, reached, doubts }: RuleReading, stated: StatedRule): Keywords {
    const isAsked = stated.keywords ? stated.keywords.size > 0 : doubts.ofToken.length > 0;
    if (!rule.pattern || !isAsked) return { words: [], areGuessed: false, foldsCase: false };
    const matches = matcherOf(rule.pattern.head);
    const fits = ([word]: Keyword): boolean => {
      this.spend(24 + (word.length * (rule.pattern?.head.size ?? 0)) / 64);
      return word !== '' && [word, word.toLowerCase(), word.toUpperCase()].some(matches);
    };
    const foldsCase = reached.some(({ type, text }) => type === 'name' && FOLDS_CASE.test(text));

    if (stated.keywords) {
      const words = [...stated.keywords].filter((keyword) => {
        const message = `the manifest's keyword "${excerpt(keyword[0])}" does not match this pattern`;
        if (!fits(keyword)) this.problems.warning(rule.patternRange, 'manifest-tokens', message);
        return fits(keyword);
      });
      return { words, areGuessed: false, foldsCase };
    }
    const seen = [...new Map([...this.table, ...this.pairsIn(code)])].filter(fits);
    if (doubts.computed.length === 0 || stated.kind !== undefined)
      return { words: seen, areGuessed: false, foldsCase };
    const named = this.missing.map((id): Keyword => [this.index.wordOf(id), id]).filter(fits);
    const identifier = named.find(([, id]) => this.index.isIdentifier(id))?.[1];
    const listed = new Set(seen.map(([, id]) => id));
    const guessed = named.filter(([word, id]) => !listed.has(id) && !CLASS_OF_WORDS.test(word));
    const areGuessed = guessed.length >= Math.max(SMALLEST_TABLE, seen.length);
    return { words: areGuessed ? [...seen, ...guessed] : seen, areGuessed, foldsCase, identifier };
  }

  private spend(steps: number): void {
    if ((this.spent += steps) <= LIMITS.keywordSteps) return;
    throw new LexerLimitError('looking for keywords', LIMITS.keywordSteps, 'steps');
  }

  /** Pairs such as `{"if", IF}` or `strcmp(yytext, "if") == 0) return IF`. */
  private pairsIn(tokens: readonly CToken[]): Keyword[] {
    return tokens.flatMap((token, i): Keyword[] => {
      if (token.type !== 'string') return [];
      for (const { type, text } of tokens.slice(i + 1, i + 12)) {
        if (type === 'string' || text === ';' || text === '}') break;
        const id = type === 'name' ? this.index.inCName(text)?.id : undefined;
        if (id !== undefined && id >= FIRST_TERMINAL) return [[literalValue(token), id]];
      }
      return [];
    });
  }
}
