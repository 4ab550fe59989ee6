// Phrase-level recovery: each error entry of the table can have the writer's own routine. A routine
// that cannot work, or that would go round in circles, gives way to what entries without one do.
import type { SymbolId } from '../../runtime/ids';
import type { Language } from '../../runtime/language';
import type { LrParse } from '../../runtime/lr/lr-parse';
import { lrStrategy } from '../../runtime/lr/lr-strategy';
import type { Splice } from '../../runtime/lr/splice';
import { NO_STACK } from '../../runtime/lr/stack-forest';
import { wordedDetection } from '../../runtime/lr/worded-detection';
import type { LrTables } from '../../runtime/lr-tables';
import * as says from '../sentences';
import type { Strategy } from '../../runtime/parser';
import type { Report } from '../../runtime/report';
import { skipUnknownText } from '../../runtime/scan-input';
import { isUnwritable, withMargins } from '../../runtime/textless';
import type { Candidate } from '../../runtime/trace';
import { describeChange, describeTerminal, describeToken } from '../../runtime/wording';
import { count } from '../../text/count';
import { LoopGuard } from '../loop-guard';
import { PanicMode, type SyncToken } from '../panic/panic-mode';
import { giveUp, resume } from '../panic/resume';
import { oneTokenEdits, stackAfter, type TokenEdit } from './one-token-edit';
import { EntryFinder, type ErrorEntry, reductionOn, type Routine } from './routines';

export const FALLBACKS = ['edit', 'panic', 'stop'] as const;

export interface PhraseConfig {
  tables: LrTables;
  /** Per state, the rule to reduce by at an error entry that has no routine, or 0. */
  defaultRules: Int32Array;
  routines: Routine[];
  otherwise: (typeof FALLBACKS)[number];
  syncTokens: SyncToken[];
}

export function createStrategy(config: PhraseConfig, language: Language): Strategy {
  const routines = new Map(
    config.routines.flatMap((routine) => routine.entries.map((entry) => [entry, routine] as const)),
  );
  return lrStrategy(
    config.tables,
    withMargins(language, {
      lexical: skipUnknownText,
      start(parse) {
        const finder = new EntryFinder(parse.stacks, config.defaultRules, routines);
        const recovery = new PhraseRecovery(parse, config, finder);
        return () => recovery.recover();
      },
    }),
  );
}

class PhraseRecovery {
  private readonly guard: LoopGuard;
  private readonly panic: PanicMode;

  constructor(
    private readonly parse: LrParse,
    private readonly config: PhraseConfig,
    private readonly finder: EntryFinder,
  ) {
    this.guard = new LoopGuard(parse.stacks);
    this.panic = new PanicMode(parse, config.syncTokens);
  }

  recover(): boolean {
    const { parse, config } = this;
    const report: Report = {
      severity: 'error',
      method: 'panic',
      repaired: false,
      edits: [],
      notes: [],
      ...wordedDetection(parse),
    };
    const isHandled =
      this.tryRoutine(report) || (config.otherwise === 'edit' && this.tryEdit(report));
    const stored = parse.run.report(report);
    if (isHandled) return true;
    if (config.otherwise !== 'stop') return this.panic.recover(stored);
    stored.method = 'halt';
    return giveUp(parse, stored, says.noRoutine());
  }

  private tryRoutine(report: Report): boolean {
    const { parse } = this;
    const entry = this.finder.find(parse.stack, parse.run.kindOf(parse.position));
    const { routine } = entry;
    const obstacle = routine && this.obstacleTo(routine, entry);
    const candidates: Candidate[] = [];
    const place = `state ${entry.state} on ${describeToken(parse.run, parse.position)}`;
    report.trace?.attempts.push({
      title: routine ? `Routine ${routine.name}` : 'Routines',
      detail: `The error entry of ${place} has ${routine ? 'this' : 'no'} routine.`,
      candidates,
    });
    if (!routine) return false;
    const edit = editOf(routine);
    const text = routine.action === 'pop' ? `pop ${routine.count}` : this.describe(edit);
    const verdict = obstacle ? 'rejected' : 'chosen';
    candidates.push({ text, verdict, reason: obstacle ?? "the entry's routine" });
    if (obstacle) return false;
    if (routine.action === 'pop') this.pop(report, routine.count);
    else this.apply(report, edit);
    Object.assign(report, { method: 'routine', message: routine.message ?? report.message });
    return true;
  }

