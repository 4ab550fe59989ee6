/** Compiles a project's C, and slices out what decides tokens. */
import type { CStatement } from '../../c/syntax';
import type { Grammar } from '../../grammar/grammar';
import type { RuleId, SymbolId } from '../../runtime/ids';
import type {
  Expression,
  Instruction,
  NameId,
  Program,
  Routine,
} from '../../runtime/steering/program';
import type { FlexRule } from '../flex/flex-file';
import { guessBranches, type RuleShape } from './branch-guesses';
import { type DraftInstruction, nodesOf, reachedFrom, walk } from './draft';
import { beforeParsing, findDriver, findMaker, findWrapper, steeringNames } from './entry-points';
import { Flows, type Key, type Located, nameOfKey, placeWrittenBy } from './flows';
import { likeliestTerminal } from './likely-token';
import type { Callee, Linker } from './linker';
import { type Slice, Slicer } from './slicer';
import { type StartValues, startValues } from './start-values';
import { Unknowns } from './unknowns';

export interface SlicedRoutine extends Routine, Slice {
  instructions: DraftInstruction[];
}

export class ProgramCompiler {
  /** The routine of each rule. */
  readonly actions = new Map<FlexRule, number>();
  readonly reductions = new Map<RuleId, number>();
  readonly entry?: number;
  /** Absent too where one only passes the tokens on. */
  readonly wrapper?: number;
  readonly hasWrapper: boolean;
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
  private readonly preparations: number[];

  constructor(
    readonly linker: Linker,
    private readonly grammar: Grammar,
    shapes: ReadonlyMap<FlexRule, RuleShape>,
    startCondition: number | undefined,
  ) {
    const { units } = linker;
    const entry = linker.compile('action', units.lexer, units.entry, { isEntry: true });
    for (const rule of shapes.keys()) {
      const code = units.actions.get(rule.action) ?? [];
      const tokens = rule.pattern ? [...units.userAction, ...code] : code;
      this.actions.set(rule, linker.compile('action', units.lexer, tokens));
    }
    const found = findWrapper(linker, grammar);
    const wrapper =
      found && linker.compile('wrapper', found.unit, found.definition.body, found.definition);
    this.hasWrapper = found !== undefined;
    const preparations = (this.preparations = this.compileSetUp());
    this.compileReductions();

    this.start = startValues(linker, new Flows(linker.drafts));
    const begin: Expression[] =
      startCondition === undefined ? [] : [['scanner', 'begin', ['number', startCondition]]];
    const stated = this.routineOf([...this.start.stated, ...begin]);
    this.setUp = [
      linker.initials.draft.id,
      this.routineOf(this.start.defaults),
      stated,
      ...preparations,
      stated,
    ];
    this.flows = new Flows(linker.drafts);
    const tokenKeys = this.markGuesses();
    const { slices, relevant } = new Slicer(linker.drafts, this.flows);
    this.relevant = relevant;

    for (const [rule, id] of this.reductions)
      if (!slices[id].hasEffects) this.reductions.delete(rule);
    this.entry = slices[entry].instructions.length > 0 ? entry : undefined;
    const decides = (id: number): boolean =>
      slices[id].instructions.some(({ op }) => op === 'branch');
    const changes = (id: number): boolean =>
      nodesOf(slices[id].instructions).some((node) =>
        this.flows.writtenBy(node, id).some((key) => nameOfKey(key) !== undefined),
      );
    const wrapped = reachedFrom(
      wrapper === undefined ? [] : [wrapper],
      (id) => slices[id].instructions,
    );
    this.wrapper = [...wrapped].some((id) => decides(id) || changes(id)) ? wrapper : undefined;

    const shapeOf = new Map([...this.actions].map(([rule, id]) => [id, shapes.get(rule)]));
    for (const id of reachedFrom(
      [...this.roots(), ...this.actions.values(), ...this.setUp],
      (it) => slices[it].instructions,
    )) {
      const slice = slices[id];
      const isQuery =
        linker.drafts[id].role === 'function' && !slice.hasEffects && !tokenKeys.has(`r${id}`);
      this.routines.set(id, { ...slice, isQuery });
      const { index } = linker;
      const mayBeIdentifier = index.isIdentifier(
        likeliestTerminal(linker.drafts[id].tokens, index) ?? 0,
      );
      const checks = guessBranches(
        slice.instructions,
        shapeOf.get(id) ?? {},
        linker,
        mayBeIdentifier,
      );
      for (const check of checks) this.checks.add(check);
    }
    const running = this.reachedFrom([...this.roots(), ...this.actions.values()]);
    for (const id of running) this.noteChanges(id);
    this.markHolders();
    const isStated = (key: Key, id: number): boolean =>
      !running.has(id) && linker.stated.has(linker.names[nameOfKey(key) ?? -1]?.text);
    this.unknowns = new Unknowns(this.routines, this.flows, this.start.options, isStated);
    for (const [id, { instructions }] of this.routines) {
      for (const { op, value } of instructions)
        if (op === 'branch' && this.unknowns.mayBeUnknown(value, id)) this.guessed.add(value);
    }
  }

