// Parses a catalogue's examples, to find the places and rules that they stand for.
import type { CatalogueConfig, ErrorKey, MistakeRule } from '../recovery/catalogue/config';
import { END, type StateId } from '../runtime/ids';
import type { Language } from '../runtime/language';
import type { LrParse } from '../runtime/lr/lr-parse';
import type { LrTables } from '../runtime/lr-tables';
import { unexpected } from '../runtime/messages/expectation';
import { say } from '../runtime/messages/say';
import { type Automaton, coresOf } from '../tables/automaton';
import { LineIndex } from '../text/line-index';
import type { Findings } from './findings';
import { atFirstError, placeOfError } from './first-error';
import { ruleOf } from './mistake-rule';
import { type Field, fieldOf, type WrittenEntry } from './syntax';

/** Starts no token in any sane lexer, so the parse of a correct beginning stops at it. */
const STOPPER = '\u{10ffff}';

export interface ExampleTables {
  tables: LrTables;
  automaton: Automaton;
}

export function resolveExamples(
  text: string,
  entries: readonly WrittenEntry[],
  language: Language,
  tables: ExampleTables,
  findings: Findings,
): Pick<CatalogueConfig, 'errors' | 'mistakes'> {
  const resolver = new Resolver(new LineIndex(text), language, tables, findings);
  entries.forEach(({ kind, fields }, entry) => {
    const match = fieldOf(fields, 'match')?.value ?? 'place';
    fields.forEach((field, index) => {
      const meant = fields.slice(index + 1).find(({ key }) => key === 'meant' || key === 'example');
      if (kind === 'error' && (field.key === 'example' || field.key === 'after'))
        resolver.addError(entry, field, match);
      else if (field.key === 'example' && meant?.key === 'meant')
        resolver.addMistake(entry, field, meant, match);
    });
  });
  return { errors: resolver.errors, mistakes: resolver.mistakes };
}

class Resolver {
  readonly errors: ErrorKey[] = [];
  readonly mistakes: MistakeRule[] = [];
  /** By what they match, the first examples. */
  private readonly taken = new Map<string, { entry: number; example: Field }>();
  private readonly cores: Int32Array;

  constructor(
    private readonly lines: LineIndex,
    private readonly language: Language,
    private readonly tables: ExampleTables,
    private readonly findings: Findings,
  ) {
    this.cores = coresOf(tables.automaton);
  }

  addError(entry: number, example: Field, match: string): void {
    const isBeginning = example.key === 'after';
    const keyAt = (parse: LrParse): ErrorKey => {
      const { run, stacks, stack, position } = parse;
      const terminal = isBeginning ? END : run.kindOf(position);
      return {
        entry,
        states: this.statesLike(placeOfError(parse)),
        expected: stacks.expected(stack),
        ...(match !== 'place' && { terminal }),
        ...(match === 'text' && { text: isBeginning ? '' : (run.textOf(position) ?? '') }),
      };
    };
    const key = isBeginning ? this.atEndOf(example, keyAt) : this.atErrorOf(example, keyAt);
    if (key && this.claim({ ...key, entry: 0 }, entry, example)) this.errors.push(key);
  }

  addMistake(entry: number, example: Field, meant: Field, match: string): void {
    const { automaton } = this.tables;
    const statesLike = (state: StateId): StateId[] => this.statesLike(state);
    const request = { entry, meant: meant.value, match, automaton, statesLike };
    if (!this.isBeginning(meant)) return;
    const rule = this.firstError(example.value, (parse) => ruleOf(parse, request));
    if (rule === undefined) return this.warnOfNoError(example);
    if (typeof rule === 'string') {
      const message = `this and its example make no rule: ${rule}`;
      return this.findings.warning(meant.valueRange, 'unusable-mistake', message);
    }
    const [{ removed, added }, ...others] = rule.changes;
    // Two ways to go on from one place are no clash, since each holds only where the parse then does.
    const change = [removed, removed ? [] : added, others.map((it) => it.removed)];
    if (this.claim({ ...rule, entry: 0, changes: change }, entry, example))
      this.mistakes.push(rule);
  }

  private firstError<Seen>(text: string, look: (parse: LrParse) => Seen): Seen | undefined {
    return atFirstError(this.language, this.tables.tables, text, look);
  }

  private atErrorOf(example: Field, keyAt: (parse: LrParse) => ErrorKey): ErrorKey | undefined {
    const key = this.firstError(example.value, (parse) => {
      if (parse.position < parse.run.endToken) return keyAt(parse);
      // It may once have had an error that the grammar now allows.
      const message =
        'this example has no error but that it ends early; if that is meant, write "after:"';
      const edits = [{ ...example.keyRange, insert: 'after' }];
      const fixes = [{ title: 'Change to "after:"', edits }];
      this.findings.warning(example.valueRange, 'unfinished-example', message, fixes);
      return keyAt(parse);
    });
    if (!key) this.warnOfNoError(example);
    return key;
  }

  private atEndOf(beginning: Field, keyAt: (parse: LrParse) => ErrorKey): ErrorKey | undefined {
    const { value } = beginning;
    if (!this.isBeginning(beginning)) return undefined;
    // At the end of a text, a lexer may close the line and the open blocks.
    const isAtStopper = ({ run, position }: LrParse): boolean => run.textOf(position) === STOPPER;
    const key =
      this.firstError(value + STOPPER, (parse) =>
        isAtStopper(parse) ? keyAt(parse) : undefined,
      ) ?? this.firstError(value, keyAt);
    if (!key) this.warnOfNoError(beginning);
    return key;
  }

  /** Whether some correct program begins so. If not, it says why. */
  private isBeginning({ value, valueRange }: Field): boolean {
    const fault = this.firstError(value, (parse) => {
      const { run, position } = parse;
      return run.tokens.starts[position] < value.length && say(run, unexpected(parse));
    });
    if (fault)
      this.findings.warning(valueRange, 'stale-example', `this has an error itself: ${fault}`);
    return !fault;
  }

  private warnOfNoError({ valueRange }: Field): void {
    this.findings.warning(
      valueRange,
      'stale-example',
      'this example is not an error, so it is left out',
    );
  }

  /** False if an earlier example stands for the same errors. */
  private claim(key: object, entry: number, example: Field): boolean {
    const id = JSON.stringify(key);
    const earlier = this.taken.get(id);
    if (!earlier) this.taken.set(id, { entry, example });
    if (!earlier || earlier.entry === entry) return !earlier;
    const line = this.lines.lineOf(earlier.example.keyRange.start);
    const message = `this example stands for the same errors as the one on line ${line}, which wins`;
    this.findings.warning(example.valueRange, 'clashing-entries', message);
    return false;
  }

  private statesLike(state: StateId): StateId[] {
    return [...this.cores.keys()].filter((other) => this.cores[other] === this.cores[state]);
  }
}
