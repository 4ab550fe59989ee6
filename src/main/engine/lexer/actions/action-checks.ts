/** Problems in the C of a lexer, and of what runs between its matches. */
import { type CToken, cTokensOf, literalValue } from '../../c/tokens';
import type { Grammar } from '../../grammar/grammar';
import { type ProblemList, suggestion } from '../../grammar/problem-list';
import { ERROR, UNDEFINED } from '../../runtime/ids';
import { REPORTS } from '../../runtime/steering/program';
import { Fault } from '../../runtime/steering/values';
import { LimitError } from '../../text/limit-error';
import { excerpt } from '../../text/excerpt';
import { nearestSpelling } from '../../text/spelling';
import type { FlexFile } from '../flex/flex-file';
import type { LexerSettings } from '../lexer-options';
import type { SlicedProgram } from './sliced-program';
import { doubtsAbout } from './doubts';
import { nodesOf, reachedFrom } from './draft';
import { originsOf } from './flows';
import { describeFault, doubtAboutCode } from './guesses';
import type { Linker } from './linker';
import { Probe } from './probe';
import type { RuleReading, RuleReadings } from './rule-readings';

const NOWHERE = { start: 0, end: 0 };
const CHANGES_LOOKAHEAD = /^(yyclearin\W|yychar=$|(yylex|YYBACKUP)\()/;

/** An action that fails, whatever the text and the state. */
export function checkFaults({ rule, parts }: RuleReading, problems: ProblemList): void {
  const { fault } =
    parts.find(({ trial }) => trial.fault && trial.choices.length + trial.needs.size === 0)
      ?.trial ?? {};
  if (fault) problems.warning(rule.action, 'faulty-action', describeFault(fault));
}

/** A rule that returns a constant which is none of the grammar's tokens. */
export function checkForeign(
  { rule, code, shape, parts }: RuleReading,
  sliced: SlicedProgram,
  problems: ProblemList,
): void {
  const fails = parts.some(
    ({ trial }) => trial.kind === UNDEFINED && trial.report < REPORTS.probably,
  );
  if (!fails || shape.isCatchAll) return;
  const { index, drafts, symbols, units } = sliced.linker;
  for (const { op, value } of drafts[code.routine].instructions) {
    const [origin] = op === 'return' ? originsOf(value) : [];
    const token = symbols.get(origin);
    if (!token || (origin[0] === 'number' && index.withCode(origin[1]) !== undefined)) continue;
    if (sliced.wrapperNames(origin) || (sliced.readsTokens && token.type === 'number')) continue;
    const aliased = token.type === 'character' && index.withAlias(literalValue(token));
    const name = aliased ? index.terminals[aliased].name : undefined;
    const nearest = token.type === 'name' ? nearestSpelling(token.text, index.names()) : name;
    const isHere = token.file === units.lexer.file;
    const [hint, fixes] = suggestion(token, nearest?.startsWith('"') ? undefined : nearest);
    const message = `the grammar has no token ${excerpt(token.text)}, so this rule's text is a lexical error${hint}`;
    problems.warning(isHere ? token : rule.action, 'unknown-token', message, isHere ? fixes : []);
  }
}

export function checkConditionNames(
  { conditions }: FlexFile,
  { drafts, symbols, units }: Linker,
  problems: ProblemList,
): void {
  for (const node of nodesOf(drafts.flatMap(({ instructions }) => instructions))) {
    const enters = node[0] === 'scanner' && (node[1] === 'begin' || node[1] === 'push');
    const token = enters && node[2]?.[0] === 'symbol' ? symbols.get(node[2]) : undefined;
    if (token?.file !== units.lexer.file) continue;
    const [hint, fixes] = suggestion(
      token,
      nearestSpelling(
        token.text,
        conditions.map(({ name }) => name),
      ),
    );
    problems.warning(
      token,
      'undefined-condition',
      `the start condition ${token.text} is not declared${hint}`,
      fixes,
    );
  }
}

/** Says where the code that runs between matches depends on what cannot be known. */
export function checkSteering(
  sliced: SlicedProgram,
  { rules, namePrefix = 'yy' }: Grammar,
  { startCondition }: LexerSettings,
  problems: ProblemList,
  grammarProblems: ProblemList,
): void {
  const { linker, entry, wrapper, reductions } = sliced;
  const { lexer, grammar } = linker.units;
  const check = (routine: number | undefined, subject: string, token?: CToken): void => {
    const place = token?.file === lexer.file || token?.file === grammar.file ? token : undefined;
    const named = place || !token ? subject : `${subject} at ${linker.placeOf(token)}`;
    const doubt =
      routine === undefined ? undefined : doubtAboutCode(named, doubtsAbout(sliced, routine));
    const list = token?.file === grammar.file ? grammarProblems : problems;
    if (doubt) list.add(doubt.severity, place ?? NOWHERE, 'uncertain-action', doubt.message);
  };
  // Such code mostly chooses where scanning starts.
  if (startCondition === undefined)
    check(entry, 'the code before the first rule', linker.units.entry[0]);
  check(wrapper, 'the yylex around the scanner', linker.drafts[wrapper ?? -1]?.tokens[0]);
  const called = `${namePrefix}lex`;
  const { scannerName } = linker.units;
  const isUnseen =
    /lex$/.test(scannerName) && ![scannerName, called].includes('yylex') && called !== scannerName;
  if (isUnseen && !sliced.hasWrapper && grammar.macro('yylex').length === 0) {
    const message = `the parser calls ${called}, not this scanner's ${scannerName}; if that changes tokens, name its file in "files.code" in emend.json`;
    problems.warning(NOWHERE, 'unseen-wrapper', message);
  }
  for (const [rule, routine] of reductions) {
    check(routine, 'this action steers the lexer, and', {
      type: 'symbol',
      text: '',
      file: grammar.file,
      ...(rules[rule].action ?? NOWHERE),
    });
  }
}

/** Repairs need the tokens of a text to be the scanner's, so no grammar action may drop or make one. */
export function checkLookahead({ rules }: Grammar, { units }: Linker, problems: ProblemList): void {
  const { file } = units.grammar;
  // What comes with `error` never runs on a valid text.
  const afterError = new Set(rules.flatMap(({ right }) => (right.includes(ERROR) ? right : [])));
  for (const { action, left, right } of rules) {
    if (!action || right.includes(ERROR) || (right.length === 0 && afterError.has(left))) continue;
    const tokens = cTokensOf(file, action);
    const change = tokens.find(({ text }, at) =>
      CHANGES_LOOKAHEAD.test(text + (tokens[at + 1]?.text ?? '')),
    );
    if (!change) continue;
    const message = `this action changes the parser's next token with ${change.text}, which is not followed`;
    problems.warning(change, 'uncertain-action', message);
  }
}

/** Slicing drops a loop or a call on which no token depends, but the real lexer would hang in it. */
export function checkEndlessCode({ sliced, all }: RuleReadings, problems: ProblemList): void {
  const { drafts } = sliced.linker;
  const mayHang = ({ code }: RuleReading): boolean =>
    drafts[code.routine].instructions.some(({ next }, at) => next <= at) ||
    nodesOf(drafts[code.routine].instructions).some(([op]) => op === 'call');
  const suspects = all.filter(mayHang);
  if (suspects.length === 0) return;
  const program = sliced.program([]);
  const running = reachedFrom(
    [drafts[0].id, ...suspects.map(({ code }) => code.routine)],
    (id) => drafts[id].instructions,
  );
  for (const id of running) program.routines[id] = drafts[id];
  try {
    const probe = new Probe(program, { changing: new Set(), changingInRecords: new Set() });
    for (const { rule, code } of suspects) {
      const { fault, choices, needs } = probe.run(code, {});
      if (!fault?.isEndless || choices.length > 0 || needs.size > 0) continue;
      problems.warning(rule.action, 'faulty-action', describeFault(fault));
    }
  } catch (error) {
    // This code decides no token, so whatever else is wrong with it does not concern the scanner.
    if (!(error instanceof Fault || error instanceof LimitError)) throw error;
  }
}
