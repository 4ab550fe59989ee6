import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { count } from '../engine/text/count';
import { Bounds } from './bounds';
import { isGrammarFile, readIfSectioned, stem } from './file-kinds';
import { filesIn, listFiles, MAX_ENTRIES } from './list-files';
import { MANIFEST_NAME, nameFrom } from './paths';
import { UserError, withFileErrors } from './user-error';

const MOST_LISTED = 30;
const SEARCHED_PART = `the first ${count(MAX_ENTRIES, 'file')}`;

export interface GrammarChoice {
  folder: string;
  /** Named from `folder`. The longest is first, as it is most often the main one. */
  grammars: { name: string; lines: number }[];
  /** False if the folder was too big to search to its end. */
  isComplete: boolean;
}

/** A folder stands for no one grammar, so the user must choose. */
export class SeveralGrammarsError extends UserError {
  constructor(readonly choice: GrammarChoice) {
    super(describe(choice));
  }
}

/** The only grammar directly in a folder, or its namesake; else the only one anywhere below it. */
export function findGrammar(folder: string): string {
  // The search would pass over a folder that cannot be read.
  withFileErrors('read', folder, () => readdirSync(folder));
  const direct = filesIn(folder, isGrammarFile);
  if (direct.length === 1) return direct[0];
  const namesake = direct.find((path) => stem(path) === basename(resolve(folder)));
  if (namesake) return namesake;

  const { paths, isComplete } = listFiles(folder, isGrammarFile);
  const bounds = new Bounds([folder]);
  const grammars = paths.flatMap((path) => {
    const text = bounds.holds(path) ? readIfSectioned(path) : undefined;
    if (text === undefined && !direct.includes(path)) return [];
    return { name: nameFrom(folder, path), lines: (text ?? '').trimEnd().split('\n').length };
  });
  if (grammars.length === 1 && isComplete) return join(folder, grammars[0].name);
  if (grammars.length === 0) {
    throw new UserError(
      isComplete
        ? `${folder} holds no grammar: a project needs a .y file`
        : `${folder} holds no grammar among ${SEARCHED_PART}: name the grammar, or a smaller folder`,
    );
  }
  grammars.sort((a, b) => b.lines - a.lines);
  throw new SeveralGrammarsError({ folder, grammars, isComplete });
}

function describe({ folder, grammars, isComplete }: GrammarChoice): string {
  const holds = isComplete ? 'several grammars' : `these grammars among ${SEARCHED_PART}`;
  const unlisted = grammars.length - MOST_LISTED;
  return [
    `${folder} holds ${holds}; name one of them, or set files.grammar in ${MANIFEST_NAME}:`,
    ...grammars
      .slice(0, MOST_LISTED)
      .map(({ name, lines }) => `  ${join(folder, name)} (${count(lines, 'line')})`),
    ...(unlisted > 0 ? [`  and ${unlisted} more`] : []),
  ].join('\n');
}
