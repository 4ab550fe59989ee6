/** Colours for a project's files, for editors that have none of their own. */
import type { Compilation } from '../../compile/compilation';
import type { FileRole } from '../../compile/sources';
import { ProblemList } from '../../grammar/problem-list';
import { readCatalogue } from '../../messages/read-catalogue';
import { splitWords, type Word } from '../../spec/words';
import type { Range } from '../../text/range';
import { type ClassedTokens, packTokens, type TokenClass } from '../token-classes';
import { occurrencesIn } from './occurrences';

type Token = Range & { as: TokenClass };

const SPEC_CLASSES: Partial<Record<Word['kind'], TokenClass>> = {
  keyword: 'keyword',
  item: 'number',
  code: 'number',
  string: 'string',
  source: 'enumMember',
  position: 'enumMember',
};
const PROGRAM_FIELDS = ['example', 'after', 'meant'];

export function tokensOfFile(compilation: Compilation, file: FileRole): ClassedTokens {
  const text = compilation.sources[file]?.text ?? '';
  if (file === 'spec') return packTokens(inSpec(text));
  if (file === 'messages') return packTokens(inCatalogue(text));
  return packTokens(file === 'grammar' || file === 'lexer' ? names(compilation, file, text) : []);
}

/** Editors know the syntax of Bison and Flex, but not what each name is. */
function names(compilation: Compilation, file: FileRole, text: string): Token[] {
  const nonterminals = new Set(
    occurrencesIn(compilation, 'grammar').flatMap((it) =>
      it.role === 'definition' ? it.name : [],
    ),
  );
  return occurrencesIn(compilation, file).map(({ start, end, space, name }): Token => {
    if (space !== 'symbol') return { start, end, as: space === 'pattern' ? 'function' : 'type' };
    if (/["']/.test(text[start])) return { start, end, as: 'string' };
    return { start, end, as: nonterminals.has(name) ? 'function' : 'enumMember' };
  });
}

function inSpec(text: string): Token[] {
  const tokens: Token[] = [];
  let reached = 0;
  const addComments = (until: number): void => {
    for (const { start, end } of matches(text.slice(reached, until), /\S.*/g))
      tokens.push({ start: reached + start, end: reached + end, as: 'comment' });
  };
  for (const { kind, start, end } of splitWords(text, new ProblemList()).live) {
    addComments(start);
    const as = SPEC_CLASSES[kind];
    if (as) tokens.push({ start, end, as });
    reached = end;
  }
  addComments(text.length);
  return tokens;
}

function inCatalogue(text: string): Token[] {
  const { head, names, sentences, entries } = readCatalogue(text).written;
  const ofEntries = entries.flatMap(({ fields }) => fields);
  const classed = (as: TokenClass, ranges: Range[]): Token[] =>
    ranges.map((range) => ({ ...range, as }));
  const keysOf = (fields: typeof head): Range[] => fields.map(({ keyRange }) => keyRange);
  const programs = ofEntries.filter(({ key }) => PROGRAM_FIELDS.includes(key));
  return [
    ...classed('comment', matches(text, /^[ \t]*#.*/gm)),
    ...classed('keyword', matches(text, /^[ \t]*\[.*\][ \t]*$/gm)),
    ...classed('enumMember', keysOf(names)),
    ...classed('property', keysOf([...head, ...sentences, ...ofEntries])),
    ...classed(
      'string',
      programs.map(({ valueRange }) => valueRange),
    ),
    ...classed('enumMember', matches(text, /(?<!\{)\{\w+\}/g)),
  ];
}

function matches(text: string, pattern: RegExp): Range[] {
  return Array.from(text.matchAll(pattern), ({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
  }));
}