  /** What runs once, before the first token. */
  get setUpRoutines(): readonly number[] {
    return this.setUp;
  }

  /** Leaves out the code of the driver, for when it fails. */
  dropPreparations(): void {
    this.setUp = this.setUp.filter((id) => !this.preparations.includes(id));
  }

  /** The nodes of some routines, and of all that they call, each with its routine. */
  nodesFrom(roots: Iterable<number>): Located[] {
    return [...this.reachedFrom(roots)].flatMap((id) =>
      nodesOf(this.routines.get(id)?.instructions ?? []).map((node): Located => [node, id]),
    );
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
    const fields = Object.entries(this.start.fields).filter(([id]) => this.relevant.has(`n${id}`));
    return {
      routines,
      setUp: this.setUp,
      fields: Object.fromEntries(fields),
      codes: linker.index.codes,
      unused: linker.index.terminals.flatMap(({ isUsed }, id) => (isUsed ? [] : id)),
      conditions: linker.conditions,
    };
  }

  private compileSetUp(): number[] {
    const { linker, grammar } = this;
    const { units } = linker;
    const compile = (callee: Callee | undefined): number => {
      const { body = [], parameters } = callee?.definition ?? {};
      const select = (all: CStatement[]): CStatement[] => beforeParsing(all, body, grammar);
      return linker.compile('setUp', callee?.unit ?? units.lexer, body, { parameters, select });
    };
    const driver = findDriver(linker, grammar);
    const driving = compile(driver);
    const maker = findMaker(linker);
    return [
      compile(maker === driver ? undefined : maker),
      driving,
      linker.compile(
        'setUp',
        units.grammar,
        units.grammar.expand(grammar.initialAction ? [grammar.initialAction] : []),
      ),
      linker.compile('setUp', units.lexer, units.userInit),
    ];
  }

  /** Only grammar actions that name something relevant are compiled, which may make more relevant. */
  private compileReductions(): void {
    const { linker, grammar, reductions } = this;
    const unit = linker.units.grammar;
    const words = grammar.rules.map(
      ({ action }) =>
        (action && unit.file.text.slice(action.start, action.end).match(/\w+/g)) ?? [],
    );
    for (let count = -1; count < reductions.size;) {
      count = reductions.size;
      const { relevant } = new Slicer(linker.drafts, new Flows(linker.drafts));
      const variables = [...relevant].flatMap(
        (key) => linker.names[nameOfKey(key) ?? -1]?.text ?? [],
      );
      const names = steeringNames(linker, variables);
      grammar.rules.forEach(({ action }, rule) => {
        if (!action || reductions.has(rule) || !words[rule].some((word) => names.has(word))) return;
        reductions.set(rule, linker.compile('reduction', unit, unit.expand([action])));
      });
    }
  }

  private routineOf(effects: readonly Expression[]): number {
    const compiler = this.linker.open('setUp', this.linker.units.lexer, []);
    for (const effect of effects) compiler.emit('do', effect);
    return compiler.draft.id;
  }

  /** A call into other code whose result becomes the token is a guess. Returns the keys of tokens. */
  private markGuesses(): Set<Key> {
    const { linker, flows } = this;
    const keys = new Set<Key>();
    for (const { id, role, instructions } of linker.drafts) {
      for (const { op, value } of role === 'action' || role === 'wrapper' ? instructions : []) {
        if (op !== 'return') continue;
        for (const key of flows.upstreamKeys(value, id)) keys.add(key);
        if (role === 'wrapper' || value[0] === 'index') continue;
        for (const [origin] of flows.upstream(value, id)) {
          if (linker.opaqueCalls.has(origin)) Object.assign(origin, ['scanner', 'guess']);
        }
      }
    }
    return keys;
  }

  /** Marks where a wrapper puts a token into a variable from which it later returns it. */
  private markHolders(): void {
    const { wrapper, flows } = this;
    if (wrapper === undefined) return;
    const returns =
      this.routines.get(wrapper)?.instructions.filter(({ op }) => op === 'return') ?? [];
    const holders = new Set(returns.flatMap(({ value }) => flows.upstreamKeys(value, wrapper)));
    for (const id of this.reachedFrom([wrapper])) {
      for (const node of nodesOf(this.routines.get(id)?.instructions ?? [])) {
        const isHeld = flows
          .writtenBy(node, id)
          .some((key) => holders.has(key) && nameOfKey(key) !== undefined);
        if (isHeld && placeWrittenBy(node) && node.length === 4)
          node[3] = ['scanner', 'hold', node[3] as Expression];
      }
    }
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
