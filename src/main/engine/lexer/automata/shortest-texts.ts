import { classOf } from '../../runtime/scanner/dfa';
import { DEAD, type ScannerTables } from '../../runtime/scanner/scanner-tables';
import { codeOf } from './char-set';

/** The characters that stand for their classes, most readable first. */
const READABLE =
  'xabcdefghijklmnopqrstuvwyz0123456789XABCDEFGHIJKLMNOPQRSTUVWYZ?_"\'.+-*/=<>()[]{}:;,!#$%&@^`|~\\ \n\té';

/** The shortest readable text that leads to each outcome, by breadth-first search. */
export class ShortestTexts {
  private readonly characters = new Map<number, string>();
  private readonly byCondition = new Map<number, Map<number, string>>();

  constructor(private readonly tables: ScannerTables) {
    for (const code of [...[...READABLE].map(codeOf), ...tables.rangeStarts]) {
      const characterClass = classOf(tables, code);
      if (!this.characters.has(characterClass))
        this.characters.set(characterClass, String.fromCodePoint(code));
    }
  }

  to(outcome: number, condition: number): string | undefined {
    const texts = this.byCondition.get(condition) ?? this.search(condition);
    this.byCondition.set(condition, texts);
    return texts.get(outcome);
  }

  private search(condition: number): Map<number, string> {
    const { transitions, conditions } = this.tables;
    const { start, startOfLine } = conditions[condition];
    const byOutcome = new Map<number, string>();
    // A text that needs no line start is better, however long.
    for (const first of new Set([start, startOfLine])) {
      const byState = new Map([[first, '']]);
      for (const [state, text] of byState) {
        if (!byOutcome.has(transitions[state])) byOutcome.set(transitions[state], text);
        for (const [characterClass, character] of this.characters) {
          const next = transitions[state + characterClass];
          if (next !== DEAD && !byState.has(next)) byState.set(next, text + character);
        }
      }
    }
    return byOutcome;
  }
}
