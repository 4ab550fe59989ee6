// What each edition of an exported runtime leaves out. `export-parser.ts` chooses the one that a project fits.
import type { StrategyName } from '../src/main/engine/compile/strategy-names';

/** Modules that some languages never call, each with what stands in its place. */
type Omissions = [module: RegExp, standIn: string][];

/** An exported parser gives no traces. */
const TRACING: Omissions = [
  [/[\\/]start-trace\.ts$/, 'export function startTrace() {} export function addAttempt() {}'],
  [/itemise\.ts$/, 'export function itemiseEstimate() {}'],
];

/** A plain lexer never calls the interpreter and makes no textless tokens. */
const STEERING: Omissions = [
  [/steered-scanner\.ts$/, 'export let steeredScanner;'],
  [/textless[\\/]index\.ts$/, "export * from './absent';"],
];

/** A bare language, as most data formats are, has nothing that these serve. `isBare` in `export-parser.ts` tells. */
const FEATURES: Omissions = [
  [/[\\/]rereading\.ts$/, "export * from './no-rereading';"],
  [/interpolation\.ts$/, 'export function proposeForInterpolation() {}'],
  [/block-comments\.ts$/, 'export function proposeForBlockComments() {}'],
  [/chains\.ts$/, 'export function addUnchainings() {}'],
  [/clauses\.ts$/, 'export function addReorderings() {}'],
  [/block-words\.ts$/, 'export function addBlockTranslations() {}'],
  [/joined-lines\.ts$/, 'export function joinedLines() {}'],
  [/[\\/]cuts\.ts$/, 'export function shorten() {}'],
  [/lexical-errors\.ts$/, 'export function addExpectations() {}'],
  [/profile-models\.ts$/, 'export const modelsOf = () => [];'],
  [/habits\.ts$/, 'export function chargeHabits() {}'],
];

/** The members that nothing sets in an export with a plain lexer and no catalogue. */
const ABSENT = [
  ...['trace', 'options.explain', 'options.alternatives', 'setup.observer'],
  ...['options.tokens', 'options.lists', 'takesOver', 'run.catalogue', 'sentences'],
  ...['steering', 'isAhead', 'endsBrackets'],
];

/** Likewise in a bare language. */
const ABSENT_FEATURES = [
  ...['action.moves', 'action.more', 'action.joins', 'opened', 'saved', 'guessTail', 'tailAfter'],
  ...['config.phrases', 'ignoresCase', 'hasWordBlocks', 'isVirtual'],
];

export interface Edition {
  omissions: Omissions;
  /** With these, the bundle is pruned of them, and of the methods that neither it nor `used` names. */
  absent?: string[];
  edit?: (code: string) => string;
}

export const STEERED: Edition = { omissions: TRACING };
export const PLAIN: Edition = { omissions: [...TRACING, ...STEERING] };

/** The two strategies that a project gets by default have a third edition. Pruning all would slow the build. */
export const BARE: Partial<Record<StrategyName, Edition>> = {
  models: { ...PLAIN, absent: ABSENT },
  search: {
    omissions: [...PLAIN.omissions, ...FEATURES],
    absent: [...ABSENT, ...ABSENT_FEATURES],
    edit: withoutCatalogue,
  },
};

/** Only a catalogue needs more of a sentence's name than its code, or the names of its parameters. */
function withoutCatalogue(code: string): string {
  const call = /(sentence|fragment)\(\s*"([\w-]+)[\w.-]*",\s*(.+)/g;
  return code.replace(call, (_, kind: string, name: string, rest: string) => {
    const nameless = rest.replace(/\{\w+\}/g, '{0}');
    return `sentence("${kind === 'sentence' ? name : ''}", ${nameless}`;
  });
}
