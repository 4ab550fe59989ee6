/** Slices out of a project's compiled C what decides tokens, and answers questions about that. */
import type { RuleId, SymbolId } from '../../runtime/ids';
import type {
  Expression,
  Instruction,
  NameId,
  Program,
  Routine,
  ScannerOperation,
} from '../../runtime/steering/program';
import type { FlexRule } from '../flex/flex-file';
import { guessBranches, type RuleShape } from './branch-guesses';
import { type DraftInstruction, nodesOf, reachedFrom, walk } from './draft';
import {
  Flows,
  type Key,
  type Located,
  nameKey,
  nameOfKey,
  placeWrittenBy,
  resultKey,
} from './flows';
import { likeliestTerminal } from './likely-token';
import type { Linker } from './linker';
import type { ProjectRoutines } from './project-routines';
import { type Slice, Slicer } from './slicer';
import type { StartValues } from './start-values';
import { markGuesses, markHolders, markOtherInput } from './token-marks';
import { Unknowns } from './unknowns';

export interface SlicedRoutine extends Routine, Slice {
  instructions: DraftInstruction[];
}

export class SlicedProgram {
  readonly linker: Linker;
  /** The routine of each rule. */
  readonly actions: ReadonlyMap<FlexRule, number>;
  readonly reductions: ReadonlyMap<RuleId, number>;
  readonly entry?: number;
  /** Absent too where one only passes the tokens on. */
  readonly wrapper?: number;
  readonly hasWrapper: boolean;
  /** Some of its C calls the scanner, and looks at what that returns. */
  readonly readsTokens: boolean;
  readonly routines = new Map<number, SlicedRoutine>();
  readonly flows: Flows;
  readonly unknowns: Unknowns;
  readonly start: StartValues;
  readonly relevant: ReadonlySet<Key>;
  /** The branches whose other side only reports an error. */
  readonly checks = new Set<Instruction>();
  /** What actions, the wrapper and the grammar change: anywhere, and in the program's own structs. */
  readonly changing = new Set<NameId>();
  readonly changingInRecords = new Set<NameId>();
  /** The tests that may not be known however much is known of the text. */
  readonly guessed = new Set<Expression>();
  private setUp: number[];

  constructor(
    private readonly compiled: ProjectRoutines,
    shapes: ReadonlyMap<FlexRule, RuleShape>,
  ) {
    const { linker, entry, wrapper } = compiled;
    [this.linker, this.actions, this.start, this.setUp] = [
      linker,
      compiled.actions,
      compiled.start,
      compiled.setUp,
    ];
    markOtherInput(linker);
    this.flows = new Flows(linker.drafts);
    const tokenKeys = markGuesses(linker, this.flows);
    const { slices, relevant } = new Slicer(linker.drafts, this.flows);
    const codeOf = (id: number): DraftInstruction[] => slices[id].instructions;
    this.relevant = relevant;
    this.reductions = new Map([...compiled.reductions].filter(([, id]) => slices[id].hasEffects));
    this.entry = codeOf(entry).length > 0 ? entry : undefined;
    this.hasWrapper = wrapper !== undefined;
    if (wrapper !== undefined && !this.onlyPassesOn(wrapper, codeOf)) {
      this.wrapper = wrapper;
      markHolders(wrapper, codeOf, this.flows);
    }

    const shapeOf = new Map([...this.actions].map(([rule, id]) => [id, shapes.get(rule)]));
    const running = reachedFrom([...this.roots(), ...this.actions.values()], codeOf);
    for (const id of reachedFrom([...running, ...this.setUp], codeOf)) {
      this.add(id, slices[id], shapeOf.get(id) ?? {}, tokenKeys.has(resultKey(id)));
    }
    for (const id of running) this.noteChanges(id);
    this.readsTokens = this.uses(running, 'scan');
    const isStated = (key: Key, id: number): boolean =>
      !running.has(id) && linker.stated.has(linker.names[nameOfKey(key) ?? -1]?.text);
    this.unknowns = new Unknowns(this.routines, this.flows, this.start.options, isStated);
    for (const [id, { instructions }] of this.routines) {
      for (const { op, value } of instructions) {
        if (op === 'branch' && this.unknowns.mayBeUnknown(value, id)) this.guessed.add(value);
      }
    }
  }

  /** What runs once, before the first token. */
  get setUpRoutines(): readonly number[] {
    return this.setUp;
  }

  /** Leaves out the code of the driver, for when it fails. */
  dropPreparations(): void {
    this.setUp = this.setUp.filter((id) => !this.compiled.preparations.includes(id));
  }

