/**
 * How well a lexer suits a grammar, judged by its words alone. Real lexers return tokens through
 * macros, functions and tables, so any mention of a token counts for a lexer. Only a plain
 * `return` of a name that the grammar lacks counts against it.
 */
import { readGrammar } from '../engine/grammar/read-grammar';

const COMMENT = /(?<=^|[\s;{}])(?:\/\*[^]*?(?:\*\/|$(?![^]))|\/\/.*)/gm;
const WORD = /[A-Za-z_]\w*|'(?:\\.|[^\\'])'/g;
const RETURNED = /\breturn[\s(]+(?:\w+::)*(?:make_)?(\w*[A-Z]\w*)/g;
const CONSTANT = /^_*[A-Z]/;
const NO_TOKEN = /^(YY|EOF$|NULL$|TRUE$|FALSE$)/;
const RETURNS_CHARACTER = /\breturn[\s(]*(\*\s*yytext|yytext\s*\[\s*0)/;
/** With keywords in a table elsewhere, a lexer names few of the tokens; this many are no accident. */
const ENOUGH_RETURNED = 5;

export class GrammarTokens {
  private readonly names: string[];
  private readonly prefix: string;

  constructor(readonly text: string) {
    const { mentions, grammar } = readGrammar(text);
    const defined = new Set(mentions.flatMap((it) => (it.role === 'definition' ? it.name : [])));
    const all = [...new Set(mentions.map(({ name }) => name))]
      .filter((name) => !defined.has(name) && name !== 'error')
      .map((name) => name.replace(/^"(\w+)"$/, '$1'));
    const named = all.filter((name) => /^\w+$/.test(name));
    // Most lexers can return any character, so characters tell little.
    this.names = named.length > 0 ? named : all.filter((name) => name.startsWith("'"));
    this.prefix = grammar?.tokenPrefix ?? '';
  }

  /**
   * From 0, for the lexer of some other grammar, to 1 for one with just these tokens. A file
   * that is not known to be a lexer must also `return` one of them.
   */
  fitOf(lexer: string, isSurelyLexer: boolean): number {
    const code = lexer.replace(COMMENT, ' ');
    const words = new Set(code.match(WORD));
    const passesCharacters = RETURNS_CHARACTER.test(code);
    const spellingsOf = (name: string): string[] => [name, this.prefix + name, `make_${name}`];
    const mentioned = this.names.filter(
      (name) =>
        spellingsOf(name).some((word) => words.has(word)) ||
        (passesCharacters && name.startsWith("'")),
    ).length;

    const known = new Set(this.names.flatMap(spellingsOf));
    const returned = [...new Set(Array.from(code.matchAll(RETURNED), ([, name]) => name))];
    const own = returned.filter((name) => known.has(name)).length;
    const foreign = returned.filter(
      (name) => !known.has(name) && CONSTANT.test(name) && !NO_TOKEN.test(name),
    ).length;

    if (!isSurelyLexer && own === 0) return 0;
    const isEnough = 2 * mentioned >= this.names.length || own >= ENOUGH_RETURNED;
    if (mentioned === 0 || mentioned < foreign || !isEnough) return 0;
    return mentioned / (this.names.length + foreign);
  }
}
