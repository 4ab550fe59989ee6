import type { Conflicts, Events, Notice } from '../../preload/api';
import {
  applyPatch,
  difference,
  EMPTY_SNAPSHOT,
  FILE_ROLES,
  isEmptyPatch,
  patchOf,
  sortedCases,
  sourcesOf,
} from '../../preload/snapshot';
import type { FileRole, Patch, Snapshot } from '../../preload/snapshot';
import type { SourceFile } from '../engine/compile/sources';
import { removeCase, writeCase } from '../project/cases';
import { createProject } from '../project/create-project';
import type { ProjectFolders } from '../project/include-reader';
import { hasSameFiles, type Project } from '../project/load-project';
import { refuseNewerManifest } from '../project/manifest-file';
import { writeOwnManifest } from '../project/own-manifest';
import { loadProjectOf } from '../project/project-of-file';
import { updateTextFile } from '../project/text-file';
import { UserError } from '../project/user-error';
import { readBackup, removeBackup, writeBackup } from './backup';
import { merge, readSnapshot } from './disk-changes';
import { doubtsAbout, type Doubts } from './doubts';
import { loadOrigin, originOf, type LoadedProject, type Origin } from './origin';
import { ProjectCode } from './project-code';
import { ProjectWatcher } from './project-watcher';

export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

const BACKUP_DELAY_MS = 200;
const NO_CONFLICTS: Conflicts = { files: [], cases: [] };
const NO_CODE: SourceFile[] = [];

/** The project in the window: what is saved, what is being edited, and its backup. */
export class OpenProject {
  readonly name: string;
  readonly fileNames: Record<FileRole, string>;
  origin: Origin;
  saved: Snapshot;
  current: Snapshot;
  /** What opening it found, until the window has shown it. */
  private news: { notices: Notice[]; conflicts: Conflicts } = {
    notices: [],
    conflicts: NO_CONFLICTS,
  };
  private onDisk?: Project;
  private projectCode?: ProjectCode;
  private readonly watcher = new ProjectWatcher((withCases) => {
    this.readDisk(withCases);
    this.watch();
  });
  private isManifestNew = false;
  private backupTimer?: NodeJS.Timeout;
  private hasBackupFailed = false;

  constructor(
    origin: Origin,
    private readonly emit: Emit,
    /** Called when the project on disk has come to have other files than the open ones. */
    private readonly reopen: (origin: Origin) => void,
  ) {
    const { name, fileNames, snapshot, code, onDisk } = this.load(origin);
    this.name = name;
    this.fileNames = fileNames;
    this.saved = this.current = snapshot;
    this.origin = origin;
    this.projectCode = code;
    if (onDisk) this.settleAt(onDisk);
    this.restoreBackup();
  }

  /** Throws what opening `origin` would throw. */
  static check(origin: Origin): void {
    if (!readBackup(origin)) loadOrigin(origin, () => undefined);
  }

  holds(path: string): boolean {
    return !!this.onDisk && [this.onDisk.root, ...Object.values(this.onDisk.paths)].includes(path);
  }

  get folder(): string | undefined {
    return this.onDisk?.root;
  }

  get includeFolders(): ProjectFolders | undefined {
    return this.onDisk && { root: this.onDisk.root, casesFolder: this.onDisk.casesFolder };
  }

  get doubts(): Doubts {
    return doubtsAbout(this.onDisk);
  }

  /** The C files that the current texts ask for. */
  get code(): SourceFile[] {
    if (this.projectCode?.follow(this.current.texts)) this.watch();
    return this.projectCode?.files ?? NO_CODE;
  }

  get isDirty(): boolean {
    return !isEmptyPatch(difference(this.saved, this.current));
  }

  takeNews(): OpenProject['news'] {
    const { news } = this;
    this.news = { notices: [], conflicts: NO_CONFLICTS };
    return news;
  }

  edit(patch: Patch): void {
    this.current = applyPatch(this.current, patch);
    this.backupTimer ??= setTimeout(() => this.backUp(), BACKUP_DELAY_MS);
  }

  /** Takes in what other programs have changed. False if the user must first settle a conflict. */
  readDisk(withCases: boolean): boolean {
    if (!this.onDisk) return true;
    if (this.projectCode?.reread()) this.emit('codeChanged', null);
    const disk = readSnapshot(this.onDisk, this.saved, withCases);
    const changes = difference(this.saved, disk);
    if (isEmptyPatch(changes)) return true;
    const { reloaded, conflicts } = merge(this.saved, this.current, disk);
    this.edit(reloaded);
    this.recordSaved(changes, reloaded, conflicts);
    return conflicts.files.length + conflicts.cases.length === 0;
  }

