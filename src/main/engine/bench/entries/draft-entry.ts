// Drafts the entry of a catalogue for one error of a program. Each draft is tried on that error
// before it is offered, so nothing here needs to know how an entry is matched.
import type { Compilation } from '../../compile/compilation';
import type { Compiler } from '../../compile/compiler';
import { readCatalogue } from '../../messages/read-catalogue';
import { type EntryKind, fieldOf, MATCHES, type WrittenEntry } from '../../messages/syntax';
import { addEntry, changeEntry, type FieldValues } from '../../messages/write-catalogue';
import type { FlatTree } from '../../runtime/flat-tree';
import { isSyntaxError, type Report } from '../../runtime/report';
import { applyEdits, type Range, type TextEdit } from '../../text/range';
import { distanceBetween, tokenise } from '../grading/compare-tokens';
import type { CaseError } from '../grading/meant-repair';
import { cutDown, type Surroundings } from './cut-down';
import { asTemplate, asTyped, PROBE, withParameters, WORD_FIELDS, type Words } from './entry-words';
import { extentOf, firstErrorIn, type Specimen, specimenOf } from './specimen';

/** A repair that lies further from its error would only lengthen the example of an `[error]`. */
const NEAR = 80;

const NO_ENTRY = {
  error: 'no example stands for this error, since the parser alone stops elsewhere',
  mistake: 'this repair cannot be kept: by itself, it does not get the parser past the error',
};

export interface EntryRequest {
  kind: EntryKind;
  /** Of a mistake. Absent for the one that was made. */
  repair?: readonly TextEdit[];
  match?: string;
}

export interface Draft {
  /** The whole catalogue, with the entry. A new entry has no words yet. */
  text: string;
  index: number;
  /** False if the entry was there, and stands for the same errors as before. */
  isKeyed: boolean;
  /** To start from: the entry's own, else what the error says today. */
  words: Words;
}

/** Why no entry can be made. */
export interface Refusal {
  refusal: string;
}

/** Whether an entry can speak for a report of the project's strategy. */
export function takesEntry(compilation: Compilation, report: Report): boolean {
  const isLr = compilation.prepare().definition.driver === undefined;
  return isLr && isSyntaxError(report) && !report.included;
}

/** The catalogue with these words in the drafted entry. */
export function withWords({ text, index }: Draft, words: Words): string {
  const old = wordsOf(readCatalogue(text).written.entries[index]);
  const changed = WORD_FIELDS.filter((key) => words[key] !== old[key]);
  const values = changed.map((key) => [key, asTemplate(words[key].trim())]);
  return changeEntry(text, index, Object.fromEntries(values));
}

function wordsOf(entry?: WrittenEntry): Words {
  const valueOf = (key: string): string => asTyped(fieldOf(entry?.fields ?? [], key)?.value ?? '');
  return { message: valueOf('message'), help: valueOf('help'), code: valueOf('code') };
}

export class EntryDrafter {
  private readonly report: Report;
  private readonly catalogue: string;

  constructor(
    private readonly compiler: Compiler,
    private readonly compilation: Compilation,
    private readonly error: CaseError,
  ) {
    this.report = error.reports[error.index];
    this.catalogue = compilation.sources.messages?.text ?? '';
  }

  draft({ kind, repair = this.report.edits, match }: EntryRequest): Draft | Refusal {
    const { compilation, error, report, catalogue } = this;
    if (!takesEntry(compilation, report)) {
      return { refusal: 'an entry needs an LR strategy, and a syntax error in the program itself' };
    }
    if (kind === 'mistake' && repair.length === 0) return { refusal: 'there is no repair to keep' };
    const isToday = kind === 'error' || this.isSameRepair(repair, report.edits);
    if (report.entry !== undefined && (kind === 'error' || (isToday && this.holdingMistake()))) {
      return this.worded({ text: catalogue, index: report.entry, isKeyed: false }, repair, isToday);
    }
    const { start, end } = extentOf(error, repair);
    const shown = kind === 'error' && end - start > NEAR ? [] : repair;
    const specimen = specimenOf(compilation, error, shown);
    if (!specimen) {
      const refusal = 'an example must have this as its first error; mend those before it first';
      return { refusal };
    }
    const fieldsOf = (around: Surroundings): FieldValues => ({
      ...this.examplesOf(kind, { ...specimen, ...around }),
      match: match === MATCHES[kind][0] ? undefined : match,
    });
    const alone = this.compiled(addEntry('', kind, fieldsOf(specimen)));
    const fault = alone.problems.find(({ code }) => code === 'unusable-mistake');
    if (fault)
      return { refusal: `this repair cannot be kept: ${fault.message.replace(/^.*?: /, '')}` };
    for (const around of [this.cut(specimen, alone), specimen]) {
      const placed = this.place(kind, fieldsOf(around));
      const made = this.reportUnder(placed, repair);
      if (made && (kind === 'error' || this.isSameRepair(repair, made.edits))) {
        return this.worded({ ...placed, isKeyed: true }, repair, isToday);
      }
    }
    return { refusal: NO_ENTRY[kind] };
  }

