import type { LexerCommand } from '../command/lexer-command';
import type { Problem } from '../text/problem';

export interface SourceFile {
  /** As messages show it. */
  name: string;
  text: string;
}

/** The texts of a project's files. */
export interface ProjectSources {
  grammar: SourceFile;
  lexer?: SourceFile;
  spec?: SourceFile;
  profile?: SourceFile;
  messages?: SourceFile;
  manifest?: SourceFile;
  /** The C files that the manifest names, and the project's headers that any file includes. */
  code?: SourceFile[];
  /** Takes the place of `lexer`. Only the user gives it, never a file of the project. */
  command?: LexerCommand;
}

export type FileRole = Exclude<keyof ProjectSources, 'code' | 'command'>;

export interface FileProblem extends Problem {
  file: FileRole;
}

export function inFile(file: FileRole, problems: readonly Problem[]): FileProblem[] {
  return problems.map((problem) => ({ ...problem, file }));
}

/** The texts of one case of the bench. */
export interface CaseSource {
  name: string;
  program: string;
  /** Its accepted diagnostics, as stored. */
  expected?: string;
  /** The program that its author meant. */
  intended?: string;
}
