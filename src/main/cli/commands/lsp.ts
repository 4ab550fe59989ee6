import { serve } from '../../lsp/server';
import { loadProject } from '../../project/load-project';
import { UserError } from '../../project/user-error';
import type { ProjectFlags } from '../open-project';
import { printError } from '../terminal';

const PROJECT_FLAGS = ['lexer', 'recovery', 'profile', 'messages', 'tables', 'strategy'] as const;

export async function run(path: string | undefined, flags: ProjectFlags): Promise<void> {
  if (flags.lexerCommand !== undefined) {
    throw new UserError('the language server runs no lexer command; it needs a Flex file');
  }
  if (path === undefined) {
    const idle = PROJECT_FLAGS.find((flag) => flags[flag] !== undefined);
    if (idle) throw new UserError(`--${idle} needs a project`);
    const { FilesBackend } = await import('../../lsp/files/backend');
    serve((host) => new FilesBackend(host));
  } else {
    const project = loadProject(path, flags);
    const { serveProject } = await import('../../lsp/program/serve-project');
    const { tables, strategy } = flags;
    serve((host) =>
      serveProject(host, project, () => loadProject(path, flags), { tables, strategy }),
    );
  }
  if (process.stdin.isTTY) printError('waiting for an editor on standard input; Ctrl+C ends this');
}
