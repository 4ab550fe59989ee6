/** The generator's side of an editor for the user's language. */
import { BuildError, type Compilation } from '../../compile/compilation';
import { resolveNames } from '../../compile/names';
import { enclosingBrackets, findPunctuation } from '../../compile/punctuation';
import type { LanguageKit } from './language-kit';
import type { Traits } from './traits';

/** Throws `BuildError`. */
export function kitOf(compilation: Compilation): LanguageKit {
  if (compilation.sources.command) {
    throw new BuildError('an extension runs no lexer command; it needs a Flex file');
  }
  const { definition, config, lexerMessages, names, catalogue, sources } = compilation.prepare();
  const { language } = compilation.context;
  const recovery = { strategy: definition.name, config, lexerMessages, names, catalogue, sources };
  return { language, recovery, traits: traitsOf(compilation) };
}

/** For a compilation that has a parser. */
export function traitsOf({ context, manifest }: Compilation): Traits {
  const { grammar, language } = context;
  const punctuation = findPunctuation(grammar, language);
  return {
    brackets: [...enclosingBrackets(grammar, language, punctuation)],
    delimiters: punctuation.separators.concat(punctuation.terminator ?? []),
    names: manifest?.names && resolveNames(context, manifest.names),
  };
}
