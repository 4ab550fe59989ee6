// One parser's tables as the lockstep walk reads them: by letters, and without needless distinctions.
import type { Compilation } from '../compile/compilation';
import type { RuleId, StateId } from '../runtime/ids';
import { actionOf } from '../runtime/lr-tables';
import type { Letter } from './alphabet';
import { type ActionClass, LetterSets } from './letter-sets';
import { type Both, both, NEW, OLD, type Side } from './side';

const MOST_SETS_KEPT = 50_000;

/** The old version stays while the new one is typed, and so does what is known of its states. */
const kept = new WeakMap<Compilation, { key: string; stepper: Stepper }>();

/** They share their `sets`. */
export function steppersOf(sides: Both<Side>, letters: readonly Letter[]): Both<Stepper> {
  const terminals = both((which) => Int32Array.from(letters, (it) => it.terminals[which]));
  const key = terminals[OLD].join();
  const known = kept.get(sides[OLD].compilation);
  const old =
    known?.key === key && known.stepper.sets.count < MOST_SETS_KEPT
      ? known.stepper
      : new Stepper(sides[OLD], terminals[OLD], new LetterSets(letters.length));
  kept.set(sides[OLD].compilation, { key, stepper: old });
  return [old, new Stepper(sides[NEW], terminals[NEW], old.sets)];
}

export class Stepper {
  /** By rule, what a reduction does to the scanner, as a text to compare. */
  readonly steerings: Map<RuleId, string>;
  private readonly classes: (ActionClass[] | undefined)[];
  /** By state; 0 until it is known. */
  private readonly proxies: Int32Array;
  private readonly byConduct = new Map<string, StateId>();

  /** `terminals` is by letter. */
  constructor(
    private readonly side: Side,
    private readonly terminals: Int32Array,
    readonly sets: LetterSets,
  ) {
    const { length } = side.automaton.states;
    this.classes = Array.from({ length });
    this.proxies = new Int32Array(length);
    this.steerings = steeringsOf(side);
  }

  classesOf(state: StateId): ActionClass[] {
    return (this.classes[state] ??= this.sets.classesOf(this.side.tables, state, this.terminals));
  }

  /** Hundreds of keywords may each be a name and nothing else. One state stands for all that act alike. */
  afterShift(state: StateId, letter: number): StateId {
    const target = actionOf(this.side.tables, state, this.terminals[letter]);
    return (this.proxies[target] ||= this.proxyOf(target));
  }

  private proxyOf(state: StateId): StateId {
    const { automaton, language } = this.side;
    if (automaton.states[state].transitions.length > 0) return state;
    const conduct = this.classesOf(state)
      .filter(({ action }) => action < 0)
      .map(({ action, letters }) => {
        const effect = [language.ruleLefts[-action], language.ruleLengths[-action]];
        return `${letters.id} ${effect.join()} ${this.steerings.get(-action)}`;
      })
      .join();
    const proxy = this.byConduct.get(conduct) ?? state;
    this.byConduct.set(conduct, proxy);
    return proxy;
  }
}

function steeringsOf({ language, grammar, compilation }: Side): Map<RuleId, string> {
  const { actions = {}, names } = language.scanner.steering?.parser ?? {};
  const rules = Object.keys({ ...actions, ...names?.byRule }).map(Number);
  const effectOf = (rule: RuleId): string => {
    const { start, end } = (rule in actions && grammar.rules[rule].action) || { start: 0, end: 0 };
    const code = compilation.sources.grammar.text.slice(start, end).replaceAll('\r\n', '\n');
    return JSON.stringify([code, names?.byRule[rule]], (field, value: unknown) =>
      field === 'token' && typeof value === 'number' ? grammar.symbols[value].name : value,
    );
  };
  return new Map(rules.map((rule) => [rule, effectOf(rule)]));
}
