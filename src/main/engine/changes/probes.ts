// Where two lexers may differ in ways that no pair of tokens shows, only whole texts can tell.
import { generatePrograms } from '../bench/generating/sentences';
import { costOf, shortestContexts } from './contexts';
import { LONGEST_SENTENCE } from './sentence-search';
import type { Side } from './side';

const MOST_PROGRAMS = 150;
const MOST_WITH_BLANKS = 8;
const RANDOM_PROGRAMS = { count: 40, seed: 1, size: 12 };

/** A shortest program for each rule, the first few with each of `blanks` in several places, and some longer ones. */
export function probesOf(
  { compilation, grammar, writer }: Side,
  blanks: readonly string[],
): string[] {
  const { yields } = writer();
  const contexts = shortestContexts(grammar, yields);
  const sentences = new Map<string, number[]>();
  for (const { left, right } of grammar.rules) {
    const context = contexts.get(left);
    const symbols = context && [...context.before, ...right, ...context.after];
    if (!symbols || costOf(symbols, yields) > LONGEST_SENTENCE) continue;
    const sentence = yields.yieldOf(symbols);
    sentences.set(sentence.join(), sentence);
  }
  const programs = [...sentences.values()]
    .sort((a, b) => a.length - b.length)
    .slice(0, MOST_PROGRAMS)
    .flatMap((sentence) => writer().write(sentence) ?? []);
  const spaced = programs
    .slice(0, MOST_WITH_BLANKS)
    .flatMap((program) =>
      blanks.flatMap((blank) => [
        blank + program,
        `${program.trimEnd()} ${blank}\n`,
        program.replace(' ', () => blank),
      ]),
    );
  return [...programs, ...spaced, ...generatePrograms(compilation.context, RANDOM_PROGRAMS)];
}
