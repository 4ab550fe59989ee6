import { LexerCommandError } from '../../engine/command/lexer-command';
import { blaming } from '../../engine/command/program-tokens';
import { listingStyle } from '../../engine/compile/strategies/models/listing-style';
import { namedTrace } from '../../engine/explain/token-names';
import { toDiagnostics } from '../../engine/runtime/diagnostic';
import type { ParseResult } from '../../engine/runtime/parser';
import { SyntaxTree } from '../../engine/runtime/syntax-tree';
import { describeFailure, ExitStatus, raiseExitStatus } from '../exit-status';
import { gnu } from '../formats/gnu';
import { json } from '../formats/json';
import { listing } from '../formats/listing';
import type { ParsedFile } from '../formats/parsed-file';
import { pretty } from '../formats/pretty';
import { sarif } from '../formats/sarif';
import { tokenWord } from '../formats/tokens';
import { treeLines } from '../formats/tree';
import { building, openForParsing, type OpenProject, type ProjectFlags } from '../open-project';
import type { ParseFormat } from '../program';
import { includesOf, isProgramFolder, programName, readPrograms } from '../read-program';
import { print, printError, visibleLine } from '../terminal';

interface ParseFlags extends ProjectFlags {
  format: ParseFormat;
  tokens?: boolean;
  tree?: boolean;
  explain?: boolean;
}

export async function run(path: string, programs: string[], flags: ParseFlags): Promise<void> {
  if (flags.format === 'sarif') return printSarif(path, programs, flags);
  const opened = openForParsing(path, flags);
  for await (const file of parseEach(opened, programs, flags)) {
    if (flags.format === 'json') {
      print(json(file));
      continue;
    }
    for (const report of file.reports) report.trace &&= namedTrace(file.language, report.trace);
    if (flags.format === 'listing') {
      if (programs.length > 1 || isProgramFolder(programs[0])) {
        print(['', `${visibleLine(file.name)}:`]);
      }
      print(listing(file, listingStyle(opened.project.sources)));
    } else {
      print(flags.format === 'gnu' ? gnu(file) : pretty(file));
    }
    const { language, tokens, terminals = [] } = file;
    if (tokens) print(tokens.map((text, at) => tokenWord(language, terminals[at], text)).join(' '));
    if (file.tree) print(treeLines(file.tree));
  }
}

/** A run that fails has a log too, which says so. */
async function printSarif(path: string, programs: string[], flags: ParseFlags): Promise<void> {
  const files: ParsedFile[] = [];
  const failures: string[] = [];
  try {
    const opened = openForParsing(path, flags);
    for await (const file of parseEach(opened, programs, flags, failures)) files.push(file);
  } catch (error) {
    failures.push(describeFailure(error));
    throw error;
  } finally {
    print(sarif(files, failures));
  }
}

/** A file that cannot be read or scanned is reported, and the others are still parsed. */
async function* parseEach(
  { project, compilation }: OpenProject,
  programs: string[],
  { tokens, tree, explain }: ParseFlags,
  failures: string[] = [],
): AsyncGenerator<ParsedFile> {
  const parser = await building(project, () => compilation.parser());
  const report = ({ message }: Error): void => {
    printError(message);
    failures.push(message);
    raiseExitStatus(ExitStatus.couldNotRun);
  };
  for await (const [program, file] of readPrograms(programs, report)) {
    const { text } = file;
    const includes = includesOf(program, project.root);
    const name = programName(program);
    let result: ParseResult;
    try {
      result = blaming(name, () => parser.parse(text, { tokens, tree, explain, includes }));
    } catch (error) {
      if (!(error instanceof LexerCommandError)) throw error;
      report(error);
      continue;
    }
    if (result.reports.length > 0) raiseExitStatus(ExitStatus.found);
    yield {
      ...file,
      name,
      reports: result.reports,
      diagnostics: toDiagnostics(parser.language, text, result.reports),
      language: parser.language,
      tokens: result.tokens,
      terminals: result.terminals,
      tree: result.tree && new SyntaxTree(parser.language, text, result.tree),
    };
  }
}
