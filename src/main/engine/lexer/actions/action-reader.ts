/**
 * Works out what each rule does. It tries the action with nothing known, and then with each start
 * condition, first character or word that it turns out to ask about. A part of a rule that always does
 * the same needs no C when scanning; the rest keep their routine.
 */
import { FIRST_TERMINAL, UNDEFINED } from '../../runtime/ids';
import { type ActionCode, REPORTS } from '../../runtime/steering/program';
import { addTo } from '../add-to';
import {
  type CharSet,
  contains,
  membersOf,
  intersect,
  single,
  subtract,
  union,
} from '../automata/char-set';
import { matcherOf } from '../automata/nfa';
import { firstCharacters, lengthsOf, spellingsOf } from '../automata/pattern';
import type { FlexRule } from '../flex/flex-file';
import type { SlicedProgram } from './sliced-program';
import type { Given, Probe, Trial } from './probe';

/** What a rule does with some of its matches. */
export interface Reading {
  conditions: number[];
  /** It holds only for matches that begin so, or only for this word. */
  first?: CharSet;
  word?: { text: string; ignoresCase: boolean };
  /** The likeliest way through. */
  trial: Trial;
  /** It depends on more than was known, so its C must run. */
  isDynamic: boolean;
  /** The tokens of all ways through. */
  kinds: number[];
}

const MOST_WAYS = 24;
const MOST_WORDS = 4096;
const ASCII: CharSet = [0, 128];

export class ActionReader {
  constructor(
    private readonly sliced: SlicedProgram,
    private readonly probe: Probe,
    /** The start conditions in which a match may continue an earlier one. */
    private readonly afterMore: ReadonlySet<number>,
  ) {}

  /** The more special readings come first. */
  read(rule: FlexRule, conditions: number[], code: ActionCode): Reading[] {
    const isOne = conditions.length === 1;
    const readings = this.readIn(rule, conditions, code, isOne ? conditions[0] : undefined);
    if (!readings.some(({ trial }) => trial.needs.has('condition'))) return readings;
    // Conditions in which it does the same share their part of the automaton.
    const groups = new Map<string, Reading[]>();
    for (const condition of conditions) {
      const own = this.readIn(rule, [condition], code, condition);
      const key = JSON.stringify(own.map((it) => [it.first, it.word, keyOf(it)]));
      const known = groups.get(key);
      if (known)
        for (const reading of known) reading.conditions = [...reading.conditions, condition];
      else groups.set(key, own);
    }
    return [...groups.values()].flat();
  }

  /** For one text. */
  readWord(text: string, conditions: number[], code: ActionCode): Reading {
    return this.explore(code, conditions, {
      text,
      condition: conditions.length === 1 ? conditions[0] : undefined,
    });
  }

  private readIn(
    rule: FlexRule,
    conditions: number[],
    code: ActionCode,
    condition?: number,
  ): Reading[] {
    const head = rule.pattern?.head;
    const explore = (given: Given): Reading =>
      this.explore(code, conditions, { ...given, condition });
    if (!head) return [explore({ text: '' })];
    const [least, most] = lengthsOf(head);
    const length = least === most ? least : undefined;
    const whole = explore({ length });
    const asksText =
      whole.trial.needs.has('text') ||
      whole.trial.needs.has('first') ||
      (whole.isDynamic && this.readsText(code));
    if (whole.trial.fault || (!asksText && whole.trial.words.size === 0)) return [whole];

    const classes = asksText
      ? this.byFirstCharacter(firstCharacters(head), (first) =>
          explore(length === 1 ? { text: String.fromCodePoint(first) } : { first, length }),
        )
      : [whole];
    const matches = matcherOf(head);
    const spellings = spellingsOf(head) ?? [];
    const compared = new Map(classes.flatMap(({ trial }) => [...trial.words]));
    const candidates =
      classes.some(({ isDynamic }) => isDynamic) && length !== 1
        ? [...spellings, ...this.wordsOf(code)]
        : [];
    const words = [...new Set([...compared.keys(), ...candidates])]
      .slice(0, MOST_WORDS)
      .flatMap((text): Reading[] => {
        const cases = [text.toLowerCase(), text.toUpperCase()];
        const ignoresCase = !!compared.get(text) && cases.every(matches);
        if (compared.get(text) && !ignoresCase && [text, ...cases].some(matches)) {
          for (const reading of classes) reading.isDynamic = true;
        }
        const written = [text, ...(compared.get(text) === false ? [] : cases)].find(matches);
        if (!written) return [];
        const reading = explore({ text: written });
        if (ignoresCase)
          reading.isDynamic ||= explore({ word: written, length: written.length }).isDynamic;
        return [{ ...reading, word: { text: written, ignoresCase } }];
      });
    const isCovered =
      spellings.length > 0 &&
      spellings.every(
        (text) => words.some(({ word }) => word?.text === text) && !hasOtherCases(text, matches),
      );
    if (isCovered) return words;
    const special = words.filter((reading) => {
      const first = reading.word?.text.codePointAt(0) ?? 0;
      const general = classes.find((it) => !it.first || contains(it.first, first)) ?? whole;
      return (
        reading.trial.kind !== general.trial.kind ||
        (!general.isDynamic && keyOf(reading) !== keyOf(general))
      );
    });
    const spelt = new Set(special.flatMap(({ kinds }) => kinds));
    for (const reading of classes)
      reading.kinds = reading.kinds.filter(
        (kind) => kind === reading.trial.kind || !spelt.has(kind),
      );
    return [...special, ...classes];
  }

