import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { merge } from '../../common/merge';
import {
  applyPatch,
  difference,
  EMPTY_SNAPSHOT,
  isEmptyPatch,
  patchOf,
  sortedCases,
  sourcesOf,
} from '../../common/snapshot';
import type { FileRole, Patch, Snapshot } from '../../common/snapshot';
import type { SourceFile } from '../engine/compile/sources';
import { createProject } from '../project/create-project';
import { stem } from '../project/file-kinds';
import type { ProjectFolders } from '../project/include-reader';
import { hasSameFiles, type Project } from '../project/load-project';
import { ownManifest } from '../project/own-manifest';
import { loadProjectOf } from '../project/project-of-file';
import { ProjectWatcher } from '../project/project-watcher';
import { renameFiles } from '../project/rename-files';
import { type FileNames, type RenamableRole, Renaming } from '../project/renaming';
import { updateTextFile } from '../project/text-file';
import { UserError } from '../project/user-error';
import { readBackup, removeBackup, resume, unsavedWork, writeBackup } from './backup';
import type { UnsavedWork } from './backup';
import { doubtsAbout, type Doubts } from './doubts';
import type { Events, Notice } from './events';
import { loadOrRecover, originOf, type Origin } from './origin';
import { ProjectCode } from './project-code';
import { readSnapshot, writePatch } from './project-disk';
import type { EngineInput } from './worker/engine-thread';

export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

const BACKUP_DELAY_MS = 200;
const NO_CODE: SourceFile[] = [];

/**
 * The project in the window. A save writes only where the disk still holds `base`, and only the
 * window moves `base` past another program's change, so none is overwritten unseen.
 */
export class OpenProject {
  name: string;
  fileNames: Record<FileRole, string>;
  /** What opening it found, until the window has shown it. */
  readonly notices: Notice[];
  origin: Origin;
  /** What the disk held when it was last read. */
  saved: Snapshot;
  /** The versions that the edits started from. */
  base: Snapshot;
  current: Snapshot;
  /** The grammar has left its place. That is not taken as a deletion: the folder may have moved. */
  isMissing = false;
  private onDisk?: Project;
  private projectCode?: ProjectCode;
  private readonly watcher = new ProjectWatcher((withCases) => this.refresh(withCases));
  private mayHaveOtherFiles = false;
  private backupTimer?: NodeJS.Timeout;
  private hasBackupFailed = false;
  /** It has no place on disk, so only the backup holds its files' new names. */
  private isRenamed = false;

  constructor(
    origin: Origin,
    private readonly emit: Emit,
    /** Called when the project on disk has come to have other files than the open ones. */
    private readonly reopen: (origin: Origin) => void,
    /** What was unsaved before the project was opened again. */
    carried?: UnsavedWork,
  ) {
    const { name, fileNames, snapshot, code, onDisk, notices } = loadOrRecover(origin);
    this.name = name;
    this.fileNames = fileNames;
    this.notices = notices;
    this.origin = origin;
    this.projectCode = code;
    if (onDisk) this.settleAt(onDisk);

    const backup = carried ? undefined : readBackup(this.origin);
    if (backup && origin.kind !== 'path' && !isDeepStrictEqual(backup.fileNames, fileNames)) {
      this.takeNames(backup.fileNames);
    }
    const own = carried ?? backup;
    // A file that has come or gone may have changed the path by which the project is known.
    const work = own ?? readBackup(origin);
    const resumed = work && resume(work, snapshot);
    this.saved = snapshot;
    this.base = resumed?.base ?? snapshot;
    this.current = resumed?.current ?? snapshot;
    if (!work) return;
    this.backUp();
    if (carried) return;
    if (!own && !this.hasBackupFailed) removeBackup(origin);
    if (this.isDirty) {
      notices.push({ severity: 'note', message: 'Your unsaved changes were recovered.' });
    }
  }

  holds(path: string): boolean {
    return !!this.onDisk && [this.onDisk.root, ...Object.values(this.onDisk.paths)].includes(path);
  }

  get folder(): string | undefined {
    return this.onDisk?.root;
  }

