import { listingStyle } from '../../engine/compile/strategies/models/listing-style';
import { toDiagnostics } from '../../engine/runtime/diagnostic';
import type { Parser } from '../../engine/runtime/parser';
import { SyntaxTree } from '../../engine/runtime/syntax-tree';
import { UserError } from '../../project/user-error';
import { ExitStatus, raiseExitStatus } from '../exit-status';
import { gnu } from '../formats/gnu';
import { json } from '../formats/json';
import { listing } from '../formats/listing';
import type { ParsedFile } from '../formats/parsed-file';
import { pretty } from '../formats/pretty';
import { sarif } from '../formats/sarif';
import { treeLines } from '../formats/tree';
import { building, openForParsing, type ProjectFlags } from '../open-project';
import type { ParseFormat } from '../program';
import { includesOf, programName, readProgram } from '../read-program';
import { print, printError, toJson, visibleLine } from '../terminal';

interface ParseFlags extends ProjectFlags {
  format: ParseFormat;
  tokens?: boolean;
  tree?: boolean;
  explain?: boolean;
}

export async function run(path: string, programs: string[], flags: ParseFlags): Promise<void> {
  const { project, compilation } = openForParsing(path, flags);
  const parser = building(project, () => compilation.parser());
  const files = parseEach(parser, project.root, programs, flags);
  if (flags.format === 'sarif') {
    const all: ParsedFile[] = [];
    for await (const file of files) all.push(file);
    return print(sarif(all));
  }
  for await (const file of files) {
    if (flags.format === 'json') {
      print(json(file));
      continue;
    }
    if (flags.format === 'listing') {
      if (programs.length > 1) print(['', `${visibleLine(file.name)}:`]);
      print(listing(file, listingStyle(project.sources)));
    } else {
      print(flags.format === 'gnu' ? gnu(file) : pretty(file));
    }
    if (file.tokens) print(file.tokens.map(toJson).join(' '));
    if (file.tree) print(treeLines(file.tree));
  }
}

/** A file that cannot be read is reported, and the others are still parsed. */
async function* parseEach(
  parser: Parser,
  root: string,
  programs: string[],
  { tokens, tree, explain }: ParseFlags,
): AsyncGenerator<ParsedFile> {
  for (const program of programs) {
    let text: string;
    try {
      ({ text } = await readProgram(program));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      printError(error.message);
      raiseExitStatus(ExitStatus.couldNotRun);
      continue;
    }
    const includes = includesOf(program, root);
    const result = parser.parse(text, { tokens, tree, explain, includes });
    if (result.reports.length > 0) raiseExitStatus(ExitStatus.found);
    yield {
      name: programName(program),
      text,
      reports: result.reports,
      diagnostics: toDiagnostics(parser.language, text, result.reports),
      tokens: result.tokens,
      tree: result.tree && new SyntaxTree(parser.language, text, result.tree),
    };
  }
}
