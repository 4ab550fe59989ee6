/** Runs a lexer command once, and puts into words each way in which that can go wrong. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LexerCommandError } from '../engine/command/lexer-command';
import { readTokenLines } from '../engine/command/read-token-lines';
import type { TokenList } from '../engine/runtime/token-list';
import { count } from '../engine/text/count';
import { isFolder } from './paths';
import { causeOf, withFileErrors } from './user-error';

const MEGABYTE = 1 << 20;
const SECONDS = 10;
/** More than the lines of a token for each byte of the text, and an empty one after each. */
const OUTPUT_PER_BYTE = 64;
const MOST_OUTPUT = 256 * MEGABYTE;
const MOST_QUOTED = 300;

/** Throws `LexerCommandError`. */
export function runLexer(words: readonly string[], folder: string, text: string): TokenList {
  const [program, ...args] = words;
  const bytes = Buffer.from(text);
  const seconds =
    Math.max(0, Number(process.env.EMEND_LEXER_SECONDS)) ||
    SECONDS + Math.floor(bytes.length / MEGABYTE);
  const maxBuffer = Math.min(MOST_OUTPUT, MEGABYTE + OUTPUT_PER_BYTE * bytes.length);
  const result = withInputFile(bytes, (input) =>
    spawnSync(program, args, {
      cwd: folder,
      stdio: [input, 'pipe', 'pipe'],
      encoding: 'utf8',
      timeout: Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1),
      killSignal: 'SIGKILL',
      maxBuffer,
      windowsHide: true,
    }),
  );
  const fail = (what: string, isRefusal = false): never => {
    throw new LexerCommandError(`the lexer command ${what}`, isRefusal);
  };
  const error = result.error as NodeJS.ErrnoException | undefined;
  if (error?.code === 'ETIMEDOUT') {
    fail(`was stopped after ${count(seconds, 'second')}; it must end when its standard input does`);
  } else if (error?.code === 'ENOBUFS') {
    fail(`was stopped: it printed far more than the tokens of ${count(bytes.length, 'byte')}`);
  } else if (error) {
    fail(`cannot start ${program}: ${whyNotStarted(error, folder)}`);
  } else if (result.status !== 0) {
    fail(describeEnd(result), true);
  }
  const tokens = readTokenLines(result.stdout, text);
  return typeof tokens === 'string' ? fail(`printed what is no token: ${tokens}`) : tokens;
}

/** Node's pipes are sockets, on which a lexer can neither seek nor open `/dev/stdin`. */
function withInputFile<Result>(bytes: Buffer, work: (descriptor: number) => Result): Result {
  const path = join(tmpdir(), `emend-${randomUUID()}`);
  const descriptor = withFileErrors('write', path, () => openSync(path, 'wx+', 0o600));
  try {
    withFileErrors('write', path, () => {
      unlinkSync(path);
      // Writing at a position leaves the descriptor's own at the start.
      for (let at = 0; at < bytes.length;) at += writeSync(descriptor, bytes, at, undefined, at);
    });
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function whyNotStarted(error: NodeJS.ErrnoException, folder: string): string {
  if (!isFolder(folder)) return `its folder ${folder} is gone`;
  if (error.code === 'ENOENT') return 'there is no such program';
  return error.code === 'EACCES' ? 'it is not an executable file' : causeOf(error);
}

function describeEnd({ status, signal, stderr }: SpawnSyncReturns<string>): string {
  const end = signal ? `was ended by ${signal}` : `failed with the status ${status}`;
  const said = stderr.trim().replace(/\s+/g, ' ');
  if (said === '') return end;
  return `${end}: ${said.slice(0, MOST_QUOTED)}${said.length > MOST_QUOTED ? '…' : ''}`;
}
