import type { Diagnostic } from '../../engine/runtime/diagnostic';
import type { SymbolId } from '../../engine/runtime/ids';
import type { Language } from '../../engine/runtime/language';
import type { Report } from '../../engine/runtime/report';
import type { SyntaxTree } from '../../engine/runtime/syntax-tree';
import type { TextFile } from '../../project/text-file';

/** What the formats of `parse` print. */
export interface ParsedFile extends TextFile {
  name: string;
  /** These two run in parallel. */
  reports: Report[];
  diagnostics: Diagnostic[];
  language: Language;
  /** And so do these. */
  tokens?: (string | null)[];
  terminals?: SymbolId[];
  tree?: SyntaxTree;
}
