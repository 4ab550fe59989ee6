export interface IncludedFile {
  /** What diagnostics call it. One file must always get one name, by which cycles are found. */
  file: string;
  text: string;
}

/** Finds the files that one program includes. */
export interface IncludeReader {
  /** The name that `read` would give the program itself. */
  program?: string;
  /**
   * `from` is the file that holds the include. Undefined means that there is no such file; the
   * message of anything thrown says why else it cannot be had.
   */
  read(name: string, from: string | undefined): IncludedFile | undefined;
}

/** The reader for a case of the bench; without a name, for a text that has no place. */
export type CaseReaders = (caseName?: string) => IncludeReader | undefined;