  private obstacleTo(routine: Routine, entry: ErrorEntry): string | undefined {
    const { parse } = this;
    if (this.guard.repeats(parse.position, parse.stack)) return 'it would go round in circles';
    if (routine.action === 'pop') {
      this.reduceTo(entry);
      return parse.stacks.depth(parse.stack) < routine.count ? 'the stack is too low' : undefined;
    }
    const { inserted, deleted } = editOf(routine);
    if (parse.position + deleted > parse.run.endToken) return 'the input ends before that';
    if (isUnwritable(parse.run, parse.position, parse.position + deleted))
      return 'a token without text cannot be edited';
    return stackAfter(parse, inserted) === NO_STACK ? 'what it inserts does not fit' : undefined;
  }

  /** A pop counts the entries of the stack that has the routine's state on top. */
  private reduceTo({ state }: ErrorEntry): void {
    const { parse, config } = this;
    const terminal = parse.run.kindOf(parse.position);
    for (let top; (top = parse.stacks.state(parse.stack)) !== state;) {
      const rule = reductionOn(config.tables, config.defaultRules, top, terminal);
      if (rule === undefined) return;
      parse.reduce(rule);
    }
  }

  private pop(report: Report, entries: number): void {
    const { parse } = this;
    let { stack } = parse;
    for (let left = entries; left > 0; left--) stack = parse.stacks.parent(stack);
    resume(parse, report, { token: parse.position, stack }, { skip: '', pop: 'as it says' });
  }

  private tryEdit(report: Report): boolean {
    const { parse, panic } = this;
    const rank = (terminal: SymbolId): number =>
      parse.run.language.terminals[terminal].avoidInsert
        ? 2
        : panic.synchronisesOn(terminal)
          ? 0
          : 1;
    const insertable = report.expected.filter(
      (terminal) => parse.run.language.terminals[terminal].sample !== null,
    );
    const edits = oneTokenEdits(
      parse,
      insertable.sort((a, b) => rank(a) - rank(b)),
    );
    report.trace?.attempts.push({
      title: 'One-token edit',
      detail: 'Without a routine, the edit of one token after which the parse gets furthest.',
      candidates: edits.map((edit, index) => ({
        text: this.describe(edit),
        verdict: index === 0 ? 'chosen' : 'outranked',
        reason: `gets ${count(edit.reach, 'token')} further`,
        score: [{ part: 'tokens parsed', value: edit.reach }],
        edits: parse.preview(this.spliceOf(edit)),
        inserted: edit.inserted,
      })),
    });
    if (edits.length === 0) return false;
    this.apply(report, edits[0]);
    report.method = 'edit';
    return true;
  }

  private apply(report: Report, edit: TokenEdit): void {
    const { run, position } = this.parse;
    const splice = this.spliceOf(edit);
    const removed = Array.from({ length: edit.deleted }, (_, ahead) => position + ahead);
    report.message = describeChange(run, removed, splice.tokens, splice.resume);
    report.edits = this.parse.repair(splice);
    report.repaired = true;
  }

  private spliceOf({ inserted, deleted }: TokenEdit): Splice {
    const { run, position } = this.parse;
    const tokens = inserted.map((terminal) => run.invent(terminal));
    return { back: 0, tokens, resume: position + deleted };
  }

  private describe({ inserted, deleted }: TokenEdit): string {
    const { run, position } = this.parse;
    const added = inserted.map((terminal) => describeTerminal(run.language, terminal)).join(' ');
    const removed = deleted === 1 ? describeToken(run, position) : count(deleted, 'token');
    if (deleted === 0) return `insert ${added}`;
    return added === '' ? `delete ${removed}` : `replace ${removed} with ${added}`;
  }
}

function editOf({ action, terminals, count: deleted }: Routine): TokenEdit {
  return {
    inserted: action === 'delete' ? [] : terminals,
    deleted: action === 'insert' ? 0 : deleted,
  };
}