  /** The last has no `first`, and holds for the rest. */
  private byFirstCharacter(starts: CharSet, read: (first: number) => Reading): Reading[] {
    const { characters } = this.sliced.linker.index;
    const named = [...characters.keys()].filter((code) => code >= 128 && contains(starts, code));
    const [other] = subtract(starts, union([ASCII, ...named.map(single)]));
    const groups = new Map<string, number[]>();
    const readings = new Map<string, Reading>();
    for (const first of [other ?? [], ...membersOf(intersect(starts, ASCII)), ...named].flat()) {
      const reading = read(first);
      // A token that is one character is spelt by it, so each keeps its own part.
      const key = keyOf(reading) + (characters.get(first) === reading.trial.kind ? first : '');
      const known = readings.get(key) ?? reading;
      for (const word of reading.trial.words) known.trial.words.set(...word);
      readings.set(key, known);
      addTo(groups, key, first);
    }
    const [rest, ...special] = [...readings].map(([key, reading]): Reading => ({
      ...reading,
      first: union((groups.get(key) ?? []).map(single)),
    }));
    if (!rest) return [];
    return [...special, other === undefined ? rest : { ...rest, first: undefined }];
  }

  /** Follows the likeliest way, and then turns off at each branch that the text or the state decides. */
  private explore(code: ActionCode, conditions: number[], given: Given): Reading {
    const trial = this.probe.run(code, given);
    // After `yymore` the text starts with an earlier match.
    const isLonger = conditions.some((it) => this.afterMore.has(it)) && this.readsText(code);
    // The tables have no room for a number that only the C knows.
    const isPrivate = this.sliced.readsTokens && isForeign(trial);
    const isDynamic = trial.needs.size > 0 || trial.fault !== undefined || isLonger || isPrivate;
    const kinds = new Set([trial.kind]);
    const ways: [Trial, number[]][] = isDynamic ? [[trial, []]] : [];
    for (const [{ choices }, turns] of ways) {
      for (
        let at = (turns.at(-1) ?? -1) + 1;
        at < choices.length && ways.length < MOST_WAYS;
        at++
      ) {
        if (this.sliced.guessed.has(choices[at].value)) continue;
        const other = this.probe.run(code, given, [...turns, at]);
        if (other.result !== null) kinds.add(other.kind);
        if (other.needs.has('condition')) trial.needs.add('condition');
        ways.push([other, [...turns, at]]);
      }
    }
    return {
      conditions,
      trial,
      isDynamic,
      kinds: [...kinds].filter((kind) => kind >= FIRST_TERMINAL || kind === trial.kind),
    };
  }

  private readsText({ routine }: ActionCode): boolean {
    return this.sliced.uses([routine], 'text', 'length');
  }

  /** The texts for which an action may do something special. */
  private wordsOf({ routine }: ActionCode): string[] {
    const { sliced } = this;
    const { index } = sliced.linker;
    const strings = sliced
      .nodesFrom([routine, ...sliced.setUpRoutines])
      .flatMap(([node]) => (node[0] === 'string' ? node[1] : []));
    const named = sliced.tokensReturned(routine).map((id) => index.wordOf(id));
    const characters = [...index.characters.keys()].map((code) => String.fromCodePoint(code));
    return [...strings, ...named, ...characters].filter(Boolean);
  }
}

/** It returns a constant that is no token of the grammar. */
function isForeign({ kind, result, report }: Trial): boolean {
  return kind === UNDEFINED && (result ?? null) !== null && report < REPORTS.probably;
}

function keyOf({ trial: { kind, moves, cuts, more, message }, isDynamic, kinds }: Reading): string {
  return JSON.stringify(isDynamic ? [kind, kinds] : [kind, moves, cuts, more, message]);
}

function hasOtherCases(text: string, matches: (text: string) => boolean): boolean {
  const flipped = (letter: string): string =>
    letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
  return [...text].some(
    (letter, at, all) =>
      flipped(letter) !== letter && matches(all.with(at, flipped(letter)).join('')),
  );
}
