/** Finds a grammar's lexer where no file of its name, flag or manifest says which it is. */
import { dirname } from 'node:path';
import { Bounds } from './bounds';
import { extensionOf, isGrammarFile, isLexerFile, readIfSectioned, stem } from './file-kinds';
import { filesIn, listFiles } from './list-files';
import { foldersAround, holdsUnrelatedThings, isSamePath, sizeOfFile, workTreeOf } from './paths';
import { GrammarTokens } from './token-fit';

/** A lexer that fits nearly as well as the best is its rival. */
const RIVAL_SHARE = 0.9;
/** For each place that is searched. */
const MAX_FILES_READ = 500;
const MAX_BYTES_READ = 8 * 2 ** 20;
/** Sources, documents and leftovers, any of which may quote a lexer. */
const NEVER_A_LEXER =
  /^(c|cc|cpp|cxx|h|hh|hpp|hxx|o|a|so|js|mjs|ts|py|java|go|rs|sh|md|rst|html|json|recor|messages|output|diff|patch|orig|rej|bak|old|.*~)$/;
/** A grammar under an odd name has `%%` and every token too. */
const BISON_DECLARATION = /^%(token|left|right|nonassoc|type|union)\b/m;

export interface LexerSearch {
  /** Those that return the grammar's tokens best: none, one, or rivals. */
  best: string[];
  /** Other Flex files beside the grammar, which a user may know to be right. */
  others: string[];
}

/** Reading a big grammar takes a while, and the window loads a project several times over. */
let lastTokens: GrammarTokens | undefined;

/** Looks beside the grammar, then in the folders next to it, then in all of `root` or the work tree. */
export function findLexer(grammar: string, grammarText: string, root: string): LexerSearch {
  const home = dirname(grammar);
  const around = foldersAround(home);
  const workTree = workTreeOf(home);
  const top = around.findLast((folder) => workTree && isSamePath(folder, workTree)) ?? root;
  const parent = around.at(1) ?? home;
  const bounds = new Bounds([parent, top]);
  const places = [
    (): string[] => filesIn(home, mayBeLexer),
    (): string[] => listFiles(parent, mayBeLexer, parent === home ? 1 : 2).paths,
    (): string[] => listFiles(top, isLexerFile).paths,
  ].slice(0, holdsUnrelatedThings(home) ? 1 : undefined);
  const beside = filesIn(home, isLexerFile);
  const isFree = freeOfOtherGrammars(grammar);
  const seen = new Set<string>();
  for (const place of places) {
    const fresh = place().filter((path) => !seen.has(path));
    for (const path of fresh) seen.add(path);
    // A file with a lexer's extension goes before the template that it may have been made from.
    const groups = [fresh.filter(isLexerFile), fresh.filter((path) => !isLexerFile(path))];
    for (const group of groups) {
      const paths = group
        .slice(0, MAX_FILES_READ)
        .filter((path) => isFree(path) && bounds.holds(path));
      const best = bestFitting(paths, grammarText);
      if (best.length > 0) return { best, others: beside.filter((path) => !best.includes(path)) };
    }
  }
  return { best: [], others: beside };
}

function mayBeLexer(name: string): boolean {
  return !isGrammarFile(name) && !NEVER_A_LEXER.test(extensionOf(name));
}

/** Beside the grammar, a lexer is its namesake's. Elsewhere it belongs to any grammar beside it. */
function freeOfOtherGrammars(grammar: string): (path: string) => boolean {
  const grammars = new Map<string, string[]>();
  return (path) => {
    const folder = dirname(path);
    const neighbours = grammars.get(folder) ?? filesIn(folder, isGrammarFile);
    grammars.set(folder, neighbours);
    return isSamePath(folder, dirname(grammar))
      ? !neighbours.some((other) => stem(other) === stem(path))
      : neighbours.length === 0;
  };
}

function bestFitting(paths: string[], grammarText: string): string[] {
  let bytesLeft = MAX_BYTES_READ;
  const fitOf = (path: string): number => {
    const size = sizeOfFile(path) ?? Infinity;
    if (size > bytesLeft) return 0;
    bytesLeft -= size;
    const text = readIfSectioned(path);
    if (text === undefined || BISON_DECLARATION.test(text)) return 0;
    if (lastTokens?.text !== grammarText) lastTokens = new GrammarTokens(grammarText);
    return lastTokens.fitOf(text, isLexerFile(path));
  };
  const fitting = paths.map((path) => ({ path, fit: fitOf(path) })).filter(({ fit }) => fit > 0);
  const most = Math.max(...fitting.map(({ fit }) => fit));
  return fitting.filter(({ fit }) => fit >= RIVAL_SHARE * most).map(({ path }) => path);
}
