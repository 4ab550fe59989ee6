import { COMMAND_PROBLEM } from '../engine/command/lexer-command';
import { BuildError, type Compilation, type Overrides } from '../engine/compile/compilation';
import { Compiler } from '../engine/compile/compiler';
import { caseReaders } from '../project/include-reader';
import { LexerProcess } from '../project/lexer-process';
import { loadProject, type Project, type ProjectOverrides } from '../project/load-project';
import { ownManifestName } from '../project/file-kinds';
import { lexerNote } from '../project/lexer-note';
import { ExitStatus, Failure } from './exit-status';
import { locateProblems } from './formats/problems';
import { printError } from './terminal';

/** The flags that every command on a project takes. */
export type ProjectFlags = ProjectOverrides & Overrides & { lexerCommand?: string };

export interface OpenProject {
  project: Project;
  compilation: Compilation;
}

const MOST_BLAMED = 20;
const FLAG_USERS = [
  ['recovery', 'models'],
  ['profile', 'search'],
] as const;

export function openProject(
  path: string,
  flags: ProjectFlags,
): OpenProject & { compiler: Compiler } {
  const project = readProject(path, flags);
  const compiler = new Compiler(caseReaders(project));
  const compilation = compiler.compile(project.sources, flags);
  if (project.sources.command) requireWorkingCommand(compilation);
  return { project, compiler, compilation };
}

/** The fault is in none of the project's files, so it has no place and another exit status. */
function requireWorkingCommand({ stages }: Compilation): void {
  const fault = stages.lexer
    .reading()
    ?.grammarProblems.find(({ code }) => code === COMMAND_PROBLEM);
  if (fault) throw new Failure(fault.message, ExitStatus.couldNotRun);
}

/** Loads a project, and says on standard error what may surprise its user. */
function readProject(path: string, flags: ProjectFlags): Project {
  const line = flags.lexerCommand;
  const command = line === undefined ? undefined : new LexerProcess({ line, folder: '.' });
  const project = loadProject(path, { ...flags, command });
  const { paths, manifestOwner } = project;
  const note = lexerNote(project);
  if (note) printError(note);
  if (manifestOwner) {
    printError(
      `${paths.manifest} is for ${manifestOwner}; its settings apply to ${paths.grammar} too, until that has a ${ownManifestName(paths.grammar)}`,
    );
  }
  return project;
}

/** For a command that runs one strategy. A manifest's choice could make a flag idle unnoticed. */
export function openForParsing(path: string, flags: ProjectFlags): OpenProject {
  const opened = openProject(path, flags);
  const { strategy } = opened.compilation;
  for (const [flag, user] of FLAG_USERS) {
    if (flags[flag] === undefined || flags.strategy || strategy === user) continue;
    printError(`--${flag} has no effect on the strategy ${strategy}; add --strategy ${user}`);
  }
  return opened;
}

/** Runs work that needs a parser. If none can be built, the command ends with the reason. */
export async function building<Result>(project: Project, work: () => Result): Promise<Result> {
  // Without the lexer that it has, every program would be full of errors.
  if ((project.lexerSearch?.best.length ?? 0) > 1) {
    throw new Failure('no parser can be built until a lexer is named', ExitStatus.couldNotRun);
  }
  try {
    return work();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    if (error.problems.length === 0) throw new Failure(error.message, ExitStatus.couldNotRun);
    // It loads the widths of all characters, which a sound project need not wait for.
    const { gnuProblem } = await import('./formats/gnu');
    const blamed = locateProblems(project, error.problems.slice(0, MOST_BLAMED)).map(gnuProblem);
    const message = ['no parser can be built until these are mended:', ...blamed].join('\n');
    throw new Failure(message, ExitStatus.found);
  }
}
