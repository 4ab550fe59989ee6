// Standard output and standard error. What is written arrives whole, or the command fails.
import { fstatSync, writeFileSync } from 'node:fs';
import { causeOf } from '../project/user-error';
import { ExitStatus } from './exit-status';

type Stream = typeof process.stdout | typeof process.stderr;

export const writeOutput = writerTo(process.stdout);
export const writeError = writerTo(process.stderr);

function writerTo(stream: Stream): (content: string | Buffer) => void {
  stream.on('error', (error) => giveUp(stream, error));
  if (!fstatSync(stream.fd).isFile()) return (content) => void stream.write(content);
  // Node's stream to a file ignores a short write, which is the first sign of a full disk.
  return (content) => {
    try {
      writeFileSync(stream.fd, content);
    } catch (error) {
      giveUp(stream, error as Error);
    }
  };
}

function giveUp(stream: Stream, error: NodeJS.ErrnoException): never {
  // A reader that has seen enough, such as `head`, is no fault.
  if (error.code === 'EPIPE') process.exit();
  if (stream === process.stdout) writeError(`emend: the output is cut short: ${causeOf(error)}\n`);
  process.exit(ExitStatus.couldNotRun);
}
