/**
 * What an editor may ask about one version of one text. The window's Monaco and the language server
 * both ask through this, and only translate. Answers are plain data, with UTF-16 offsets.
 */
import type { ProblemFix, Severity } from '../text/problem';
import type { Range, TextEdit } from '../text/range';
import type { Junction } from './files/railroad';
import type { ClassedTokens } from './token-classes';

export interface EditorService {
  findings(): Finding[];
  /** The fixes of what touches the range, best first. */
  fixes(range: Range): Fix[];
  completions(offset: number): Completions;
  hover(offset: number): Hover | undefined;
  definitions(offset: number): Place[];
  references(offset: number): Reference[];
  outline(): OutlineEntry[];
  tokens(): ClassedTokens;
}

/** Without `file`, it is in the text that was asked about. */
export interface Place extends Range {
  file?: string;
}

export interface Reference extends Place {
  role: 'definition' | 'declaration' | 'use';
}

/** What gets a squiggle. */
export interface Finding extends Range {
  severity: Severity;
  code: string;
  message: string;
  related: (Place & { message: string })[];
  /** For clients that look further. */
  data?: object;
}

export interface Fix extends ProblemFix {
  finding?: Finding;
  isPreferred: boolean;
}

export type FileNameKind =
  'nonterminal' | 'token' | 'pattern' | 'condition' | 'rule' | 'entry' | 'directive';
export type ProgramNameKind = 'variable' | 'constant' | 'function' | 'type';
export type NameKind = FileNameKind | ProgramNameKind | 'keyword';

export interface Completion {
  label: string;
  kind: NameKind;
  detail?: string;
  /** What is written, if not the label. */
  insert?: string;
  /** Written after the cursor, which then stands where a value belongs. */
  tail?: string;
}

export interface Completions {
  /** Where the word that they replace begins. */
  start: number;
  /** Where it ends, if not at the cursor. */
  end?: number;
  /** Where taking one must also add a comma. */
  missingCommaAt?: number;
  /** The editor is not to sort them. */
  isOrdered?: boolean;
  items: Completion[];
}

/** All of it is plain text. */
export interface Description {
  name: string;
  summary: string;
  facts: { label: string; words: string[] }[];
  railroad?: Junction[];
}

export type Hover = Description & Range;

/** The range is the name's. An entry belongs to the last one before it that is less deep. */
export interface OutlineEntry extends Range {
  name: string;
  kind: NameKind;
  depth: number;
  detail?: string;
  /** All that it declares, where that is known. */
  whole?: Range;
}

export type Renaming<Where extends Place = Place> =
  { edits: (Where & TextEdit)[] } | { refusal: string };

export function touches(a: Range, b: Range): boolean {
  return a.start <= b.end && b.start <= a.end;
}
