import type { ProblemList } from '../grammar/problem-list';
import { FIRST_TERMINAL, type SymbolId, UNDEFINED } from '../runtime/ids';
import { SKIP } from '../runtime/scanner/scanner-tables';
import { excerpt } from '../text/excerpt';
import { nearestSpelling } from '../text/spelling';
import type { FlexFile, FlexRule } from './flex/flex-file';
import type { LexerSettings, RuleOptions } from './lexer-options';
import type { Extent } from './reading-on';
import type { TerminalIndex } from './terminal-index';

export interface StatedRule extends Pick<RuleOptions, 'ignoreCase'> {
  extent?: Extent;
  kind?: SymbolId;
  keywords?: Map<string, SymbolId>;
  includes?: true;
}

/** What the manifest's `tokens` and `includes` say of each rule. */
export class StatedRules {
  private readonly entries: Map<string, string | RuleOptions>;
  private readonly includes: string[];

  constructor(
    private readonly file: FlexFile,
    { tokens = {}, includes = [] }: LexerSettings,
    private readonly index: TerminalIndex,
    private readonly problems: ProblemList,
  ) {
    this.entries = new Map(Object.entries(tokens));
    this.includes = includes;
    const keys = new Set(file.rules.flatMap((rule) => this.keysOf(rule)));
    for (const key of [...this.entries.keys(), ...includes]) {
      if (keys.has(key) || problems.hasErrors) continue;
      const field = this.entries.has(key) ? 'tokens' : 'includes';
      const message = `"${field}" in the manifest names the pattern ${excerpt(key)}, which no rule has`;
      problems.warning({ start: 0, end: 0 }, 'manifest-tokens', message + hint(key, keys));
    }
  }

  of(rule: FlexRule): StatedRule {
    if (rule.pattern && this.keysOf(rule).some((key) => this.includes.includes(key))) {
      return { kind: SKIP, includes: true };
    }
    const entry =
      this.keysOf(rule)
        .map((key) => this.entries.get(key))
        .find(Boolean) ?? {};
    const { token, keywords, ignoreCase, until, escape } =
      typeof entry === 'string' ? { token: entry } : entry;
    const pairs = Array.isArray(keywords)
      ? keywords.map((word) => [word, word, this.index.forWord(word)] as const)
      : Object.entries(keywords ?? {}).map(
          ([word, name]) => [word, name, this.kindNamed(name)] as const,
        );
    const known = new Map<string, SymbolId>();
    for (const [word, name, id] of pairs) {
      if (id === undefined) this.reportUnknown(rule, name);
      else known.set(word, id);
    }
    const kind = token === undefined ? undefined : this.kindNamed(token);
    if (token !== undefined && kind === undefined) this.reportUnknown(rule, token);
    const extent = until === undefined ? undefined : { until, escape };
    return { kind, keywords: keywords && known, ignoreCase, extent };
  }

  /** The pattern with its start conditions, in or out of a scope, and then without them. */
  private keysOf({ range, patternRange, conditions }: FlexRule): string[] {
    const { text } = this.file;
    const pattern = text.slice(patternRange.start, patternRange.end);
    const names = conditions.map((condition) => this.file.conditions[condition].name);
    const qualified = names.length > 0 ? [`<${names.join()}>${pattern}`] : [];
    return [...qualified, text.slice(range.start, patternRange.end), pattern];
  }

  private kindNamed(name: string): SymbolId | undefined {
    const id = this.index.withNameOrAlias(name);
    if (id === undefined) return name === 'skip' ? SKIP : name === 'error' ? UNDEFINED : undefined;
    return id > 0 && id < FIRST_TERMINAL ? UNDEFINED : id;
  }

  private reportUnknown(rule: FlexRule, name: string): void {
    if (this.problems.isFull) return;
    const message = `the manifest gives this rule the token ${excerpt(name)}, which the grammar lacks`;
    this.problems.error(
      rule.patternRange,
      'manifest-tokens',
      message + hint(name, this.index.names()),
    );
  }
}

function hint(text: string, candidates: Iterable<string>): string {
  const nearest = nearestSpelling(text, candidates);
  return nearest ? `; did you mean ${nearest}?` : '';
}
