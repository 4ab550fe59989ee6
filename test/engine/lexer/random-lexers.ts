import fc from 'fast-check';

export const TOKEN_NAMES = ['T0', 'T1', 'T2', 'T3', 'T4', 'T5'];

const atom = fc.constantFrom(
  ...['a', 'b', 'c', 'A', '\\n', '.', '"ab"', '[ab]', '[^a]', '[b-c\\n]', '\\x61', '{DEFINED}'],
  ...['[[:upper:]]', '[a-c]{-}[b]', '[a]{+}[c]', '(?i:a)', '(?s:.)'],
);
const { pattern } = fc.letrec<{ pattern: string }>((tie) => {
  const part = tie('pattern');
  const repeat = fc.constantFrom('*', '+', '?', '{2}', '{1,3}', '{2,}');
  return {
    pattern: fc.oneof(
      { maxDepth: 3 },
      atom,
      fc.tuple(part, part).map(([a, b]) => a + b),
      fc.tuple(part, part).map(([a, b]) => `(${a}|${b})`),
      fc.tuple(part, repeat).map(([a, operator]) => `(${a})${operator}`),
    ),
  };
});

// Flex misplaces the cut where both sides of trailing context overlap and vary, as any `|` does.
const fixedAtom = atom.filter((text) => text !== '{DEFINED}');
const rulePattern = fc.oneof(
  { arbitrary: pattern, weight: 4 },
  fc.tuple(atom, pattern).map(([a, b]) => `${a}${b}$`),
  fc.tuple(fixedAtom, pattern).map(([a, b]) => `${a}/${b}`),
  fc.tuple(pattern, fixedAtom).map(([a, b]) => `a${a}/${b}`),
  fc.constantFrom('[a-c]+/Z+', 'ab*/Z*\\n', '(a|bc)+/Z[aZ]+'),
);

/** Lexers over `a` to `c`, `A`, `Z` and line breaks, whose rule `n` returns `Tn` or nothing. */
export const randomLexers = fc.noBias(
  fc.tuple(fc.boolean(), fc.boolean()).chain(([ignoresCase, hasAnchors]) => {
    const cut = 'yyless(1);';
    const rule = fc.tuple(
      fc.constantFrom('', '', '', '<S>', '<X>', '<*>', '<INITIAL,X>'),
      fc.constantFrom('', '', hasAnchors ? '^' : ''),
      rulePattern,
      fc.constantFrom('', '', '', 'BEGIN(S);', 'BEGIN X;', 'BEGIN(0);', 'yy_push_state(X);', cut),
      fc.constantFrom(true, true, true, false),
    );
    return fc
      .array(rule, { minLength: 2, maxLength: TOKEN_NAMES.length })
      .map((rules) =>
        [
          `%option noyywrap stack ${ignoresCase ? 'caseless' : ''}`,
          ...['%s S', '%x X', 'DEFINED b|c', '%%'],
          ...rules.map(
            ([conditions, anchor, text, effect, returns], n) =>
              `${conditions}${anchor}${text} { ${effect} ${returns ? `return T${n};` : ''} }`,
          ),
          '<*>.|\\n return YYUNDEF;\n',
        ].join('\n'),
      );
  }),
);

const seriesOf = (atoms: string[], repeats = ['', '', '', '+', '?']) =>
  fc
    .array(fc.tuple(fc.constantFrom(...atoms), fc.constantFrom(...repeats)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((items) => items.flat().join(''));

/** Lexers whose tokens depend on which definitions get parentheses, and on what a count repeats. */
export const lexersWithDefinitions = fc.noBias(
  fc
    .record({
      option: fc.constantFrom('', 'lex-compat', 'lex-compat', 'posix-compat'),
      inner: seriesOf(['a', 'b', 'a|c', '"ab"', '[bA]']),
      outer: seriesOf(['a', 'c', '{INNER}', 'b|{INNER}']),
      rules: fc.array(
        fc.tuple(
          fc.constantFrom('Z', 'c', '{FIRST}'),
          seriesOf(['b', '{INNER}', '{OUTER}'], ['', '', '+', '{2}']),
        ),
        { minLength: 1, maxLength: TOKEN_NAMES.length },
      ),
    })
    .map(({ option, inner, outer, rules }) =>
      [
        `%option noyywrap ${option}`,
        ...[`INNER ${inner}`, `OUTER ${outer}`, 'FIRST ^A|a', '%%'],
        ...rules.map((parts, n) => `${parts.join('')} return T${n};`),
        '.|\\n return YYUNDEF;\n',
      ].join('\n'),
    ),
);

export const randomTexts = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...'aaabbcAZ\n'), maxLength, size: 'max' });
