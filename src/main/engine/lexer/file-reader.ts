import { type ProblemList, suggestion } from '../grammar/problem-list';
import { Cursor } from '../text/cursor';
import { excerpt } from '../text/excerpt';
import type { Range } from '../text/range';
import { nearestSpelling } from '../text/spelling';
import type { RulePattern } from './automata/pattern';
import type { FlexFile, FlexRule } from './flex/flex-file';
import type { LexerSettings } from './lexer-options';
import { LexerLimitError, LIMITS } from './limits';

/** What reading Flex's files and grmtools' has in common: start conditions, and the limits. */
export class FileReader extends Cursor {
  readonly file: FlexFile;
  private patternSize = 0;

  constructor(
    text: string,
    protected readonly problems: ProblemList,
    private readonly settings: LexerSettings,
  ) {
    super(text, text.startsWith('\ufeff') ? 1 : 0);
    this.file = {
      text,
      definitions: new Map(),
      conditions: [{ name: 'INITIAL', isExclusive: false, uses: new Map() }],
      rules: [],
      ignoresCase: settings.ignoreCase ?? false,
      compatibilities: new Set(),
      hasDefaultRule: true,
      prefix: 'yy',
      code: [],
      entryCode: [],
    };
  }

  protected error(range: Range, message: string, code = 'syntax'): void {
    this.problems.error(range, code, message);
  }

  /** Reads the names after `%s` or `%x`. */
  protected readConditions(isExclusive: boolean, validName: RegExp): void {
    const { conditions } = this.file;
    for (let word; !this.problems.isFull && (word = this.match(/[ \t,]*([^\s,/]+)/y));) {
      const name = word[1];
      const range = this.from(this.offset - name.length);
      if (!validName.test(name)) {
        this.error(range, `${excerpt(name)} cannot be the name of a start condition`);
      } else if (conditions.some((condition) => condition.name === name)) {
        const message = `the start condition ${name} is already declared`;
        this.problems.warning(range, 'duplicate-condition', message);
      } else if (conditions.length > LIMITS.conditions) {
        throw new LexerLimitError('the lexer', LIMITS.conditions, 'start conditions');
      } else {
        conditions.push({ name, range, isExclusive, uses: new Map() });
      }
    }
  }

  /** Puts the manifest's start condition first, once all are declared. */
  protected orderConditions(): void {
    const { startCondition: name } = this.settings;
    if (name === undefined) return;
    const { conditions } = this.file;
    const names = conditions.map((condition) => condition.name);
    if (names.includes(name)) {
      conditions.unshift(...conditions.splice(names.indexOf(name), 1));
      return;
    }
    const range = { start: 0, end: 0 };
    const [hint] = suggestion(range, nearestSpelling(name, names));
    const message = `the manifest names the start condition ${excerpt(name)}, which is not declared${hint}`;
    this.error(range, message, 'undefined-condition');
  }

  /** The number of the start condition that is named at an offset. */
  protected useCondition(name: string, start: number): number | undefined {
    const { conditions } = this.file;
    const range = { start, end: start + name.length };
    const condition = conditions.findIndex((declared) => declared.name === name);
    if (condition >= 0) {
      conditions[condition].uses.set(start, range);
      return condition;
    }
    const names = conditions.map((declared) => declared.name);
    const [hint, fixes] = suggestion(range, nearestSpelling(name, names));
    const message = `the start condition ${name} is not declared${hint}`;
    this.problems.error(range, 'undefined-condition', message, fixes);
    return undefined;
  }

  protected addRule(rule: FlexRule): void {
    this.patternSize += sizeOf(rule.pattern);
    if (this.patternSize > LIMITS.nfaStates) {
      throw new LexerLimitError('written out, the lexer', LIMITS.nfaStates, 'pattern parts');
    }
    if (this.file.rules.push(rule) > LIMITS.rules) {
      throw new LexerLimitError('the lexer', LIMITS.rules, 'rules');
    }
  }

  protected reportMissingRules(): void {
    if (this.problems.hasErrors) return;
    const end = this.text.trimEnd().length;
    this.error({ start: end, end }, 'the line %% that starts the rules is missing');
  }
}

function sizeOf(pattern: RulePattern | null): number {
  return (pattern?.head.size ?? 0) + (pattern?.tail?.size ?? 0);
}
