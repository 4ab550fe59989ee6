/**
 * The parser as Bison runs it, for a grammar that steers its lexer: it takes one token at a time, and
 * makes each reduction before or after asking for the next, just as Bison's would.
 *
 * It reports nothing. At a syntax error it only finds a way on, so that steering goes on too.
 */
import { END, FIRST_TERMINAL, type RuleId, type SymbolId } from '../ids';
import { actionOf } from '../lr-tables';
import { type Declaration, declared, NameIndex, withoutScope } from './declared-names';
import type { NameEffects, SteeringParser } from './steering';

/** The names under a symbol that no mark has claimed yet, as a tree of pairs. */
type Names = { name: string; position: number } | [Names, Names];

interface Entry {
  readonly state: number;
  readonly below: Entry | null;
  /** The number of tokens before its first. */
  readonly position: number;
  readonly names?: Names;
}

/** Never changed, so a scan point can keep it. */
export interface ParserState {
  readonly top: Entry;
  readonly position: number;
  readonly declarations: Declaration | null;
  /** Just after an error, what looks like a declaration may be none. */
  readonly trustedFrom: number;
  /** By token that is a sign of some declaration, where it last came. */
  readonly signs: Readonly<Record<SymbolId, number>>;
}

const BOTTOM: Entry = { state: 0, below: null, position: 0 };
const MOST_POPS = 32;
const DISTRUSTED_TOKENS = 3;

export class PullingParser {
  private top = BOTTOM;
  private position = 0;
  private declarations: Declaration | null = null;
  private signs: ParserState['signs'] = {};
  private trustedFrom = 0;
  private readonly index?: NameIndex;
  private hasStarted = false;

  constructor(
    private readonly config: SteeringParser,
    private readonly runAction: (routine: number) => void,
  ) {
    this.index = config.names && new NameIndex(config.names);
  }

  get state(): ParserState | undefined {
    const { top, position, declarations, signs, trustedFrom } = this;
    return this.hasStarted ? { top, position, declarations, signs, trustedFrom } : undefined;
  }

  set state(state: ParserState | undefined) {
    this.hasStarted = state !== undefined;
    Object.assign(
      this,
      state ?? { top: BOTTOM, position: 0, declarations: null, signs: {}, trustedFrom: 0 },
    );
  }

  /** Makes the reductions that come before the first token. */
  start(): void {
    if (!this.hasStarted) this.reduceAtOnce();
    this.hasStarted = true;
  }

  /** Takes a token, and returns what it is in view of the declarations. */
  take(scanned: SymbolId, textOf: () => string): SymbolId {
    const name = scanned === this.config.names?.terminal ? textOf() : undefined;
    const classify = (): SymbolId => this.classify(scanned, textOf);
    let kind = classify();
    if (kind < FIRST_TERMINAL) return kind;
    if (name !== undefined) kind = this.afterReductions(kind, classify);
    if (this.fits(this.top, kind) || this.recover(kind))
      this.shift(kind, this.position < this.trustedFrom ? undefined : name);
    this.position++;
    return kind;
  }

  classify(scanned: SymbolId, textOf: () => string): SymbolId {
    const isName = scanned === this.config.names?.terminal;
    return (isName && this.index?.tokenOf(textOf(), this.declarations)) || scanned;
  }

  /** A scope may end, or a name be declared, by a reduction that waits for this very name. */
  private afterReductions(first: SymbolId, classify: () => SymbolId): SymbolId {
    const before = this.state;
    const terminal = this.config.names?.terminal ?? first;
    const tried = [first, terminal].find((kind) => this.fits(this.top, kind));
    if (tried !== undefined) this.reduceBefore(tried, false);
    const later = classify();
    this.state = before;
    return this.fits(this.top, later) ? later : first;
  }

  private action({ state }: Entry, symbol: SymbolId): number {
    return actionOf(this.config.tables, state, symbol);
  }

  private fits(top: Entry, kind: SymbolId): boolean {
    return this.advanced(top, kind) !== undefined;
  }

