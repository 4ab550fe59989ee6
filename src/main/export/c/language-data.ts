// The terminals, and the numbers by which Bison's parser knows them.
import type { Grammar } from '../../engine/grammar/grammar';
import { tokenEnumNames, tokenNumbers } from '../../engine/grammar/token-numbers';
import { FIRST_TERMINAL, UNDEFINED } from '../../engine/runtime/ids';
import { expectableTerminals, type Language } from '../../engine/runtime/language';
import type { Reach } from '../../engine/runtime/lr/lr-strategy';
import { MAX_DIAGNOSTICS } from '../../engine/runtime/parse-run';
import { constants, integers, NO_SYMBOL, records } from './c-source';
import type { Pools } from './pools';

/** Higher token numbers are searched for. */
const MOST_INDEXED = 4096;

export function languageData(
  pools: Pools,
  grammar: Grammar,
  language: Language,
  reach: Reach,
): string {
  const { terminals, nonterminals, scanner, vocabulary } = language;
  const indentation = scanner.steering?.indentation;
  const numbers = tokenNumbers(grammar);
  const highest = numbers.reduce((most, it) => (it < MOST_INDEXED ? Math.max(most, it) : most), 0);
  const byNumber = new Array<number>(highest + 1).fill(UNDEFINED);
  numbers.forEach((number, terminal) => {
    if (terminal >= FIRST_TERMINAL && number <= highest) byNumber[number] = terminal;
  });
  const labels = expectableTerminals(language).map((terminal) => terminals[terminal].label);
  const rows = terminals.map(({ label, text, sample, isVirtual = false, opens }, terminal) => [
    ...[label, text, sample].map((it) => pools.text(it)),
    isVirtual,
    opens,
    !!vocabulary.names[terminal],
  ]);
  return (
    constants({
      TERMINAL_COUNT: terminals.length,
      SYMBOL_COUNT: terminals.length + nonterminals.length,
      IGNORES_CASE: language.ignoresCase,
      HAS_TWIN_LABELS: new Set(labels).size < labels.length,
      IS_STEERED: !!scanner.steering,
      HAS_MARGINS: !!indentation,
      // Without margins, no code reads these; they need only be terminals.
      INDENT_TOKEN: indentation?.indent ?? UNDEFINED,
      DEDENT_TOKEN: indentation?.dedent ?? UNDEFINED,
      NEWLINE_TOKEN: indentation?.newline ?? NO_SYMBOL,
      HISTORY: reach.history,
      READ_AHEAD: reach.ahead,
      MAX_DIAGNOSTICS,
    }) +
    records('Terminal', 'TERMINALS', rows) +
    integers('TOKEN_NUMBERS', numbers) +
    integers('TERMINALS_BY_NUMBER', byNumber)
  );
}

/** For the header. Each member of the struct is named for its token, which a compiler's complaint then shows. */
export function kindAssertion(grammar: Grammar, prefix: string): string {
  const numbers = tokenNumbers(grammar);
  const scope = `${prefix}_scope`;
  const members = tokenEnumNames(grammar).flatMap((name, terminal) =>
    name && terminal >= FIRST_TERMINAL
      ? `    char ${name}_has_changed[(int)(${scope} ${name}) == ${numbers[terminal]} ? 1 : -1]; \\\n`
      : [],
  );
  const macro = `${prefix.toUpperCase()}_ASSERT_KINDS`;
  return `// After Bison's header, \`${macro}();\` fails to compile if a token's number has changed since
// the export. In C++, give the tokens' scope: \`${macro}(yy::parser::token::);\`
#define ${macro}(${scope}) \\
  struct ${prefix}_export_is_out_of_date { \\
${members.join('')}    char end; \\
  }
`;
}
