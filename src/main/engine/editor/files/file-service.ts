import type { Compilation } from '../../compile/compilation';
import type { FileRole } from '../../compile/sources';
import type { Problem } from '../../text/problem';
import type { Range } from '../../text/range';
import type { Completions, EditorService, Finding, Fix, Hover } from '../service';
import { type OutlineEntry, type Renaming, touches } from '../service';
import type { ClassedTokens } from '../token-classes';
import { catalogueCompletions, catalogueHover } from './catalogue-help';
import { completionsAt } from './completion';
import { ConflictHelp } from './conflict-help';
import { tokensOfFile } from './file-tokens';
import { hoverFor } from './hover';
import { manifestCompletions, manifestHover } from './manifest-help';
import { type Occurrence, occurrenceAt, type FilePlace } from './occurrences';
import { outlineOfFile } from './outline';
import { problemsOfFile } from './problems';
import { definitionsOf, referencesOf } from './references';
import { rename, renameObstacle } from './rename';
import { specCompletions } from './spec-completions';
import { specHover } from './spec-hover';

/** The editor service for one of a project's own files. A place's `file` is a `FileRole`. */
export class FileService implements EditorService {
  private readonly text: string;

  constructor(
    private readonly compilation: Compilation,
    private readonly file: FileRole,
  ) {
    this.text = compilation.sources[file]?.text ?? '';
  }

  /** Only the grammar has any. */
  get conflicts(): ConflictHelp | undefined {
    return this.file === 'grammar' ? ConflictHelp.of(this.compilation) : undefined;
  }

  findings(): Finding[] {
    return problemsOfFile(this.compilation, this.file).map((problem) => this.findingOf(problem));
  }

  fixes(range: Range): Fix[] {
    const fixes = problemsOfFile(this.compilation, this.file)
      .filter((problem) => touches(problem, range))
      .flatMap((problem) =>
        (problem.fixes ?? []).map((fix, rank) => ({
          ...fix,
          finding: this.findingOf(problem),
          isPreferred: rank === 0,
        })),
      );
    // One rewriting of a rule may mend several problems.
    return [...new Map(fixes.map((fix) => [JSON.stringify(fix.edits), fix])).values()];
  }

  completions(offset: number): Completions {
    const { compilation, file } = this;
    switch (file) {
      case 'grammar':
      case 'lexer':
        return completionsAt(compilation, file, offset);
      case 'spec':
        return specCompletions(this.text, offset, compilation.language);
      case 'messages':
        return catalogueCompletions(compilation, offset);
      case 'manifest':
        return manifestCompletions(compilation, offset);
      case 'profile':
        return { start: offset, items: [] };
    }
  }

  hover(offset: number): Hover | undefined {
    const { compilation, file } = this;
    if (file === 'spec') return specHover(this.text, offset, compilation.language);
    const found = this.nameAt(offset);
    const description = found && hoverFor(compilation, found);
    if (description) return { ...description, start: found.start, end: found.end };
    if (file === 'messages') return catalogueHover(compilation, offset);
    return file === 'manifest' ? manifestHover(compilation, offset) : undefined;
  }

  definitions(offset: number): Occurrence[] {
    const found = this.nameAt(offset);
    return found ? definitionsOf(this.compilation, found) : [];
  }

  references(offset: number): Occurrence[] {
    const found = this.nameAt(offset);
    return found ? referencesOf(this.compilation, found) : [];
  }

  renameTarget(offset: number): (Occurrence & { obstacle?: string }) | undefined {
    const found = this.nameAt(offset);
    return found && { ...found, obstacle: renameObstacle(this.compilation, found) };
  }

  rename(offset: number, newName: string): Renaming<FilePlace> | undefined {
    const found = this.nameAt(offset);
    return found && rename(this.compilation, found, newName);
  }

  outline(): OutlineEntry[] {
    return outlineOfFile(this.compilation, this.file);
  }

  tokens(): ClassedTokens {
    return tokensOfFile(this.compilation, this.file);
  }

  private nameAt(offset: number): Occurrence | undefined {
    return occurrenceAt(this.compilation, this.file, offset);
  }

  private findingOf(problem: Problem): Finding {
    const { start, end, severity, code, message } = problem;
    return { start, end, severity, code, message, related: this.conflicts?.rivals(problem) ?? [] };
  }
}
