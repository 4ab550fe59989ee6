import { finish } from '../../engine/bench/valid/work';
import { blameConflicts } from '../../engine/changes/blame';
import { changeBetween, withoutRecovery } from '../../engine/changes/change';
import { Compiler } from '../../engine/compile/compiler';
import type { FileRole } from '../../engine/compile/sources';
import { atRevision, type Revision } from '../../project/git-revision';
import { caseReaders } from '../../project/include-reader';
import { loadProject } from '../../project/load-project';
import { ExitStatus, Failure, raiseExitStatus } from '../exit-status';
import { ChangeReport } from '../formats/change';
import { withInterruptsBetween } from '../interrupts';
import { readValid } from '../judge-valid';
import { building, type OpenProject, openProject, type ProjectFlags } from '../open-project';
import { withProgress } from '../progress';
import { print, printError, toJson } from '../terminal';
import type { ValidFlags } from '../valid-flags';

interface DiffFlags extends ProjectFlags, ValidFlags {
  since?: string;
  format: 'pretty' | 'json';
}

export async function run(
  path: string,
  other: string | undefined,
  flags: DiffFlags,
): Promise<void> {
  const { since } = flags;
  if ((other === undefined) === (since === undefined)) {
    const message = 'name two projects, the old and the new, or one project and --since REVISION';
    throw new Failure(message, ExitStatus.couldNotRun);
  }
  const fresh = open(other ?? path, flags);
  const old = since === undefined ? open(path, flags) : await openAt(path, since, flags, fresh);
  for (const { project, compilation } of [old, fresh])
    await building(project, () => compilation.parser('stop'));

  // The new project's valid programs, or the old one's if only that names any.
  const hasOwn = since ?? flags.valid ?? fresh.compilation.manifest?.valid;
  const { programs, faults } = readValid(hasOwn ? fresh : old, flags.valid);
  for (const fault of faults) printError(fault);
  if (faults.length > 0) raiseExitStatus(ExitStatus.couldNotRun);

  const versions = [old.compilation, fresh.compilation] as const;
  const change = await building(fresh.project, () =>
    withProgress((report) =>
      finish(changeBetween(versions, { valid: () => programs }), ({ done, total, label }) =>
        report(total && done / total, label),
      ),
    ),
  );
  if (change.verdict !== 'same') raiseExitStatus(ExitStatus.found);
  const blames = blameConflicts(versions, change.conflicts.indices);
  const report = new ChangeReport(fresh.project, change, blames);
  print(flags.format === 'json' ? toJson(report.json()) : await report.pretty());
}

function open(path: string, flags: ProjectFlags): OpenProject {
  const { project, compiler } = openProject(path, flags);
  return { project, compilation: compiler.compile(withoutRecovery(project.sources), flags) };
}

/** It says nothing of how the old files were found, as that would name their copies. */
async function openAt(
  path: string,
  revision: string,
  flags: ProjectFlags,
  { project: today }: OpenProject,
): Promise<OpenProject> {
  const read = (old: Revision): OpenProject => {
    const { command } = today.sources;
    if (flags.lexer && !old.lexer)
      printError(
        `${flags.lexer} is not in git at ${revision}, so both versions use it as it is now`,
      );
    const project = loadProject(old.path, { lexer: old.lexer ?? flags.lexer, command });
    const named = Object.entries(project.paths).map(([role, file]) => [role, old.named(file)]);
    const paths = Object.fromEntries(named) as Record<FileRole, string>;
    const compiler = new Compiler(caseReaders(today));
    return {
      project: { ...project, paths },
      compilation: compiler.compile(withoutRecovery(project.sources), flags),
    };
  };
  const opened: OpenProject[] = [];
  await withInterruptsBetween([
    (): unknown => opened.push(atRevision({ path, lexer: flags.lexer }, revision, read)),
  ]);
  return opened[0];
}
