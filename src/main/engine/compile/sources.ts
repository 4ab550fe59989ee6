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
}

export type FileRole = Exclude<keyof ProjectSources, 'code'>;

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
