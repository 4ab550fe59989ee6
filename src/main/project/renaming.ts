/** What follows from new names for a project's files: the names of the rest, and its manifest. */
import { posix } from 'node:path';
import { filesNamedBy, readManifest, updateManifest } from '../engine/compile/manifest';
import type { FileRole } from '../engine/compile/sources';
import { GRAMMAR_EXTENSIONS, LEXER_EXTENSIONS, ownManifestName, stem } from './file-kinds';
import { UserError } from './user-error';

/** Paths from the project's root, with `/`. */
export type FileNames = Record<FileRole, string>;
export type RenamableRole = Exclude<FileRole, 'manifest'>;

/** A file that has the grammar's name and one of its extensions is found without the manifest. */
const KINDS: Record<RenamableRole, { key: string; extensions: string[] }> = {
  grammar: { key: 'grammar', extensions: GRAMMAR_EXTENSIONS },
  lexer: { key: 'lexer', extensions: LEXER_EXTENSIONS },
  spec: { key: 'recovery', extensions: ['recor'] },
  profile: { key: 'profile', extensions: ['profile.json'] },
  messages: { key: 'messages', extensions: ['messages'] },
};
export const RENAMABLE_ROLES = Object.keys(KINDS) as RenamableRole[];

const UNFIT = /^\.|[/\\:*?"<>|\p{Cc}]/u;

export class Renaming {
  readonly names: FileNames;

  /** `wanted` names the files that exist, each without its folder. Throws `UserError`. */
  constructor(
    readonly old: FileNames,
    private readonly wanted: Partial<Record<RenamableRole, string>>,
  ) {
    const names = (this.names = { ...old });
    const beside = (role: FileRole, name: string): string =>
      posix.join(posix.dirname(old[role]), name);
    for (const role of RENAMABLE_ROLES) {
      const name = wanted[role];
      if (name !== undefined && name !== posix.basename(old[role])) requireFit(role, name);
      if (name !== undefined) names[role] = beside(role, name);
      else if (role !== 'grammar') names[role] = sibling(names, KINDS[role].extensions[0]);
    }
    if (posix.basename(old.manifest) === ownManifestName(old.grammar)) {
      names.manifest = beside('manifest', ownManifestName(names.grammar));
    }
  }

  /** The same text if nothing in it need change. Throws `UserError`. */
  manifest(text: string | undefined): string | undefined {
    const { old, names, wanted } = this;
    const named: Record<string, unknown> = filesNamedBy(text ?? '{}');
    const entries = RENAMABLE_ROLES.filter((role) => {
      const isRenamed = names[role] !== old[role];
      if (wanted[role] === undefined || names[role].startsWith('../')) return false;
      if (named[KINDS[role].key]) return isRenamed;
      return role !== 'grammar' && !isFound(names, role) && (isRenamed || isFound(old, role));
    });
    const { manifest, problems } = readManifest(text);
    if (entries.length > 0 && !manifest) {
      throw new UserError(
        `${old.manifest} must change too, so mend it first: ${problems[0].message}`,
      );
    }
    return entries.reduce(
      (edited, role) => updateManifest(edited, ['files', KINDS[role].key], names[role]),
      text,
    );
  }
}

function sibling({ grammar }: FileNames, extension: string): string {
  return posix.join(posix.dirname(grammar), `${stem(grammar)}.${extension}`);
}

function isFound(names: FileNames, role: RenamableRole): boolean {
  return KINDS[role].extensions.some((extension) => names[role] === sibling(names, extension));
}

function requireFit(role: RenamableRole, name: string): void {
  if (name === '' || UNFIT.test(name))
    throw new UserError(`"${name}" cannot be the name of a file`);
  const { extensions } = KINDS[role];
  if (extensions.some((extension) => name.endsWith(`.${extension}`))) return;
  throw new UserError(`"${name}" needs an extension such as .${extensions[0]}`);
}
