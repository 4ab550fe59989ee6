// From the way in which grammar writers name their symbols to words that a user can read.

const ABBREVIATIONS: Record<string, string> = {
  arg: 'argument',
  assign: 'assignment',
  attr: 'attribute',
  bool: 'boolean',
  char: 'character',
  cmd: 'command',
  col: 'column',
  cond: 'condition',
  const: 'constant',
  decl: 'declaration',
  def: 'definition',
  defn: 'definition',
  elem: 'element',
  exp: 'expression',
  expr: 'expression',
  fn: 'function',
  func: 'function',
  id: 'name',
  ident: 'name',
  identifier: 'name',
  int: 'integer',
  lit: 'literal',
  num: 'number',
  op: 'operator',
  param: 'parameter',
  pat: 'pattern',
  proc: 'procedure',
  ref: 'reference',
  spec: 'specifier',
  stat: 'statement',
  stm: 'statement',
  stmt: 'statement',
  str: 'string',
  val: 'value',
  var: 'variable',
};

/** These tell a grammar's symbols apart, and mean nothing to the users of its language. */
const NOISE = new Set(
  `tk tok token kw opt optional maybe non nonempty simple small basic plain single direct external
   top level toplevel matched unmatched open closed unlabeled unlabelled`.split(/\s+/),
);

/** `simple_stmt2`, `SimpleStmt` and `T_STMT` all give `statement`. */
export function wordsOf(name: string): string[] {
  const all = name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .split(/\P{L}+/u)
    .filter((word) => word.length > 1);
  return all
    .filter((word) => !NOISE.has(word))
    .map((word) => (Object.hasOwn(ABBREVIATIONS, word) ? ABBREVIATIONS[word] : word));
}

export function isPlural(word: string): boolean {
  return /[^sui]s$/.test(word) && word !== 'alias';
}

export function withArticle(words: string): string {
  const isBare = /^(an?|the|one|some|end of|end-of)\b|^\P{L}/iu.test(words) || isPlural(words);
  return isBare ? words : `${/^(?!un[ai]|us[ae])[aeiou]/i.test(words) ? 'an' : 'a'} ${words}`;
}
