import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { STRATEGY_NAMES } from '../engine/compile/strategy-names';
import { TABLE_KINDS } from '../engine/grammar/grammar';
import { TARGET_NAMES } from '../export/target-names';
import { writeError, writeOutput } from './output';

const PARSE_FORMATS = ['pretty', 'listing', 'gnu', 'json', 'sarif'] as const;
export type ParseFormat = (typeof PARSE_FORMATS)[number];

/** Each command's code is loaded only when it runs. */
function load<Arguments extends unknown[]>(
  module: () => Promise<{ run(...args: Arguments): void | Promise<void> }>,
): (...args: Arguments) => Promise<void> {
  return async (...args) => (await module()).run(...args);
}

function strategyOption(): Option {
  return new Option('--strategy <name>', 'how to recover from errors').choices(STRATEGY_NAMES);
}

function formatOption(formats: readonly string[]): Option {
  return new Option('--format <format>', 'how to print').choices(formats).default(formats[0]);
}

function validOption(): Option {
  const description = "files, folders or globs of valid programs, in place of the manifest's";
  return new Option('--valid <programs...>', description);
}

function lexerCommandOption(): Option {
  const description = 'take tokens from this program, which reads a text and prints KIND START END';
  return new Option('--lexer-command <command>', description).conflicts('lexer');
}

function forceOption(): Option {
  return new Option('--force', 'replace a file that Emend did not write, without asking');
}

function readSeed(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It takes up to nine digits.');
  return Number(text);
}

function readScore(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= 100) return Number(text);
  throw new InvalidArgumentError('It takes a number from 0 to 100, such as 82.5.');
}

export function createProgram(): Command {
  const program = new Command('emend')
    .description('Parsers that repair syntax errors and explain them, from Bison and Flex files.')
    .configureOutput({ writeOut: writeOutput, writeErr: writeError })
    .version(version)
    .exitOverride()
    .showHelpAfterError('(emend --help lists the commands)');

  const projectCommand = (name: string, description: string, project = '<project>'): Command =>
    program
      .command(name)
      .description(description)
      .argument(project, 'a folder, or a .y file')
      .option('--lexer <file>', 'use this Flex file')
      .addOption(lexerCommandOption())
      .option('--recovery <file>', 'use this recovery spec')
      .option('--profile <file>', 'use this profile for the search strategy')
      .option('--messages <file>', 'use this catalogue of messages')
      .addOption(new Option('--tables <kind>', 'the kind of parse table').choices(TABLE_KINDS));

  program
    .command('open')
    .description('open the workbench; so does emend alone')
    .argument('[project]', 'a folder, or one of its files')
    .addOption(lexerCommandOption())
    .option('--download', 'get Electron without asking, if it is missing')
    .action(load(() => import('./commands/open')));

  program
    .command('init')
    .description('start a project from a bundled grammar')
    .argument('<folder>')
    .option('--from <example>', 'the example to copy', 'calc')
    .action(load(() => import('./commands/init')));

  projectCommand('check', 'build the tables; report problems and conflicts')
    .option('--counterexamples', 'explain every conflict with an example')
    .addOption(validOption())
    .addOption(formatOption(['pretty', 'gnu', 'json']))
    .action(load(() => import('./commands/check')));

  projectCommand('diff', 'show what changed in the language between two projects', '<old>')
    .argument('[new]', 'the other project, unless --since is given')
    .option('--since <revision>', 'compare one project with what git holds of it at this revision')
    .addOption(validOption())
    .addOption(formatOption(['pretty', 'json']))
    .action(load(() => import('./commands/diff')));

  projectCommand('parse', 'parse programs, and repair their syntax errors')
    .argument('<files...>', 'the programs, or folders of them; - is standard input')
    .addOption(strategyOption())
    .addOption(formatOption(PARSE_FORMATS))
    .option('--start <symbol>', 'parse from another of the grammar’s %start symbols')
    .option('--tokens', 'also print the tokens after repair')
    .option('--tree', 'also print the parse tree')
    .option('--explain', 'also print what was tried for each error')
    .action(load(() => import('./commands/parse')));

  projectCommand('fix', 'print a program with its repairs made')
    .argument('<file>', 'the program; - is standard input')
    .addOption(strategyOption())
    .addOption(validOption())
    .option('--write', 'replace the file instead')
    .addOption(new Option('--diff', 'print the repairs as a patch instead').conflicts('write'))
    .option('--safe', 'make only the repairs that are sure')
    .option('--force', 'make the repairs even where they are likely to do harm')
    .action(load(() => import('./commands/fix')));

  projectCommand('test', 'replay the cases, and compare their diagnostics with the accepted ones')
    .addOption(strategyOption())
    .addOption(formatOption(['pretty', 'json', 'junit']))
    .addOption(validOption())
    .option('--update', 'accept the current diagnostics')
    .option('--min-score <number>', 'fail if the score is below this, from 0 to 100', readScore)
    .action(load(() => import('./commands/test')));

  projectCommand('compare', 'run every strategy that fits on the cases, side by side')
    .option('--corpus <folder>', 'use these programs in place of the cases')
    .option('--case <name>', "print each strategy's diagnostics for this one case")
    .addOption(new Option('--only <names...>', 'run only these strategies').choices(STRATEGY_NAMES))
    .addOption(formatOption(['pretty', 'json']))
    .action(load(() => import('./commands/compare')));

  projectCommand('tune', 'learn a better spec for models, or a profile for search')
    .requiredOption('--out <file>', 'where to write it')
    .addOption(forceOption())
    .addOption(new Option('--strategy <name>', 'what to tune').choices(['models', 'search']))
    .option('--corpus <folder>', 'learn from these programs in place of the cases')
    .addOption(validOption())
    .option('--seed <number>', 'for the slips, and the choice of cases to hold out', readSeed, 1)
    .option('--all-folds', 'hold out every case in turn, however many there are')
    .addOption(formatOption(['pretty', 'json']))
    .action(load(() => import('./commands/tune')));

  projectCommand(
    'lsp',
    "serve a project's language to an editor; alone, serve grammar files",
    '[project]',
  )
    .addOption(strategyOption())
    .option('--stdio', 'talk on standard input and output, as it does anyway')
    // Clients of VS Code's making add it, and the protocol's library reads it.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(load(() => import('./commands/lsp')));

  projectCommand('export', 'write a standalone parser, a C library, or an extension for VS Code')
    .requiredOption('--out <folder>', 'where to write the files')
    .addOption(new Option('--target <target>', 'what to write').choices(TARGET_NAMES).default('js'))
    .option('--prefix <name>', 'what stands for emend in the names of a C library')
    .option('--check', 'write nothing, and fail if the files there are out of date')
    .addOption(forceOption())
    .addOption(strategyOption())
    .action(load(() => import('./commands/export')));

  return program;
}
