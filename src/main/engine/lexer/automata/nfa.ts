import { type CharSet, codeOf, complement, contains, intersect, setOf, single } from './char-set';
import { LexerLimitError, LIMITS } from '../limits';
import type { Assertion, NarrowedState, Pattern } from './pattern';

/**
 * Thompson's construction, built from the end of each pattern to its start so that no edge needs
 * patching. A state reads a character of a set, accepts a rule, or moves on without reading,
 * to successors that are in order of preference.
 */
export class Nfa {
  /** The distinct sets on the edges. */
  readonly sets: CharSet[] = [];
  /** Per state: an index into `sets` or -1, its successors, and the rule that it belongs to. */
  readonly labels: number[] = [];
  readonly successors: number[][] = [];
  readonly rules: number[] = [];
  readonly accepting = new Set<number>();
  readonly assertions = new Map<number, Assertion>();
  private readonly labelOfKey = new Map<string, number>();
  private readonly labelOfSet = new Map<CharSet, number>();
  private rule = 0;

  /** Returns the rule's entry. Where `first` is given, the head must start with one of those. */
  addRule(rule: number, head: Pattern, tail?: Pattern, first?: CharSet): number {
    this.rule = rule;
    const accept = this.add([]);
    this.accepting.add(accept);
    const afterHead = tail ? this.build(tail, accept) : accept;
    const entry = this.build(head, afterHead);
    if (!first) return entry;

    const starts: number[] = [];
    const reached = new Set([entry]);
    for (const state of reached) {
      if (state === afterHead) continue;
      const label = this.labels[state];
      if (label < 0) for (const next of this.successors[state]) reached.add(next);
      else starts.push(this.add(this.successors[state], intersect(this.sets[label], first)));
    }
    return this.add(starts);
  }

  labelOf(set: CharSet): number {
    let label = this.labelOfSet.get(set);
    if (label !== undefined) return label;
    const key = set.join();
    label = this.labelOfKey.get(key) ?? this.sets.push(set) - 1;
    this.labelOfKey.set(key, label);
    this.labelOfSet.set(set, label);
    return label;
  }

  private add(successors: number[], set?: CharSet): number {
    if (this.labels.length >= LIMITS.nfaStates) {
      throw new LexerLimitError('the lexer', LIMITS.nfaStates, 'NFA states', this.rule);
    }
    this.successors.push(successors);
    this.rules.push(this.rule);
    return this.labels.push(set ? this.labelOf(set) : -1) - 1;
  }

  private build(pattern: Pattern, next: number): number {
    switch (pattern.type) {
      case 'set':
        return this.add([next], pattern.set);
      case 'sequence':
        if (pattern.assertion) return this.buildAssertion(pattern.assertion, next);
        return pattern.items.reduceRight((after, item) => this.build(item, after), next);
      case 'choice':
        return this.add(pattern.items.map((item) => this.build(item, next)));
      case 'repeat':
        return this.buildRepeat(pattern, next);
      case 'narrowed':
        return this.buildStates(pattern.states, next);
      case 'through':
        return this.buildSearch([...pattern.text], next);
    }
  }

  private buildAssertion(assertion: Assertion, next: number): number {
    const state = this.add([next]);
    this.assertions.set(state, assertion);
    return state;
  }

  private buildStates(states: readonly NarrowedState[], next: number): number {
    const entries = states.map(({ accepts }) => this.add(accepts ? [next] : []));
    states.forEach(({ edges }, i) => {
      for (const { set, target } of edges)
        this.successors[entries[i]].push(this.add([entries[target]], set));
    });
    return entries[0];
  }

  private buildRepeat(
    { item, min, max, isLazy }: Pattern & { type: 'repeat' },
    next: number,
  ): number {
    const bodyOrNext = (body: number): number[] => (isLazy ? [next, body] : [body, next]);
    let entry = next;
    let copies = min;
    if (max === Infinity) {
      const loop = this.add([]);
      const body = this.build(item, loop);
      this.successors[loop] = bodyOrNext(body);
      // `x*` is `(x+)?`, so that an `x` that prefers to be empty can leave the loop.
      entry = copies-- > 0 ? body : this.add(bodyOrNext(body));
    } else {
      for (let n = min; n < max; n++) entry = this.add(bodyOrNext(this.build(item, entry)));
    }
    while (copies-- > 0) entry = this.build(item, entry);
    return entry;
  }

  /** The Knuth-Morris-Pratt automaton: state `n` has just read the first `n` characters. */
  private buildSearch(characters: string[], next: number): number {
    const states = [...characters.map(() => this.add([])), next];
    const others = complement(setOf(characters.join('')));
    characters.forEach((_, n) => {
      const edges = this.successors[states[n]];
      edges.push(this.add([states[0]], others));
      for (const character of new Set(characters)) {
        const read = characters.slice(0, n).join('') + character;
        let length = n + 1;
        while (!read.endsWith(characters.slice(0, length).join(''))) length--;
        edges.push(this.add([states[length]], single(codeOf(character))));
      }
    });
    return states[0];
  }
}

/** Tells whether a pattern matches the whole of a short text. */
export function matcherOf(pattern: Pattern): (text: string) => boolean {
  const nfa = new Nfa();
  const entry = nfa.addRule(0, pattern);
  const closure = (seeds: number[]): number[] => {
    const reached = new Set(seeds);
    for (const state of reached) {
      if (nfa.labels[state] < 0) for (const next of nfa.successors[state]) reached.add(next);
    }
    return [...reached];
  };
  return (text) => {
    let states = closure([entry]);
    for (const character of text) {
      const reads = (state: number): boolean =>
        contains(nfa.sets[nfa.labels[state]] ?? [], codeOf(character));
      states = closure(states.filter(reads).map((state) => nfa.successors[state][0]));
    }
    return states.some((state) => nfa.accepting.has(state));
  };
}
