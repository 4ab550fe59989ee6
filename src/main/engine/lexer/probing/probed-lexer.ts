/**
 * The lexer of a project whose tokens come from a command. Repairs must write tokens, and a grammar
 * does not say that `K_IF` is typed `if`, nor that `NUMBER` is no keyword. So likely texts are tried
 * on the command. A token that none of them yields is virtual: expected, but never written.
 */
import { commandScanner } from '../../command/command-scanner';
import type { LexerCommand } from '../../command/lexer-command';
import type { Grammar } from '../../grammar/grammar';
import { FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import { setOf } from '../automata/char-set';
import { oneOf, type Pattern, repeat, sequence } from '../automata/pattern';
import { keywordsIgnoreCase, PLACEHOLDERS, type Spelling } from '../automata/spellings';
import type { Lexer } from '../compile-lexer';
import { tablesOfTexts } from '../default-lexer';
import { type TerminalFacts, terminalFactsOf, TerminalIndex } from '../terminal-index';
import { candidateRounds } from './candidates';
import { Prober } from './prober';

const [LOWER, DIGITS] = ['abcdefghijklmnopqrstuvwxyz', '0123456789'];
const UPPER = LOWER.toUpperCase();
const many = (characters: string): Pattern => repeat(oneOf(setOf(characters)), 0, Infinity);
const WORD_TAIL = many(`${LOWER}${UPPER}${DIGITS}_`);

/** Each placeholder with the texts that are taken to be the same token as it. */
const FAMILIES: [string, Pattern][] = [
  ['missing', sequence([oneOf(setOf(LOWER)), WORD_TAIL])],
  ['Missing', sequence([oneOf(setOf(UPPER)), WORD_TAIL])],
  ['__missing__', sequence([oneOf(setOf('_')), WORD_TAIL])],
  ['1', sequence([oneOf(setOf(DIGITS)), many(DIGITS)])],
];

/** Its tables serve to tell what a word is and where a blank is needed. Throws `LexerCommandError`. */
export function probedLexer(command: LexerCommand, grammar: Grammar): Lexer {
  const facts = terminalFactsOf(grammar);
  const scan = commandScanner(command, grammar);
  // A command that fails even on this is at fault, whereas one that refuses a candidate is not.
  scan('');
  const prober = new Prober(scan);
  const { found } = prober;
  const spell = (): Spelling[] => spellingsFrom(facts, found);
  for (const round of candidateRounds(new TerminalIndex(facts))) {
    prober.probe(round);
    const [word] = found.keys();
    if (word !== undefined) prober.probeLineBreak(word);
    if (!spell().some(({ isVirtual }) => isVirtual)) break;
  }

  const spellings = spell();
  const fixed = spellings.flatMap(({ text }, id) => (text ? [[text, id] as const] : []));
  const families = FAMILIES.flatMap(([text, pattern]): [Pattern, SymbolId][] => {
    const terminal = found.get(text);
    return terminal === undefined ? [] : [[pattern, terminal]];
  });
  // Most candidates turn out to be names, which need no rules of their own.
  const telling = [...found].filter(
    ([text, id]) => !/^[a-z]/i.test(text) || families.every(([, terminal]) => terminal !== id),
  );
  const tables = tablesOfTexts(new Map([...fixed, ...telling]), families);
  return { tables, spellings, ignoresCase: keywordsIgnoreCase(tables, spellings) };
}

function spellingsFrom({ terminals }: TerminalFacts, found: Map<string, SymbolId>): Spelling[] {
  const textsOf = terminals.map((): string[] => []);
  for (const [text, terminal] of found) textsOf[terminal].push(text);
  return terminals.map(({ name, alias, isUsed }, id): Spelling => {
    if (id < FIRST_TERMINAL) return { text: null, sample: null };
    const texts = textsOf[id];
    const placeholder = PLACEHOLDERS.find((text) => texts.includes(text));
    // A mark may be a token only in its context, as `/` is where it could also open a pattern.
    const isMark = !!alias && !/[\p{L}\p{N}]/u.test(alias) && !found.has(alias);
    const isItself = name.startsWith("'") || isMark;
    const text = isItself ? alias : placeholder ? undefined : fixedText(texts, alias);
    const sample = text ?? placeholder ?? texts.at(0) ?? null;
    return { text: text ?? null, sample, ...(sample === null && isUsed && { isVirtual: true }) };
  });
}

/** The alias, or else the one text that they all are but for case. */
function fixedText(texts: readonly string[], alias: string | undefined): string | undefined {
  if (alias !== undefined && texts.includes(alias)) return alias;
  const [first, ...others] = new Set(texts.map((text) => text.toLowerCase()));
  if (others.length > 0) return undefined;
  return texts.includes(first) ? first : texts.at(0);
}