  /** What the error reads with this entry of a catalogue, if the entry applies to it. */
  reportUnder(
    { text, index }: Pick<Draft, 'text' | 'index'>,
    repair: readonly TextEdit[] = this.report.edits,
  ): Report | undefined {
    const { program, name: caseName } = this.error.source;
    const { reports } = this.compiled(text).parser().parse(program, { caseName });
    const extent = extentOf(this.error, repair);
    const touches = ({ start, end }: Range): boolean => start <= extent.end && extent.start <= end;
    // A report may have moved to where the parser stopped, and then its repair tells which it is.
    return reports.find((it) => it.entry === index && [it, ...it.edits].some(touches));
  }

  private compiled(text: string): Compilation {
    const { sources } = this.compilation;
    const messages = { name: sources.messages?.name ?? 'messages', text };
    return this.compiler.compile({ ...sources, messages });
  }

  private holdingMistake(): WrittenEntry | undefined {
    const entry = readCatalogue(this.catalogue).written.entries[this.report.entry ?? -1];
    return entry?.kind === 'mistake' ? entry : undefined;
  }

  private isSameRepair(a: readonly TextEdit[], b: readonly TextEdit[]): boolean {
    const { parser, source } = this.error;
    const [one, other] = [a, b].map((it) =>
      tokenise(parser.language, applyEdits(source.program, it)),
    );
    return distanceBetween(one, other).edits === 0;
  }

  private examplesOf(kind: EntryKind, { head, wrong, right, tail }: Specimen): FieldValues {
    const example = head + wrong + tail;
    if (kind === 'mistake') return { example, meant: head + right + tail };
    return { [firstErrorIn(this.compilation, example)?.isAtEnd ? 'after' : 'example']: example };
  }

  /** `alone` has only the entry for the whole specimen, which must apply to what is left of it. */
  private cut(specimen: Specimen, alone: Compilation): Surroundings {
    const { wrong, right } = specimen;
    const [probe, plain] = [alone, this.compiled('')].map((it) => it.parser('stop'));
    const isWhole = (around: Surroundings): boolean =>
      !firstErrorIn(this.compilation, around.head + right + around.tail);
    const mustBeWhole = right !== undefined && isWhole(specimen);
    return cutDown(specimen, {
      core: right ?? wrong,
      treeOf: (text) => plain.parse(text, { tree: true }).tree as FlatTree,
      holds({ head, tail }): boolean {
        const text = head + wrong + tail;
        const found = firstErrorIn(alone, text);
        if (!found || found.start < head.length || found.start > text.length - tail.length)
          return false;
        if (mustBeWhole && !isWhole({ head, tail })) return false;
        return probe.parse(text, { maxDiagnostics: 1 }).reports.at(0)?.entry === 0;
      },
    });
  }

  /** A known mistake that holds here is given the new repair, unless it stands for others too. */
  private place(kind: EntryKind, fields: FieldValues): Pick<Draft, 'text' | 'index'> {
    const { catalogue, report } = this;
    const holding = this.holdingMistake();
    if (!holding || report.entry === undefined) {
      const index = readCatalogue(catalogue).written.entries.length;
      return { text: addEntry(catalogue, kind, fields), index };
    }
    const index = report.entry;
    const isAlone = holding.fields.filter(({ key }) => key === 'example').length === 1;
    const text = isAlone
      ? changeEntry(catalogue, index, fields)
      : addEntry(catalogue, kind, fields, index);
    return { text, index };
  }

  /** Today's message is for today's repair, and names tokens that other programs will not have. */
  private worded(
    draft: Omit<Draft, 'words'>,
    repair: readonly TextEdit[],
    isToday: boolean,
  ): Draft {
    const { text, index } = draft;
    const words = wordsOf(readCatalogue(text).written.entries[index]);
    if (words.message !== '' || !isToday) return { ...draft, words };
    const probe = this.reportUnder({ text: changeEntry(text, index, PROBE), index }, repair);
    const { message, expected, edits } = this.report;
    const { terminals } = this.error.parser.language;
    const fixed = expected.flatMap((terminal) => terminals[terminal].text ?? []);
    const wanted = [...fixed, ...edits.map(({ insert }) => insert.trim())];
    return { ...draft, words: { ...words, message: withParameters(message, wanted, probe) } };
  }
}