  /** Saves every file that it can, then reports those that it could not. */
  save(): boolean {
    if (!this.onDisk || !this.readDisk(this.current.cases !== this.saved.cases)) return false;
    const { paths, casesFolder } = this.onDisk;
    const unsaved = difference(this.saved, this.current);
    const failures: string[] = [];
    const attempt = (write: () => void): boolean => {
      try {
        write();
        return true;
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        failures.push(error.message);
        return false;
      }
    };
    const texts = FILE_ROLES.flatMap((role) => {
      const text = unsaved.texts[role];
      const write = (): void => {
        if (role === 'manifest') refuseNewerManifest(paths.manifest, this.saved.texts.manifest);
        updateTextFile(paths[role], text as string);
      };
      return typeof text === 'string' && attempt(write) ? [[role, text]] : [];
    });
    this.recordSaved({
      texts: Object.fromEntries(texts),
      removedCases: unsaved.removedCases.filter((name) =>
        attempt(() => removeCase(casesFolder, name)),
      ),
      cases: unsaved.cases.filter((source) => attempt(() => writeCase(casesFolder, source))),
    });
    if (failures.length === 0) return true;
    const others = failures.length > 1 ? ` (and ${failures.length - 1} more)` : '';
    throw new UserError(`${failures[0]}${others}. Your changes are still here: try Save As.`);
  }

  saveAs(folder: string): void {
    const sources = sourcesOf(this.current, this.fileNames, this.code);
    const project = createProject(folder, sources, sortedCases(this.current), this.onDisk?.paths);
    removeBackup(this.origin);
    this.projectCode = new ProjectCode(project);
    this.settleAt(project);
    this.recordSaved(difference(this.saved, this.current));
    if (project.sources.lexer?.name !== sources.lexer?.name) this.reopen(this.origin);
  }

  /** Saves, gives the grammar a manifest of its own that may name a lexer, and opens it again. */
  takeOwnManifest(lexer?: string): void {
    if (lexer !== undefined && !this.doubts.offeredLexers.includes(lexer)) {
      throw new UserError(`${lexer} is not one of the lexers near the grammar`);
    }
    if (!this.onDisk || !this.save()) return;
    const path = writeOwnManifest(this.onDisk, this.saved.texts.manifest, lexer);
    this.reopen({ kind: 'path', path });
  }

  /** Unless the backup is kept, unsaved work is given up: the caller has asked. */
  close({ keepsBackup = false } = {}): void {
    clearTimeout(this.backupTimer);
    this.watcher.stop();
    this.onDisk = undefined;
    if (keepsBackup) this.backUp();
    else removeBackup(this.origin);
  }

  backUp(): void {
    clearTimeout(this.backupTimer);
    this.backupTimer = undefined;
    const unsaved = difference(this.saved, this.current);
    const { name, fileNames } = this;
    try {
      if (isEmptyPatch(unsaved)) removeBackup(this.origin);
      else writeBackup(this.origin, { name, fileNames, savedTexts: this.saved.texts, unsaved });
    } catch (error) {
      const message = `Unsaved changes would not survive a crash: ${(error as Error).message}.`;
      if (!this.hasBackupFailed) this.emit('notice', { severity: 'warning', message });
      this.hasBackupFailed = true;
    }
  }

  private load(origin: Origin): LoadedProject {
    const warn = (message: string): void => {
      if (this.news.notices.length < 3) this.news.notices.push({ severity: 'warning', message });
    };
    try {
      return loadOrigin(origin, (error) => warn(`A case is left out: ${error.message}.`));
    } catch (error) {
      // The files are gone, but the unsaved work is not.
      const backup = readBackup(origin);
      if (!backup || !(error instanceof UserError)) throw error;
      warn(`${error.message}. Use Save As to keep the recovered files.`);
      return { ...backup, snapshot: { ...EMPTY_SNAPSHOT, texts: backup.savedTexts } };
    }
  }

  private restoreBackup(): void {
    const backup = readBackup(this.origin);
    if (!backup) return;
    const before = { ...this.saved, texts: backup.savedTexts };
    this.current = applyPatch(this.saved, backup.unsaved);
    if (!this.isDirty) return;
    this.news.conflicts = merge(before, this.current, this.saved).conflicts;
    this.news.notices.push({ severity: 'note', message: 'Your unsaved changes were recovered.' });
  }

  private settleAt(project: Project): void {
    this.onDisk = project;
    this.origin = originOf(project);
    this.watch();
  }

  private watch(): void {
    if (!this.onDisk) return;
    this.watcher.watch(this.onDisk, this.saved.cases.keys(), this.projectCode?.paths ?? []);
  }

  private followManifest(): void {
    if (!this.isManifestNew || !this.onDisk || this.origin.kind !== 'path' || this.isDirty) return;
    this.isManifestNew = false;
    try {
      if (!hasSameFiles(loadProjectOf(this.origin.path), this.onDisk)) this.reopen(this.origin);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.emit('notice', { severity: 'warning', message: error.message });
    }
  }

  private recordSaved(saved: Patch, reloaded = patchOf({}), conflicts = NO_CONFLICTS): void {
    this.saved = applyPatch(this.saved, saved);
    this.backUp();
    this.emit('diskChanged', { folder: this.folder, saved, reloaded, conflicts });
    this.isManifestNew ||= 'manifest' in saved.texts;
    this.followManifest();
  }
}
