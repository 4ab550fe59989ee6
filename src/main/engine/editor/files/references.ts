import type { Compilation } from '../../compile/compilation';
import type { FileRole } from '../../compile/sources';
import { namesInCode } from './grammar-code';
import { type Occurrence, occurrencesIn } from './occurrences';

const FILES: FileRole[] = ['grammar', 'lexer', 'spec', 'manifest', 'profile', 'messages'];

/** Every occurrence of the same thing, by file and place. */
export function referencesOf(compilation: Compilation, { space, name }: Occurrence): Occurrence[] {
  const { grammar, sources } = compilation;
  const inCode =
    grammar && space === 'symbol' ? namesInCode(grammar, sources.grammar.text, name) : [];
  return FILES.flatMap((file) => occurrencesIn(compilation, file))
    .filter((other) => other.space === space && other.name === name)
    .concat(inCode.map((range) => ({ ...range, file: 'grammar', space, name, role: 'use' })))
    .sort((a, b) => FILES.indexOf(a.file) - FILES.indexOf(b.file) || a.start - b.start);
}

/**
 * A nonterminal's rules, or a token's declaration. From that declaration, and for a literal that
 * has none, the way leads on to the lexer's code that returns the token.
 */
export function definitionsOf(compilation: Compilation, from: Occurrence): Occurrence[] {
  const all = referencesOf(compilation, from);
  const definitions = all.filter(({ role }) => role === 'definition');
  if (definitions.length > 0) return definitions;
  const declaration = all.find(({ role }) => role === 'declaration');
  const inLexer = all.filter(({ file }) => file === 'lexer');
  const leadsOn = from.file === 'grammar' && (from.role === 'declaration' || !declaration);
  return leadsOn && inLexer.length > 0 ? inLexer : [declaration ?? all[0]];
}
