/** A program's tokens, in the classes that the language server gives to other editors. */
import { z } from 'zod';
import type { Compilation } from '../../engine/compile/compilation';
import { traitsOf } from '../../engine/editor/program/describe-language';
import { ProgramLanguage, ProgramService } from '../../engine/editor/program/program-service';
import { type ClassedTokens, TOKEN_CLASSES } from '../../engine/editor/token-classes';
import { tokensByLine } from '../../engine/editor/token-lines';
import { type Job, query } from '../worker/query';
import { versionOf } from './bench/versions';

/** A longer program stays plain, since each key would colour it anew. */
const MOST_CHARACTERS = 500_000;

const typed = z.object({ program: z.string() });
const languages = new WeakMap<Compilation, ProgramLanguage>();

function tokensOf(job: Job, program: string): ClassedTokens {
  if (program.length > MOST_CHARACTERS) return new Int32Array();
  const { compilation } = versionOf(job);
  const language =
    languages.get(compilation) ?? new ProgramLanguage(compilation.parser(), traitsOf(compilation));
  languages.set(compilation, language);
  return new ProgramService(language, program).tokens();
}

const queries = {
  byOffset: query(typed, ({ program }, job) => ({
    program,
    classes: TOKEN_CLASSES,
    tokens: tokensOf(job, program),
  })),

  byLine: query(typed, ({ program }, job) => ({
    program,
    classes: TOKEN_CLASSES,
    tokens: Uint32Array.from(tokensByLine(program, tokensOf(job, program))),
  })),
};

export default queries;

declare module '../worker/query' {
  interface Features {
    colours: typeof queries;
  }
}
