/** Parses the patterns of Rust's `regex` crate, with the escapes that grmtools adds. */
import type { Range } from '../../text/range';
import { ANY, complement, setOf } from '../automata/char-set';
import {
  assertion,
  character,
  choice,
  oneOf,
  type Pattern,
  repeat,
  sequence,
} from '../automata/pattern';
import { type Flags, perlClass, type RegexScope, RegexText } from './regex-text';

const NEWLINE = setOf('\n');

/** Throws a `PatternError`. */
export function parseRegex(text: string, { start, end }: Range, scope: RegexScope): Pattern {
  const { options } = scope;
  return new RegexParser(text.slice(0, end), start, scope).readWhole({
    i: options.case_insensitive,
    m: options.multi_line,
    s: options.dot_matches_new_line,
    U: options.swap_greed,
    u: options.unicode,
    x: options.ignore_whitespace,
  });
}

class RegexParser extends RegexText {
  private groups = 0;

  readWhole(flags: Flags): Pattern {
    const pattern = this.readChoice(flags);
    if (this.take(')')) this.fail(this.offset - 1, 'this ) closes nothing; to match it, write \\)');
    return pattern;
  }

  /** A `(?i)` in it changes `flags`, up to the end of the group. */
  private readChoice(flags: Flags): Pattern {
    const start = this.offset;
    const items = [this.readSeries(flags)];
    while (this.take('|')) items.push(this.readSeries(flags));
    return this.checked(choice(items), start);
  }

  private readSeries(flags: Flags): Pattern {
    const items: Pattern[] = [];
    for (this.skipLayout(flags); !this.sees(/[|)]|$/y); this.skipLayout(flags)) {
      const start = this.offset;
      if (this.readFlags(flags, ')')) continue;
      const counts = this.readRepeat();
      if (!counts) {
        items.push(this.readAtom(flags));
        continue;
      }
      const item = items.pop();
      if (!item) {
        const operator = this.text.slice(start, this.offset);
        this.fail(start, `${operator} has nothing to repeat; to match it, write \\${operator}`);
      }
      items.push(this.checked(repeat(item, ...counts, this.take('?') !== flags.U), start));
    }
    return sequence(items);
  }

  private readAtom(flags: Flags): Pattern {
    const start = this.offset;
    if (this.sees(/\(/y)) return this.readGroup({ ...flags });
    if (this.take('.')) return oneOf(flags.s ? ANY : complement(NEWLINE));
    if (this.take('{')) this.fail(start, 'this { starts no count; to match it, write \\{');
    const set = this.readClass(flags, this.groups);
    if (set) return oneOf(set);
    return this.readAssertion(flags) ?? character(String.fromCodePoint(this.readCode()), flags.i);
  }

  private readAssertion(flags: Flags): Pattern | undefined {
    const lineEnds = flags.m ? NEWLINE : [];
    if (this.take('^')) return assertion('start', lineEnds);
    if (this.take('$')) return assertion('end', lineEnds);
    if (this.take('\\A')) return assertion('start', []);
    if (this.take('\\z')) return assertion('end', []);
    if (this.take('\\B')) return assertion('no-boundary', perlClass('w', flags));
    if (this.scope.options.posix_escapes || !this.take('\\b')) return undefined;
    return assertion('boundary', perlClass('w', flags));
  }

  private readGroup(flags: Flags): Pattern {
    const start = this.offset;
    if (this.skip(/\(\?<?[=!]/y)) this.fail(start, "Rust's patterns cannot look ahead or behind");
    if (!this.readFlags(flags, ':') && !this.skip(/\((?:\?P?<[\w.[\]]+>|(?!\?))/y)) {
      this.offset += 2;
      this.fail(
        start,
        'a group is written (…), (?:…), (?<name>…), or (?i:…) with the flags imsRUux',
      );
    }
    this.checkNesting(++this.groups, start);
    const pattern = this.readChoice(flags);
    this.groups--;
    if (!this.take(')')) this.fail(start, 'this ( is not closed; to match it, write \\(');
    return pattern;
  }

  /** Reads `(?i-s` and a closer. `R` changes nothing, as CRLF is read as LF anyway. */
  private readFlags(flags: Flags, closer: ':' | ')'): boolean {
    const start = this.offset;
    const [, on = '', off = '', last] =
      this.match(/\(\?([imsRUux]*)(?:-([imsRUux]+))?([:)])/y) ?? [];
    if (last !== closer) {
      this.offset = start;
      return false;
    }
    for (const flag of Object.keys(flags) as (keyof Flags)[]) {
      flags[flag] = (flags[flag] || on.includes(flag)) && !off.includes(flag);
    }
    return true;
  }
}
