// A scanner does not know which rule made a token. So the lexer is compiled once more, with a
// manifest that gives each doubtful rule a token of its own.
import type { Compilation } from '../../compile/compilation';
import { compile } from '../../compile/compiler';
import { lazy } from '../../compile/memo';
import type { SymbolId } from '../../runtime/ids';
import type { ScannerTables } from '../../runtime/scanner/scanner-tables';
import { scanText } from '../../runtime/scanner/scanner';
import type { Range } from '../../text/range';
import type { LexerRule } from './lexer-doubts';

export interface RuleMatch extends Range {
  rule: LexerRule;
}

interface MarkedLexer {
  scanner: ScannerTables;
  rulesByMarker: Map<SymbolId, LexerRule>;
}

export class RuleTracer {
  private readonly marked = lazy(() => this.markRules());

  constructor(
    private readonly compilation: Compilation,
    private readonly rules: readonly LexerRule[],
  ) {}

  /** What doubtful rules match in a part of a text, skipped text included, in order. */
  matchesIn(text: string, part: Range): RuleMatch[] {
    const marked = this.marked();
    if (!marked) return [];
    const { count, kinds, starts, ends } = scanText(marked.scanner, text);
    const matches: RuleMatch[] = [];
    for (let token = 0; token < count && starts[token] < part.end; token++) {
      const rule = marked.rulesByMarker.get(kinds[token]);
      if (rule?.doubt && ends[token] > part.start) {
        matches.push({ rule, start: starts[token], end: ends[token] });
      }
    }
    return matches;
  }

  private markRules(): MarkedLexer | undefined {
    const { sources, manifest } = this.compilation;
    const doubtful = this.rules.filter((rule) => rule.doubt && rule.pattern !== '<<EOF>>');
    if (doubtful.length === 0) return undefined;
    // An entry without start conditions would also mark the other rules that have its pattern.
    const patterns = new Set(doubtful.map(({ pattern }) => pattern));
    const namesakes = this.rules.filter(({ pattern }) => patterns.has(pattern));
    const byName = new Map(
      [...namesakes, ...doubtful.toReversed()].map((rule) => [rule.name, rule]),
    );
    const markers = new Map([...byName.values()].map((rule, index) => [`YYRULE${index}`, rule]));

    const tokens = { ...manifest?.tokens };
    for (const [token, { name }] of markers) {
      const stated = tokens[name];
      tokens[name] = { ...(typeof stated === 'object' && stated), token, keywords: [] };
    }
    const declaration = `%token ${[...markers.keys()].join(' ')};\n`;
    const { language } = compile({
      ...sources,
      grammar: { ...sources.grammar, text: declaration + sources.grammar.text },
      manifest: { name: 'manifest', text: JSON.stringify({ ...manifest, tokens }) },
    });
    if (!language) return undefined;
    const rulesByMarker = new Map<SymbolId, LexerRule>();
    language.terminals.forEach(({ name }, id) => {
      const rule = markers.get(name);
      if (rule) rulesByMarker.set(id, rule);
    });
    return { scanner: language.scanner, rulesByMarker };
  }
}