  get grammarPath(): string | undefined {
    return this.onDisk?.paths.grammar;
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

  /** The files that a new project starts with are nobody's work, so edits are not compared with them. */
  get engineInput(): EngineInput {
    const { fileNames, current, code, includeFolders } = this;
    const saved = this.origin.kind === 'new' ? EMPTY_SNAPSHOT : this.saved;
    return { fileNames, current, saved, code, includeFolders };
  }

  get work(): UnsavedWork {
    return unsavedWork(this.base, this.current);
  }

  /** An edit that the disk holds too is as good as saved. */
  get isDirty(): boolean {
    const { taken } = merge(this.base, this.current, this.saved);
    return !isEmptyPatch(difference(this.saved, applyPatch(this.current, taken)));
  }

  edit(patch: Patch): void {
    this.current = applyPatch(this.current, patch);
    this.backUpSoon();
  }

  /** The window has taken these versions from the disk, or its user has chosen to replace them. */
  acknowledge(patch: Patch): void {
    this.base = applyPatch(this.base, patch);
    this.backUpSoon();
  }

  /** Tells the window what other programs have changed. */
  refresh(withCases: boolean): void {
    if (!this.onDisk) return;
    // Before the reading, so that no change falls between the two.
    this.watch();
    const wasMissing = this.isMissing;
    this.isMissing = !existsSync(this.onDisk.paths.grammar);
    const disk = this.isMissing
      ? this.saved
      : readSnapshot(this.onDisk, this.saved, withCases || wasMissing);
    if (!this.isMissing && this.projectCode?.reread()) this.emit('codeChanged', null);
    const changes = difference(this.saved, disk);
    if (!isEmptyPatch(changes) || this.isMissing !== wasMissing) this.record(changes);
    this.mayHaveOtherFiles ||= this.onDisk.missingFiles.some(existsSync);
    this.followManifest();
  }

  /** False if the project is missing, or if the user must first settle a change on disk. */
  save(): boolean {
    this.refresh(this.current.cases !== this.base.cases);
    return !this.isMissing && this.write();
  }

  /** Saves a missing project in its old place, with all that is gone from there. */
  writeBack(): boolean {
    if (!this.onDisk) return false;
    const disk = readSnapshot(this.onDisk, this.saved, true);
    const { texts, removedCases } = difference(this.base, disk);
    const gone = Object.fromEntries(Object.entries(texts).filter(([, text]) => text === null));
    this.record(difference(this.saved, disk), patchOf({ texts: gone, removedCases }));
    return this.write();
  }

  saveAs(folder: string): void {
    const { saved, base, current } = this;
    const sources = sourcesOf(current, this.fileNames, this.code);
    const project = createProject(folder, sources, sortedCases(current), this.onDisk?.paths);
    removeBackup(this.origin);
    this.projectCode = new ProjectCode(project);
    this.settleAt(project);
    this.record(difference(saved, current), difference(base, current));
    if (project.sources.lexer?.name !== sources.lexer?.name) this.reopen(this.origin);
  }

  /**
   * Writes a manifest for this grammar alone, which may name a lexer, and nothing else. Returns
   * what opens the project with it.
   */
  takeOwnManifest(lexer?: string): { origin: Origin; work: UnsavedWork } {
    this.refresh(false);
    const { onDisk, doubts, saved, base, current } = this;
    if (!onDisk || this.isMissing) throw new UserError('save the project first');
    if (lexer !== undefined && !doubts.offeredLexers.includes(lexer)) {
      throw new UserError(`${lexer} is not one of the lexers near the grammar`);
    }
    const isEdited = current.texts.manifest !== base.texts.manifest;
    if (isEdited && (doubts.manifestOwner || base.texts.manifest !== saved.texts.manifest)) {
      throw new UserError(`save or revert your changes to ${this.fileNames.manifest} first`);
    }
    const { path, text } = ownManifest(onDisk, saved.texts.manifest, lexer);
    const edited = isEdited ? ownManifest(onDisk, current.texts.manifest, lexer).text : text;
    if (path !== onDisk.paths.manifest && existsSync(path)) {
      throw new UserError(`${path} exists, and is not this grammar’s manifest`);
    }
    updateTextFile(path, text);
    const having = (snapshot: Snapshot, manifest: string): Snapshot =>
      applyPatch(snapshot, patchOf({ texts: { manifest } }));
    const work = unsavedWork(having(base, text), having(current, edited));
    return { origin: { kind: 'path', path }, work };
  }

  /** On disk at once, if the project is there. No edit is saved, and none is lost. */
  rename(wanted: Partial<Record<RenamableRole, string>>): void {
    this.refresh(false);
    const { onDisk, saved, base, current, fileNames } = this;
    if (this.isMissing) throw new UserError('save the project first');
    if (base.texts.manifest !== saved.texts.manifest) {
      throw new UserError(`${fileNames.manifest} has changed on disk: save or revert it first`);
    }
    const renaming = new Renaming(fileNames, wanted);
    const edited = current.texts.manifest;
    const manifest = this.doubts.manifestOwner ? edited : renaming.manifest(edited);
    const renamed = onDisk && renameFiles(onDisk, renaming);
    this.takeNames(renaming.names);
    if (manifest !== edited) this.edit(patchOf({ texts: { manifest } }));
    if (!renamed) return this.backUp();
    removeBackup(this.origin);
    this.projectCode = new ProjectCode(renamed);
    this.settleAt(renamed);
    const texts = { ...saved.texts, manifest: renamed.sources.manifest?.text };
    const written = difference(saved, { ...saved, texts });
    this.record(written, written);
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
    const { name, fileNames, work } = this;
    try {
      if (isEmptyPatch(work.unsaved) && !this.isRenamed) removeBackup(this.origin);
      else writeBackup(this.origin, { name, fileNames, ...work });
    } catch (error) {
      const message = `Unsaved changes would not survive a crash: ${(error as Error).message}.`;
      if (!this.hasBackupFailed) this.emit('notice', { severity: 'warning', message });
      this.hasBackupFailed = true;
    }
  }

  private backUpSoon(): void {
    this.backupTimer ??= setTimeout(() => this.backUp(), BACKUP_DELAY_MS);
  }

  /** Saves every file that it can, then reports those that it could not. */
  private write(): boolean {
    const { onDisk, saved, base, current } = this;
    if (!onDisk) return false;
    if (!isEmptyPatch(merge(base, current, saved).disputed)) {
      // The window then asks again, in case its question was put off.
      this.record(patchOf({}));
      return false;
    }
    const { written, failures } = writePatch(onDisk, difference(base, current), saved);
    this.isMissing = !existsSync(onDisk.paths.grammar);
    this.record(written, written);
    this.watch();
    this.followManifest();
    if (failures.length === 0) return true;
    const others = failures.length > 1 ? ` (and ${failures.length - 1} more)` : '';
    throw new UserError(`${failures[0]}${others}. Your changes are still here: try Save As.`);
  }

  private takeNames(names: FileNames): void {
    this.fileNames = names;
    this.name = stem(names.grammar);
    this.isRenamed = !this.onDisk;
  }

  private settleAt(project: Project): void {
    this.onDisk = project;
    this.origin = originOf(project);
    this.isMissing = this.isRenamed = false;
    this.watch();
  }

  private watch(): void {
    if (this.onDisk) this.watcher.watch(this.onDisk, this.projectCode?.paths ?? []);
  }

  private followManifest(): void {
    const { onDisk, origin } = this;
    if (!this.mayHaveOtherFiles || !onDisk || origin.kind !== 'path') return;
    if (this.isDirty || this.isMissing) return;
    this.mayHaveOtherFiles = false;
    try {
      const project = loadProjectOf(origin.path);
      if (!hasSameFiles(project, onDisk)) return this.reopen(origin);
      this.onDisk = project;
      this.watch();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.emit('notice', { severity: 'warning', message: error.message });
    }
  }

  /** `own` is the part of the changes that the window has made. */
  private record(changes: Patch, own = patchOf({})): void {
    this.saved = applyPatch(this.saved, changes);
    this.base = applyPatch(this.base, own);
    this.mayHaveOtherFiles ||= 'manifest' in changes.texts;
    this.backUp();
    this.emit('diskChanged', { folder: this.folder, isMissing: this.isMissing, changes, own });
  }
}
