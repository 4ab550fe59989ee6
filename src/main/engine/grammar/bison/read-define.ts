import type { DefaultReduction, LrKind } from '../grammar';
import type { GrammarSyntax } from './syntax';
import type { Word } from './word-scanner';
import type { WordStream } from './word-stream';

const TABLE_KINDS = new Map<string, LrKind>([
  ['lalr', 'lalr'],
  ['ielr', 'ielr'],
  ['canonical-lr', 'lr1'],
  ['lr(0)', 'lr0'],
]);
const DEFAULT_REDUCTIONS = new Map<string, DefaultReduction>([
  ['most', 'most'],
  ['all', 'most'],
  ['consistent', 'consistent'],
  ['accepting', 'accepting'],
]);
const OLD_NAMES = new Map([
  ['lr.default-reductions', 'lr.default-reduction'],
  ['api.tokens.prefix', 'api.token.prefix'],
]);

/** Reads `%define NAME [VALUE]`. Most variables only shape generated code, and are ignored. */
export function readDefine(words: WordStream, syntax: GrammarSyntax, directive: Word): void {
  const variable = words.expect(directive, "a variable's name", 'name', 'string');
  if (!variable) return;
  const word = words.accept('name', 'string', 'code', 'number');
  const value = (word?.kind === 'code' ? word.value.slice(1, -1) : (word?.value ?? '')).trim();
  const spelling = variable.value.replaceAll('_', '-');
  const name = OLD_NAMES.get(spelling) ?? spelling;
  if ((syntax.variables.get(name) ?? value) !== value) {
    words.problems.error(variable, 'redeclared', `${variable.value} is already defined`);
  }
  syntax.variables.set(name, value);

  const choose = <Choice>(choices: Map<string, Choice>, advice: string): Choice | undefined => {
    const choice = choices.get(value.toLowerCase());
    if (!choice) words.problems.error(word ?? variable, 'invalid-define', `${name} ${advice}`);
    return choice;
  };
  const { settings } = syntax;
  if (name === 'api.token.prefix') {
    settings.tokenPrefix = value;
  } else if (name === 'api.prefix') {
    settings.namePrefix = settings.apiPrefix = value;
  } else if (name === 'api.token.raw') {
    settings.hasRawTokens = value !== 'false';
  } else if (name === 'api.value.type') {
    settings.hasUnionOfSymbols = value === 'union';
  } else if (name === 'lr.type') {
    settings.tableKind = choose(TABLE_KINDS, 'must be lalr, ielr or canonical-lr');
  } else if (name === 'lr.default-reduction') {
    settings.defaultReduction = choose(DEFAULT_REDUCTIONS, 'must be most, consistent or accepting');
  } else if (name === 'parse.lac') {
    settings.correctsLookahead = value === 'full';
  } else if (name.startsWith('lr.keep-unreachable-state') && value !== 'false') {
    const message = 'unreachable states are always dropped, so counts may be lower than Bison’s';
    words.problems.add('note', variable, 'ignored-define', message);
  }
}
