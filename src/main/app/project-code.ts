import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Snapshot } from '../../common/snapshot';
import { readManifest } from '../engine/compile/manifest';
import type { SourceFile } from '../engine/compile/sources';
import { Bounds } from '../project/bounds';
import { includesOf, readCodeFiles } from '../project/code-files';
import type { Project } from '../project/load-project';
import { nameFrom } from '../project/paths';
import { readIfRegular } from '../project/text-file';

/** The C files of the project in the window. They follow the disk, and the unsaved includes. */
export class ProjectCode {
  /** Keeps its identity while no file changes. */
  files: SourceFile[];
  private named: string[] = [];
  private texts?: Snapshot['texts'];
  private wanted?: string;

  constructor(private readonly project: Project) {
    this.files = project.sources.code ?? [];
  }

  /** The files that are read, and the named ones that may yet be made. */
  get paths(): string[] {
    const names = new Set([...this.named, ...this.files.map(({ name }) => name)]);
    return [...names].map((name) => join(this.project.root, name));
  }

  /** Reads again if `texts` ask for other files than before, and then returns true. */
  follow(texts: Snapshot['texts']): boolean {
    if (texts === this.texts) return false;
    this.texts = texts;
    const { manifest } = readManifest(texts.manifest);
    // A manifest is broken for most of the time that it is being typed in.
    if (manifest) this.named = manifest.files?.code ?? [];
    const includes = [texts.lexer, texts.grammar].map((text) => text && includesOf(text));
    const wanted = JSON.stringify([this.named, includes]);
    if (wanted === this.wanted) return false;
    this.wanted = wanted;
    this.reread();
    return true;
  }

  /** True if a file has changed. */
  reread(): boolean {
    if (!this.texts) return false;
    const files = this.read(this.texts);
    if (isDeepStrictEqual(files, this.files)) return false;
    this.files = files;
    return true;
  }

  private read({ grammar = '', lexer }: Snapshot['texts']): SourceFile[] {
    if (lexer === undefined) return [];
    const { root, paths } = this.project;
    const bounds = new Bounds([root]);
    // What is wrong with a named file is said when the manifest is saved.
    const isReadable = (path: string): boolean => bounds.holds(path) && !!readIfRegular(path);
    return readCodeFiles({
      root,
      grammar: { name: nameFrom(root, paths.grammar), text: grammar },
      lexer: { name: nameFrom(root, paths.lexer), text: lexer },
      named: this.named.map((name) => join(root, name)).filter(isReadable),
    });
  }
}
