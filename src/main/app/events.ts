import type { Patch } from '../../common/snapshot';
import type { GrammarChoice } from '../project/find-grammar';
import type { ValidFolder } from './valid-folders';
import type { Progress } from './worker/query';

export interface Notice {
  severity: 'error' | 'warning' | 'note';
  message: string;
}

/** What the main process tells the window. */
export interface Events {
  projectOpened: null;
  /** A folder that is being opened holds several grammars. */
  grammarChoice: GrammarChoice;
  /** The project's folder or what it holds has changed. `own` is what a save has done. */
  diskChanged: { folder?: string; isMissing: boolean; changes: Patch; own: Patch };
  /** Another program has changed a C file that the lexer reads. */
  codeChanged: null;
  /** The lexer command is another, or gone, or its program has been built again. */
  lexerCommandChanged: string | undefined;
  progress: { id: number; progress: Progress };
  notice: Notice;
  validFolderAdded: ValidFolder;
  command: string;
}