  /** The nodes of some routines, and of all that they call, each with its routine. */
  nodesFrom(roots: Iterable<number>): Located[] {
    return [...this.reachedFrom(roots)].flatMap((id) =>
      nodesOf(this.routines.get(id)?.instructions ?? []).map((node): Located => [node, id]),
    );
  }

  /** Whether some routines, or any that they call, use one of these operations of the scanner. */
  uses(roots: Iterable<number>, ...operations: ScannerOperation[]): boolean {
    return this.nodesFrom(roots).some(
      ([node]) => node[0] === 'scanner' && operations.includes(node[1]),
    );
  }

  wrapperNodes(): Expression[] {
    return this.nodesFrom(this.wrapper === undefined ? [] : [this.wrapper]).map(([node]) => node);
  }

  /** The start conditions that some routines may enter. */
  conditionsEntered(roots: Iterable<number>): number[] {
    return this.nodesFrom(roots)
      .flatMap(([node, id]) =>
        node[0] === 'scanner' && /^(begin|push)$/.test(node[1]) && node[2]
          ? this.numbersIn(node[2], id)
          : [],
      )
      .flatMap((number) => this.linker.conditions[number] ?? []);
  }

  /** The tokens that a routine names and may return. */
  tokensReturned(id: number): SymbolId[] {
    return this.numbersIn(['call', id], id).flatMap(
      (code) => this.linker.index.withCode(code) ?? [],
    );
  }

  /** Whether the wrapper has a use for a constant. */
  wrapperNames([op, value]: Expression): boolean {
    return this.wrapperNodes().some((node) => node[0] === op && node[1] === value);
  }

  private numbersIn(value: Expression, id: number): number[] {
    return this.flows
      .upstream(value, id)
      .flatMap(([node]) => (node[0] === 'number' ? node[1] : []));
  }

  /** The routines that run between matches. */
  roots(): number[] {
    return [this.entry ?? [], this.wrapper ?? [], ...this.reductions.values()].flat();
  }

  reachedFrom(roots: Iterable<number>): Set<number> {
    return reachedFrom(roots, (id) => this.routines.get(id)?.instructions ?? []);
  }

  /** Plain data, with only what some actions, and the code between matches, need. */
  program(actions: Iterable<number>): Program {
    const { linker } = this;
    const routines: Program['routines'] = {};
    for (const id of this.reachedFrom([...actions, ...this.roots(), ...this.setUp])) {
      const { instructions = [], isQuery } = this.routines.get(id) ?? {};
      routines[id] = { instructions: instructions.map(withoutSource), ...(isQuery && { isQuery }) };
    }
    const fields = Object.entries(this.start.fields).filter(([id]) =>
      this.relevant.has(nameKey(Number(id))),
    );
    return {
      routines,
      setUp: this.setUp,
      fields: Object.fromEntries(fields),
      codes: linker.index.codes,
      unused: linker.index.terminals.flatMap(({ isUsed }, id) => (isUsed ? [] : id)),
      conditions: linker.conditions,
    };
  }

  private onlyPassesOn(wrapper: number, codeOf: (id: number) => DraftInstruction[]): boolean {
    return [...reachedFrom([wrapper], codeOf)].every((id) => {
      const written = nodesOf(codeOf(id)).flatMap((node) => this.flows.writtenBy(node, id));
      return (
        codeOf(id).every(({ op }) => op !== 'branch') &&
        written.every((key) => nameOfKey(key) === undefined)
      );
    });
  }

  private add(id: number, slice: Slice, shape: RuleShape, returnsToken: boolean): void {
    const { linker } = this;
    const { role, tokens } = linker.drafts[id];
    this.routines.set(id, {
      ...slice,
      isQuery: role === 'function' && !slice.hasEffects && !returnsToken,
    });
    const mayBeIdentifier = linker.index.isIdentifier(likeliestTerminal(tokens, linker.index) ?? 0);
    for (const check of guessBranches(slice.instructions, shape, linker, mayBeIdentifier))
      this.checks.add(check);
  }

  private noteChanges(id: number): void {
    for (const { value } of this.routines.get(id)?.instructions ?? []) {
      walk(value, (node) => {
        const place = placeWrittenBy(node);
        const isOutside =
          place?.[0] === 'global' ||
          (place?.[0] === 'member' && !this.flows.mayBeRecord(place[2], id));
        for (const name of this.flows.writtenBy(node, id).flatMap((key) => nameOfKey(key) ?? [])) {
          this.changing.add(name);
          if (!isOutside) this.changingInRecords.add(name);
        }
      });
    }
  }
}

function withoutSource(instruction: DraftInstruction): Instruction {
  const plain = { ...instruction };
  delete plain.source;
  return plain;
}
