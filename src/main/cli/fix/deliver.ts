// The three places where the result of `fix` goes. All but a terminal get the file's own bytes.
import { writeAtomically } from '../../project/atomic-write';
import { toLineFeeds } from '../../project/line-ends';
import { nameFrom, realPathOf } from '../../project/paths';
import { SavedText } from '../../project/saved-text';
import { encodeSaved, readIfRegular, type TextFile } from '../../project/text-file';
import { UserError } from '../../project/user-error';
import { unifiedDiff } from '../formats/unified-diff';
import { withInterruptsBetween } from '../interrupts';
import { writeOutput } from '../output';
import { programName, STANDARD_INPUT } from '../read-program';
import { visible } from '../terminal';

export interface Program extends TextFile {
  path: string;
}

/** Here and below, `fixed` has its line ends. */
export function printText(program: Program, fixed: string): void {
  writeOutput(process.stdout.isTTY ? visible(toLineFeeds(fixed)) : bytesOf(program, fixed));
}

/** Whoever redirects the output may put it in the file's place, so it is never empty. */
export function printUnchanged(program: Program): void {
  if (!process.stdout.isTTY) writeOutput(originalBytes(program));
}

export function printDiff(program: Program, fixed: string): void {
  const { path, text } = program;
  // `git apply` and `patch` follow no link.
  const name =
    path === STANDARD_INPUT ? programName(path) : nameFrom('.', realPathOf(path) ?? path);
  if (process.stdout.isTTY)
    return writeOutput(visible(unifiedDiff(name, text, toLineFeeds(fixed))));
  // A patch applies to bytes, and Latin-1 has a character for each.
  const [before, after] = [originalBytes(program), bytesOf(program, fixed)];
  const diff = unifiedDiff(name, before.toString('latin1'), after.toString('latin1'));
  writeOutput(Buffer.from(diff, 'latin1'));
}

export async function replaceFile(program: Program, fixed: string): Promise<void> {
  const { path } = program;
  const [before, after] = [originalBytes(program), bytesOf(program, fixed)];
  if (after.equals(before)) return;
  await withInterruptsBetween([
    (): void => {
      const now = readIfRegular(path);
      if (now && originalBytes({ ...now, path }).equals(before))
        return writeAtomically(path, after);
      throw new UserError(`${path} changed on disk while it was parsed, so it is not replaced`);
    },
  ]);
}

function originalBytes(program: Program): Buffer {
  return bytesOf(program, new SavedText(program).text);
}

function bytesOf({ path, format }: Program, saved: string): Buffer {
  return encodeSaved(saved, format, programName(path));
}
