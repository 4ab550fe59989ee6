import { TokenTexts } from '../../explain/examples/token-texts';
import { findSymbol } from '../../grammar/find-symbol';
import { formatNames } from '../../grammar/format';
import { END, ERROR } from '../../runtime/ids';
import { ProgramWriter, type Project } from './program-writer';

/** A text that the lexer reads as these terminals, or why there is none. */
export type ExampleProgram = { program: string } | { obstacle: string };

/** Writes a conflict's example, given by the names of its terminals, in the words that it is shown in. */
export function exampleProgram(project: Project, names: readonly string[]): ExampleProgram {
  const { grammar, language } = project;
  const sentence = names.flatMap((name) => findSymbol(grammar, name) ?? []);
  if (sentence.length < names.length || sentence.some((it) => it >= grammar.terminalCount)) {
    return { obstacle: 'the grammar no longer has the tokens of this example' };
  }
  if (sentence.includes(ERROR)) {
    return { obstacle: 'this example needs the token error, which no text stands for' };
  }
  const writer = new ProgramWriter(project);
  const program =
    writer.spell(sentence, new TokenTexts(grammar, language).spell(sentence)) ??
    writer.write(sentence);
  if (program !== undefined) return { program };
  const unwritten = [...new Set(sentence)].filter(
    (terminal) => terminal !== END && !writer.terminals.includes(terminal),
  );
  return {
    obstacle:
      unwritten.length > 0
        ? `no text was found that the lexer reads as ${formatNames(grammar, unwritten)}`
        : 'no text was found that the lexer reads as these tokens in this order',
  };
}
