import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../../../src/main/engine/bench/valid/work';
import { changeBetween } from '../../../src/main/engine/changes/change';
import { readGrammar } from '../../../src/main/engine/grammar/read-grammar';
import type { Parser } from '../../../src/main/engine/runtime/parser';
import { fuzzSettings, fuzzTimeout } from '../../support/fuzz';
import { allStrings, randomGrammars } from '../../support/grammars';
import { compileTexts } from '../../support/project';
import { overCharacters } from '../../support/small-grammars';

const LONGEST = 5;
const STRINGS = allStrings(LONGEST);
const SYMBOL = /'[a-d]'|\b[s-w]\b(?!:)/g;

/** Each replaces one match of its pattern. Several keep the language, or only its groups. */
const MUTATIONS: [RegExp, (match: string, symbol: string) => string][] = [
  [SYMBOL, () => ''],
  [SYMBOL, (_, symbol) => symbol],
  [SYMBOL, (match, symbol) => `${match} ${symbol}`],
  [SYMBOL, (match) => `{} ${match}`],
  [SYMBOL, (match) => `x ; x: ${match} ; s: 'd' 'd' `],
  [/(?<=[:|])[^|;]*\|/g, () => ''],
  [/(?<=[:|])[^|;]*\|[^|;]*/g, (match) => match.split('|').reverse().join('|')],
  [/;/g, (_, symbol) => `| ${symbol} ;`],
  [/\b[s-w]:/g, (match) => `${match} x ; x:`],
  [/%(left|right|nonassoc|precedence)/g, () => '%left'],
  [/%(left|right|nonassoc|precedence)/g, () => '%right'],
  [/%(left|right|nonassoc|precedence)/g, () => '%nonassoc'],
  [/%(left|right|nonassoc|precedence)/g, () => '%token'],
  [/%%/g, () => '%define lr.type ielr\n%%'],
  [/%%/g, () => '%define lr.type canonical-lr\n%%'],
];

const edits = fc
  .tuple(
    randomGrammars(),
    fc.noBias(fc.constantFrom(...MUTATIONS)),
    fc.nat(),
    fc.constantFrom("'a'", "'b'", "'c'", 's', 't'),
  )
  .map(([before, [pattern, mutate], place, symbol]) => {
    const matches = [...before.matchAll(pattern)];
    const { 0: match = '', index = 0 } = matches[place % matches.length] ?? {};
    const insert = match && mutate(match, symbol);
    return [before, before.slice(0, index) + insert + before.slice(index + match.length)];
  })
  .filter(([before, after]) => before !== after && !!readGrammar(after).grammar);

/** The spans of two or more tokens, or null for a syntax error. */
function groupsOf(parser: Parser, text: string) {
  const { reports, tree } = parser.parse(text, { tree: true });
  if (reports.length > 0) return null;
  const spans = new Set<string>();
  for (let node = 0; node < tree!.count; node++) {
    const [start, end] = [tree!.start(node), tree!.end(node)];
    if (end - start > 1) spans.add(`${start}-${end}`);
  }
  return [...spans].sort().join();
}

function kindOn(parsers: Parser[], text: string) {
  const [old, fresh] = parsers.map((parser) => groupsOf(parser, text));
  if (old === fresh) return undefined;
  return fresh === null ? 'lost' : old === null ? 'gained' : 'regrouped';
}

test(
  '"same" is never wrong, and each kind of short difference is found at its shortest',
  () => {
    const verdicts = { same: 0, different: 0, unknown: 0 };
    fc.assert(
      fc.property(edits, (texts) => {
        const [old, fresh] = texts.map((text) => compileTexts(overCharacters(text)));
        const parsers = [old.parser('stop'), fresh.parser('stop')];
        const { verdict, differences } = finish(changeBetween([old, fresh]));
        verdicts[verdict]++;
        const found = new Map<string, number>();
        for (const { kind, example } of differences.toReversed()) {
          const text = example.replace(/\s/g, '');
          expect(kindOn(parsers, text), text).toBe(kind);
          found.set(kind, text.length);
        }
        const shortest = new Map<string, number>();
        for (const text of STRINGS) {
          const kind = kindOn(parsers, text);
          if (kind && !shortest.has(kind)) shortest.set(kind, text.length);
        }
        expect(new Map([...found].filter(([, length]) => length <= LONGEST))).toEqual(shortest);
        expect(verdict === 'different').toBe(differences.length > 0);
      }),
      fuzzSettings(150),
    );

    // A comparison that proved nothing would pass all the rest.
    expect(verdicts.same).toBeGreaterThan(10 * verdicts.unknown);
    expect(verdicts.different).toBeGreaterThan(4 * verdicts.unknown);
  },
  fuzzTimeout(120_000),
);
