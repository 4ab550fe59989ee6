import { resolve } from 'node:path';
import type { CommandLine } from '../project/lexer-process';
import { pathOfArgument } from '../project/path-argument';

const COMMAND_FLAG = '--lexer-command';

/** What the app was started for. A second instance hands it to the first. */
export interface Launch {
  project?: string;
  /** It is not run until the user allows it. */
  command?: CommandLine;
}

/** Reads Electron's command line. Unless the app is packaged, the first path is the app. */
export function readLaunch(argv: readonly string[], isPackaged: boolean): Launch {
  const paths = argv.filter(
    (argument, at) => at > 0 && !argument.startsWith('-') && argv[at - 1] !== COMMAND_FLAG,
  );
  const path = paths.at(isPackaged ? 0 : 1);
  const joined = argv.find((argument) => argument.startsWith(`${COMMAND_FLAG}=`));
  const line =
    joined?.slice(COMMAND_FLAG.length + 1) ?? argv.find((_, at) => argv[at - 1] === COMMAND_FLAG);
  if (!path) return {};
  const project = resolve(pathOfArgument(path));
  return line === undefined ? { project } : { project, command: { line, folder: process.cwd() } };
}
