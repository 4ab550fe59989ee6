import type { Compilation } from '../../compile/compilation';
import type { Completion, Completions } from '../service';
import { codeRanges } from './grammar-code';
import { flexOutlineOf } from './lexer-reading';
import { occurrencesIn } from './occurrences';

/** Those that change what Emend builds. */
const DIRECTIVES = {
  '%token': 'declares tokens',
  '%left': 'a level of left-associative operators',
  '%right': 'a level of right-associative operators',
  '%nonassoc': 'a level of operators that cannot be chained',
  '%precedence': 'a level without associativity',
  '%prec': 'gives a rule the precedence of a token',
  '%empty': 'an empty right part',
  '%start': 'names the start symbol',
  '%expect': 'allows that many shift/reduce conflicts',
  '%expect-rr': 'allows that many reduce/reduce conflicts in a GLR grammar',
  '%expect-unused': 'allows symbols that no rule uses',
  '%define': 'sets a variable, such as lr.type',
  '%epp': 'says what messages call a token or a phrase',
  '%avoid_insert': 'tokens that repairs should not make up',
};

export function completionsAt(
  compilation: Compilation,
  file: 'grammar' | 'lexer',
  offset: number,
): Completions {
  const text = compilation.sources[file]?.text ?? '';
  const line = text.slice(Math.max(0, offset - 200), offset).replace(/^[^]*\n/, '');
  const word = (file === 'grammar' ? /%?[\w.-]*$/ : /\w*$/).exec(line)?.[0] ?? '';
  const start = offset - word.length;
  if (file === 'lexer')
    return { start, items: inLexer(compilation, line.slice(0, line.length - word.length)) };
  if (codeRanges(text).some((code) => code.start < offset && offset < code.end))
    return { start, items: [] };
  if (!word.startsWith('%')) return { start, items: symbolsOf(compilation, start) };
  const items = Object.entries(DIRECTIVES).map(([label, detail]): Completion => ({
    label,
    detail,
    kind: 'directive',
  }));
  return { start, items };
}

/** `before` is the line up to the word. */
function inLexer(compilation: Compilation, before: string): Completion[] {
  const { definitions, conditions } = flexOutlineOf(compilation);
  const text = compilation.sources.lexer?.text ?? '';
  if (/^\s*<[\w,]*$|\b(?:BEGIN|yy_push_state)[\s(]+$/.test(before)) {
    const names = ['INITIAL', ...conditions.map(({ name }) => name)];
    return names.map((label) => ({ label, kind: 'condition' }));
  }
  if (/\breturn[\s(]+$/.test(before)) {
    const prefix = compilation.grammar?.tokenPrefix ?? '';
    return symbolsOf(compilation)
      .filter(({ kind, label }) => kind === 'token' && /^\w+$/.test(label))
      .map((token) => ({ ...token, label: prefix + token.label }));
  }
  return (before.endsWith('{') ? definitions : []).map(({ name, pattern }) => ({
    label: name,
    kind: 'pattern',
    detail: text.slice(pattern.start, pattern.end),
  }));
}

/** From the mentions, since the grammar seldom has no errors while a name is half typed. */
function symbolsOf(compilation: Compilation, typedAt?: number): Completion[] {
  const { text } = compilation.sources.grammar;
  const known = new Map<string, Completion>();
  for (const { name, role, start, end } of occurrencesIn(compilation, 'grammar')) {
    if (start === typedAt || /^["']/.test(name)) continue;
    const written = text.slice(start, end);
    const completion = known.get(name) ?? { label: name, kind: 'token' };
    if (role === 'definition') completion.kind = 'nonterminal';
    if (written !== name) completion.detail = written;
    if (role !== 'use') known.set(name, completion);
  }
  return [...known.values()];
}