  /** The stack after a token, with no effect on anything. */
  private advanced(from: Entry, kind: SymbolId): Entry | undefined {
    const { ruleLefts, ruleLengths } = this.config;
    let top = from;
    let action;
    while ((action = this.action(top, kind)) < 0) {
      const below = entryAt(top, ruleLengths[-action]);
      top = { state: this.action(below, ruleLefts[-action]), below, position: 0 };
    }
    return action ? { state: action, below: top, position: 0 } : undefined;
  }

  /** Tries the start of a new text, then one missing token, then giving up phrases. */
  private recover(kind: SymbolId): boolean {
    const { top } = this;
    if (this.fits(top, END) && this.fits(BOTTOM, kind)) {
      this.reduceBefore(END, true);
      this.top = BOTTOM;
      this.reduceAtOnce();
      return this.fits(this.top, kind);
    }
    this.trustedFrom = this.position + DISTRUSTED_TOKENS;
    for (let missing = FIRST_TERMINAL; missing < this.config.terminalCount; missing++) {
      const after = this.advanced(top, missing);
      if (!after || !this.fits(after, kind)) continue;
      this.shift(missing);
      return this.fits(this.top, kind);
    }
    for (let pops = 1; pops <= MOST_POPS; pops++) {
      if (!this.fits(entryAt(top, pops), kind)) continue;
      this.top = entryAt(top, pops);
      return true;
    }
    return false;
  }

  private shift(kind: SymbolId, name?: string): void {
    this.reduceBefore(kind, true);
    const { position } = this;
    if (this.config.names?.signs.includes(kind)) this.signs = { ...this.signs, [kind]: position };
    this.enter(kind, position, name === undefined ? undefined : { name, position });
    this.position++;
    this.reduceAtOnce();
    this.position--;
  }

  private reduceBefore(kind: SymbolId, runsActions: boolean): void {
    for (let action; (action = this.action(this.top, kind)) < 0;) this.reduce(-action, runsActions);
  }

  private reduceAtOnce(): void {
    for (let rule; (rule = this.config.atOnce[this.top.state]);) this.reduce(rule, true);
  }

  private reduce(rule: RuleId, runsActions: boolean): void {
    const { ruleLefts, ruleLengths, actions, names: config } = this.config;
    this.apply(config?.byRule[rule]);
    let names: Names | undefined;
    let { position } = this;
    for (let length = ruleLengths[rule]; length > 0; length--) {
      const { top } = this;
      if (top.names) names = names ? [top.names, names] : top.names;
      position = top.position;
      this.top = top.below ?? BOTTOM;
    }
    this.enter(ruleLefts[rule], position, names);
    if (runsActions && rule in actions) this.runAction(actions[rule]);
  }

  private enter(symbol: SymbolId, position: number, names?: Names): void {
    const state = this.action(this.top, symbol);
    this.top = { state, below: this.top, position, names };
    this.apply(this.config.names?.byState[state]);
  }

  private apply(effects: NameEffects | undefined): void {
    for (const { place, token: meant, isOutside, sign } of effects?.marks ?? []) {
      const isMeant = !sign || this.signs[sign.token] >= entryAt(this.top, sign.from).position;
      const token = isMeant ? meant : this.config.names?.terminal;
      const pending = [entryAt(this.top, place).names];
      this.top = withoutNames(this.top, place);
      for (let names; token !== undefined && (names = pending.pop());) {
        if (Array.isArray(names)) {
          pending.push(names[1], names[0]);
          continue;
        }
        // It must come up when the scope ends, though its name may stand before that.
        const position = isOutside ? this.position : names.position;
        this.declarations = declared(this.declarations, { ...names, position, token, isOutside });
      }
    }
    if (effects?.closes === undefined) return;
    const { position } = entryAt(this.top, effects.closes);
    this.declarations = withoutScope(this.declarations, position);
    for (let place = effects.closes; place >= 0; place--) this.top = withoutNames(this.top, place);
  }
}

function entryAt(top: Entry, place: number): Entry {
  let entry = top;
  for (let left = place; left > 0; left--) entry = entry.below ?? BOTTOM;
  return entry;
}

function withoutNames(top: Entry, place: number): Entry {
  if (!entryAt(top, place).names) return top;
  if (place === 0) return { ...top, names: undefined };
  return { ...top, below: withoutNames(top.below ?? BOTTOM, place - 1) };
}
