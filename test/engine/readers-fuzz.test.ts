import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isGrmtoolsLexer } from '../../src/main/engine/lexer/grmtools/recognise';
import { scanText } from '../../src/main/engine/runtime/scanner/scanner';
import { hasErrors } from '../../src/main/engine/text/problem';
import { fuzzSettings } from '../support/fuzz';
import { compileTexts, exampleTexts, type Texts } from '../support/project';
import { grammarUsing, readCases } from '../support/reader-cases';

const seeds: Texts[] = [
  ...['grammar', 'lexer']
    .flatMap((reader) => readCases(`test/engine/${reader}/cases`))
    .flatMap(({ cases }) => cases)
    .map(({ parts }) => ({
      grammar: parts.grammar ?? grammarUsing(parts.tokens),
      lexer: parts.lexer,
      manifest: parts.manifest && JSON.parse(parts.manifest),
    })),
  ...['calc', 'json'].map(exampleTexts).map(({ grammar, lexer }) => ({ grammar, lexer })),
];

const ODD_WORDS = [
  '\r',
  '\ud83d',
  '😀',
  '\0',
  '\ufeff',
  '__proto__',
  'constructor',
  '\\xff',
  '99999999999',
];
const wordsOf = (text = '') => text.match(/%[\w{}%-]+|<<EOF>>|\w+|'\\?.'|\/\*|\*\/|[^]/gu) ?? [];

/** Seeds in which a few words of one file are dropped, repeated, or replaced by other seeds' words. */
function mutants(file: 'grammar' | 'lexer') {
  const pool = seeds
    .filter((seed) => seed[file])
    .map((seed) => ({ seed, words: wordsOf(seed[file]) }));
  const vocabulary = [...new Set(pool.flatMap(({ words }) => words)), ...ODD_WORDS];
  const phrase = fc.oneof(
    fc.constant(''),
    fc.constantFrom(...vocabulary),
    fc
      .tuple(fc.constantFrom(...pool), fc.nat(), fc.nat(12))
      .map(([{ words }, at, length]) =>
        words.slice(at % words.length, (at % words.length) + length).join(''),
      ),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), phrase), { minLength: 1, maxLength: 3 });
  // Few of the seeds are for grmtools, which has a reader of its own.
  const forGrmtools = pool.filter(({ seed }) => file === 'grammar' || isGrmtoolsLexer(seed.lexer!));
  const original = fc.oneof(
    { arbitrary: fc.constantFrom(...pool), weight: 2 },
    fc.constantFrom(...forGrmtools),
  );
  return fc.noBias(fc.tuple(original, edits)).map(([{ seed, words }, edits]): Texts => {
    const mutant = edits.reduce(
      (all, [at, length, text]) => all.toSpliced(at % all.length, length, text),
      [...words],
    );
    return { ...seed, [file]: mutant.join('') };
  });
}

test.each(['grammar', 'lexer'] as const)(
  'a damaged %s gets an error in its text, or works',
  (file) => {
    const property = fc.property(mutants(file), (texts) => {
      const compilation = compileTexts(texts);
      const { problems, sources, language } = compilation;
      for (const { file, start, end, message } of problems) {
        expect(0 <= start && start <= end && end <= sources[file]!.text.length, message).toBe(true);
        expect(message).not.toMatch(/\bundefined\b(?<!\$undefined)|NaN|\[object|[^\P{Cc}\t]/u);
      }
      expect(language !== undefined || problems.some(({ severity }) => severity === 'error')).toBe(
        true,
      );
      if (!language) return;

      const text = language.terminals.map(({ sample }) => sample ?? '?').join(' ') + texts.lexer;
      const { count, starts, ends } = scanText(language.scanner, text);
      const offsets = Array.from({ length: count }, (_, i) => [starts[i], ends[i]]).flat();
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      expect(offsets.at(-1) ?? 0).toBeLessThanOrEqual(text.length);
      // Damage can take away what the manifest names, and then there is no parser.
      const isRefused = hasErrors(problems.filter(({ file }) => file === 'manifest'));
      if (compilation.summary && !isRefused) compilation.parser('stop').parse(text, { tree: true });
    });
    fc.assert(property, { ...fuzzSettings(400), endOnFailure: true });
  },
);
