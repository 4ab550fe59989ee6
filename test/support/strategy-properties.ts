import fc from 'fast-check';
import { expect } from 'vitest';
import type { FlatTree } from '../../src/main/engine/runtime/flat-tree';
import { insertableTerminals } from '../../src/main/engine/runtime/language';
import type { Parser } from '../../src/main/engine/runtime/parser';
import type { Report } from '../../src/main/engine/runtime/report';
import { scanText } from '../../src/main/engine/runtime/scanner/scanner';
import { fuzzSettings } from './fuzz';
import { parse } from './project';

const ODD_TEXTS = ['?', '"', "'", '\\', '(*', '/*', '{', '\n', 'é', '😀', '\x1b', '\r\n'];

/** Valid programs with a few tokens or characters dropped, added, replaced, swapped or cut off. */
export function mutatedPrograms(parser: Parser, programs: string[], characters = true) {
  const { language } = parser;
  const samples = insertableTerminals(language).map((t) => language.terminals[t].sample!);
  const additions = samples.flatMap((sample) =>
    characters ? [` ${sample} `, sample] : [` ${sample} `],
  );
  const mutation = fc.record({
    kind: fc.constantFrom('drop', 'add', 'replace', 'swap', 'cut', 'drop', 'add', 'replace'),
    place: fc.nat(10_000),
    text: fc.constantFrom(...additions, ...(characters ? ODD_TEXTS : [])),
  });
  return fc
    .tuple(fc.constantFrom(...programs), fc.array(mutation, { minLength: 1, maxLength: 5 }))
    .map(([program, mutations]) =>
      mutations.reduce((text, { kind, place, text: added }) => {
        const { count, starts, ends } = scanText(language.scanner, text);
        if (count === 0) return text + added;
        const [i, j] = [place % count, Math.min((place % count) + 1, count - 1)];
        const [before, token, after] = [
          text.slice(0, starts[i]),
          text.slice(starts[i], ends[i]),
          text.slice(ends[i]),
        ];
        if (kind === 'drop') return `${before} ${after}`;
        if (kind === 'add') return before + added + token + after;
        if (kind === 'replace') return before + added + after;
        if (kind === 'cut') return before;
        return `${before} ${text.slice(starts[j], ends[j])} ${token} ${text.slice(ends[j])}`;
      }, program),
    );
}

export interface PropertySetup {
  parser: Parser;
  /** The `stop` parser of the same grammar, which says what is valid. */
  judge: Parser;
  programs: string[];
  runs?: number;
  /** For a strategy that accepts more than the grammar. */
  acceptsSuperset?: boolean;
  /** False keeps the mutations to whole tokens. */
  characters?: boolean;
}

/** What every strategy promises, on valid programs and on mutations of them. */
export function checkStrategyProperties(setup: PropertySetup) {
  const { parser, programs, runs = 150, characters } = setup;
  for (const program of programs) {
    expect(parse(parser, program).diagnostics).toEqual([]);
    expect(parser.parse(program).reports).toEqual([]);
  }
  const texts = mutatedPrograms(parser, programs, characters);
  fc.assert(
    fc.property(texts, (text) => expectStrategyProperties(setup, text)),
    fuzzSettings(runs),
  );
}

/** What every strategy promises on any text. */
export function expectStrategyProperties(
  { parser, judge, acceptsSuperset }: Omit<PropertySetup, 'programs'>,
  text: string,
) {
  const isValid = (text: string) => judge.parse(text).reports.length === 0;
  const { reports, terminals, tree, fixed } = parse(parser, text);
  if (isValid(text)) expect(reports).toEqual([]);
  else if (!acceptsSuperset) expect(reports).not.toEqual([]);
  const untraced = (list: typeof reports) =>
    list.map((report) => ({ ...report, trace: null, alternatives: null }));
  expect(untraced(parser.parse(text, { explain: true }).reports)).toEqual(untraced(reports));
  expectWellFormed(tree, text.length);
  for (const { start, end, message } of reports.flatMap(placedMessages)) {
    expect(0 <= start && start <= end && end <= text.length, `the range of: ${message}`).toBe(true);
    expect(message).not.toMatch(/^$|\bundefined\b|NaN|\[object/);
  }

  for (const { repaired, edits } of reports) if (!repaired) expect(edits).toEqual([]);
  const edits = reports.flatMap((r) => r.edits).sort((a, b) => a.start - b.start || a.end - b.end);
  edits.slice(1).forEach((edit, i) => expect(edit.start).toBeGreaterThanOrEqual(edits[i].end));
  expectDroppedTextInTree(tree, text, reports);
  if (!reports.every((report) => report.repaired)) return;
  expect(parser.parse(fixed).reports, `the fixed text: ${fixed}`).toEqual([]);
  if (acceptsSuperset) return;
  const sentence = terminals.map((t) => parser.language.terminals[t].sample).join(' ');
  expect(isValid(sentence), `the repaired tokens parse: ${sentence}`).toBe(true);
  const scanned = scanText(parser.language.scanner, fixed);
  expect([...scanned.kinds.subarray(0, scanned.count)], `the fixed text: ${fixed}`).toEqual(
    terminals,
  );
}

const placedMessages = (report: Report) => [
  report,
  ...report.notes.map(({ offset, message }) => ({ start: offset, end: offset, message })),
];

/** What an edit deletes, and what a scanner passes over, lies under a leaf. */
function expectDroppedTextInTree(tree: FlatTree, text: string, reports: Report[]) {
  const uncovered = text.split('');
  for (let node = 0; node < tree.count; node++) {
    if (tree.isLeaf(node)) uncovered.fill('', tree.start(node), tree.end(node));
  }
  // A withdrawn correction, which has a note, may have made its text a comment.
  const passedOver = reports.filter(
    ({ method, repaired, notes }) => method === 'scanner' && !repaired && notes.length === 0,
  );
  for (const { start, end } of [...reports.flatMap(({ edits }) => edits), ...passedOver]) {
    expect(uncovered.slice(start, end).join('').trim(), 'not in the tree').toBe('');
  }
}

function expectWellFormed(tree: FlatTree, length: number) {
  expect(tree.first(tree.root)).toBe(0);
  for (let node = 0; node < tree.count; node++) {
    const isInOrder = tree.start(node) <= tree.end(node) && tree.end(node) <= length;
    const children = tree.children(node);
    const isNested = children.length === 0 || tree.first(children[0]) === tree.first(node);
    if (!isInOrder || !isNested) expect.fail(`node ${node} is malformed`);
  }
}
