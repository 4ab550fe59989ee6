import type { Range, TextEdit } from './range';

export type Severity = 'error' | 'warning' | 'note';

/** Something wrong or doubtful in one of a project's files. */
export interface Problem extends Range {
  severity: Severity;
  /** Stable and in kebab case, such as `unused-token`: scripts match on it. */
  code: string;
  message: string;
  fixes?: ProblemFix[];
  /** On a note that more problems were left out: their code. */
  standsFor?: string;
}

export interface QuickFix {
  title: string;
  edits: TextEdit[];
}

export interface ProblemFix extends QuickFix {
  /** The file that it edits, if not the problem's own. */
  file?: 'lexer';
}

export function hasErrors(problems: readonly { severity: Severity }[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}
