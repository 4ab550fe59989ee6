// A project's catalogue, on top of any strategy. Its known mistakes are mended before the strategy sees
// them. Its messages replace the strategy's once the parse is over, since some word a report late.
import type { SymbolId } from '../../runtime/ids';
import type { LrParse } from '../../runtime/lr/lr-parse';
import type { Stack } from '../../runtime/lr/stack-forest';
import type { Catalogue, LexicalError, Pending } from '../../runtime/messages/catalogue';
import { expectedList } from '../../runtime/messages/expectation';
import type { Fact, Part } from '../../runtime/messages/fact';
import { fill, say, stating, tokenPart } from '../../runtime/messages/say';
import { joined } from '../../runtime/messages/lists';
import * as common from '../../runtime/messages/sentences';
import type { ParseRun } from '../../runtime/parse-run';
import type { Strategy } from '../../runtime/parser';
import { isSyntaxError, type Report } from '../../runtime/report';
import { type CatalogueConfig, ENTRY_PARAMETERS, type ErrorKey } from './config';
import { folded, type Mending, type PlacedChange, tryRule } from './mistakes';
import { placeOf } from './place';

export const MISTAKE_METHOD = 'catalogue';
const MOST_EXPECTED = 8;

export function withCatalogue(strategy: Strategy, config: CatalogueConfig): Strategy {
  const strays = config.mistakes
    .filter(({ hasStray }) => hasStray)
    .flatMap(({ changes }) => changes.map(({ removed }) => removed).filter(Boolean));
  const catalogue: Catalogue = {
    find: (parse, stack, lexical) => find(config, parse, stack, lexical),
    mend: (parse) => mend(config, parse),
    claims: (text, offset) =>
      strays.some((stray) =>
        text.slice(Math.max(0, offset + 1 - stray.length), offset + stray.length).includes(stray),
      ),
  };
  return (run) => {
    run.vocabulary = config.vocabulary;
    run.catalogue = catalogue;
    try {
      strategy(run);
    } finally {
      for (const report of run.reports) reword(config, report);
    }
  };
}

function find(
  { errors }: CatalogueConfig,
  parse: LrParse,
  stack: Stack,
  lexical?: LexicalError,
): Pending | undefined {
  if (errors.length === 0) return undefined;
  const { run, stacks, position } = parse;
  const place = placeOf(stacks, stack);
  const text = lexical ? run.text.slice(lexical.start, lexical.end) : (run.textOf(position) ?? '');
  const kind = lexical?.kind ?? run.kindOf(position);
  const expected = stacks.expected(stack).join();
  const closeness = (key: ErrorKey): number =>
    4 * +(key.text !== undefined) +
    2 * +(key.terminal !== undefined) +
    +(key.expected.join() === expected);
  const [key] = errors
    .filter((it) => it.states.includes(place) && (it.terminal ?? kind) === kind)
    .filter((it) => folded(run, it.text ?? text) === folded(run, text))
    .sort((a, b) => closeness(b) - closeness(a));
  if (!key) return undefined;
  const before = lexical?.before ?? run.consumed.length;
  const next = lexical ? (run.consumed[before] ?? run.endToken) : parse.peek(1);
  const found = lexical ? text : tokenPart(run, position);
  const values = parametersAt(parse, stack, before, found, tokenPart(run, next));
  const { start, end } = lexical ?? parse.errorRange();
  const gap = lexical ?? {
    start: run.tokens.ends[run.consumed[before - 1]] ?? 0,
    end: run.rangeOf(position).end,
  };
  return { pending: { entry: key.entry, values, moves: { to: { start, end }, unless: gap } } };
}

/** In the order of `ENTRY_PARAMETERS`. `before` counts the consumed tokens that come first. */
function parametersAt(
  parse: LrParse,
  stack: Stack,
  before: number,
  found: Part,
  next: Part,
): string[] {
  const { run } = parse;
  const previous = before > 0 ? tokenPart(run, run.consumed[before - 1]) : common.startOfInput();
  const list = expectedList(parse, stack);
  const hidden = list.length - MOST_EXPECTED;
  const shown = hidden > 1 ? [...list.slice(0, MOST_EXPECTED), common.others()] : list;
  return [
    found,
    previous,
    next,
    joined(shown.length > 0 ? shown : [common.others()], common.or),
  ].map((part) => say(run, part));
}

function mend({ mistakes }: CatalogueConfig, parse: LrParse): boolean {
  const { run, stacks, position } = parse;
  if (mistakes.length === 0 || stacks.canAdvance(parse.stack, run.kindOf(position))) return false;
  for (const rule of mistakes) {
    const mending = tryRule(parse, rule);
    if (!mending) continue;
    report(parse, rule.entry, mending);
    return true;
  }
  return false;
}

function report(parse: LrParse, entry: number, { changes, splice }: Mending): void {
  const { run } = parse;
  const { starts, ends } = run.tokens;
  const detection = parse.detection();
  const [{ start, end }] = changes;
  const facts = changes.map((change) => factOf(run, change));
  const message = say(run, joined(facts, common.and));
  const found = start < end ? run.text.slice(starts[start], ends[end - 1]) : tokenPart(run, start);
  const next = tokenPart(run, Math.min(Math.max(end, start + 1), run.endToken));
  const before = run.consumed.length - splice.back;
  const values = parametersAt(parse, parse.stackBefore(splice.back), before, found, next);
  const removed = { start: starts[start], end: ends[end - 1] };
  const edits = parse.repair(splice);
  detection.trace?.attempts.push({
    title: 'Known mistake',
    detail: 'An entry of the catalogue applies here, so the strategy is not asked.',
    candidates: [{ text: message, verdict: 'chosen', reason: 'the parse goes on', edits }],
  });
  run.report({
    ...detection,
    ...(start < end ? removed : { start: edits[0].start, end: edits[0].start }),
    ...stating(run, facts[0]),
    message,
    method: MISTAKE_METHOD,
    repaired: true,
    confidence: 'sure',
    edits,
    pending: { entry, values },
  });
}

function factOf(run: ParseRun, { start, end, added }: PlacedChange): Fact {
  const { starts, ends } = run.tokens;
  const old = start < end && run.text.slice(starts[start], ends[end - 1]);
  const spelt = ([terminal, text]: [SymbolId, string]): Part => text.trim() || terminal;
  const made = added.length === 1 ? spelt(added[0]) : added.map(([, text]) => text).join(' ');
  if (!old) return common.missingToken(made, common.before(tokenPart(run, start)));
  return added.length > 0 ? common.wrongToken(old, made) : common.extraToken(old);
}

function reword({ entries, severity: usual }: CatalogueConfig, report: Report): void {
  if (usual && isSyntaxError(report)) report.severity = usual;
  if (!report.pending) return;
  const { entry, values, moves } = report.pending;
  const { message, help, code, severity } = entries[entry];
  const all = [...values, report.message];
  const filled = (template: string): string =>
    fill(template, (name) => all[ENTRY_PARAMETERS.findIndex((it) => it === name)]);
  delete report.pending;
  report.entry = entry;
  if (code) report.code = code;
  if (severity) report.severity = severity;
  if (help) report.help = filled(help);
  if (!message) return;
  report.message = filled(message);
  // The message speaks of the place where the parser stopped, and the repair may lie far from that.
  if (!moves || (report.start <= moves.unless.end && moves.unless.start <= report.end)) return;
  const { start, end } = moves.unless;
  report.notes = report.notes.filter(({ offset }) => offset < start || offset > end);
  Object.assign(report, moves.to);
}
