import { resolve } from 'node:path';
import { pathOfArgument } from '../project/path-argument';

/** The path on Electron's command line. Unless the app is packaged, the first one is the app. */
export function projectArgument(argv: readonly string[], isPackaged: boolean): string | undefined {
  const paths = argv.slice(1).filter((argument) => !argument.startsWith('-'));
  const path = paths.at(isPackaged ? 0 : 1);
  return path && resolve(pathOfArgument(path));
}
