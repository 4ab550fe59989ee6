/** Compiles all the C that runs when a text is parsed, before any of it is sliced. */
import type { Grammar } from '../../grammar/grammar';
import type { RuleId } from '../../runtime/ids';
import type { Expression } from '../../runtime/steering/program';
import type { FlexRule } from '../flex/flex-file';
import {
  findConstructors,
  findDrivers,
  findMaker,
  findWrapper,
  type Preparation,
  steeringNames,
} from './entry-points';
import { Flows, nameOfKey } from './flows';
import type { Linker } from './linker';
import { Slicer } from './slicer';
import { type StartValues, startValues } from './start-values';
import { wholeAction } from './whole-action';

export class ProjectRoutines {
  readonly entry: number;
  readonly actions = new Map<FlexRule, number>();
  readonly wrapper?: number;
  readonly reductions = new Map<RuleId, number>();
  /** All that runs before the first token, in order; and of that, the driver's own code. */
  readonly setUp: number[];
  readonly preparations: number[];
  readonly start: StartValues;

  constructor(
    readonly linker: Linker,
    private readonly grammar: Grammar,
    rules: Iterable<FlexRule>,
    startCondition: number | undefined,
  ) {
    const { units } = linker;
    this.entry = linker.compile('action', units.lexer, units.entry, { isEntry: true });
    for (const rule of rules) {
      this.actions.set(rule, linker.compile('action', units.lexer, wholeAction(units, rule)));
    }
    const found = findWrapper(linker, grammar);
    this.wrapper =
      found && linker.compile('wrapper', found.unit, found.definition.body, found.definition);
    this.preparations = this.compileSetUp();
    this.compileReductions();

    this.start = startValues(linker, new Flows(linker.drafts));
    const begin: Expression[] =
      startCondition === undefined ? [] : [['scanner', 'begin', ['number', startCondition]]];
    const defaults = this.routineOf(this.start.defaults);
    // The driver sees what the manifest states, and cannot undo it.
    const stated = this.routineOf([...this.start.stated, ...begin]);
    this.setUp = [linker.initials.draft.id, defaults, stated, ...this.preparations, stated];
  }

  private compileSetUp(): number[] {
    const { linker, grammar } = this;
    const { units } = linker;
    const compile = (part: Preparation): number =>
      linker.compile('setUp', part.unit, part.definition.body, part);
    const constructors = findConstructors(linker).map(compile);
    const drivers = findDrivers(linker, grammar);
    const driving = drivers.map(compile);
    const maker = findMaker(linker);
    const isDriver = drivers.some(({ definition }) => definition === maker?.definition);
    return [
      ...constructors,
      ...(maker && !isDriver ? [compile(maker)] : []),
      ...driving,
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
}
