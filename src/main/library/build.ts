// A compilation as the library shows it: a parser with the face of an exported one, and the problems.
import { BuildError, type Compilation } from '../engine/compile/compilation';
import { Memo } from '../engine/compile/memo';
import type { FileProblem, FileRole } from '../engine/compile/sources';
import { standaloneRules } from '../engine/compile/standalone-rules';
import { createStandalone, type Start } from '../engine/runtime/standalone';
import type { Parser } from '../engine/runtime/standalone/api';
import { withSources } from '../engine/runtime/standalone/sources';
import { LineIndex } from '../engine/text/line-index';
import type { Project } from './index';

export function build(compilation: Compilation): Project {
  const problems = [...compilation.problems];
  let parser: Parser | undefined;
  try {
    parser = parserOf(compilation);
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    // A check does not try a strategy that only an option names.
    const isNew = ({ message }: FileProblem): boolean =>
      problems.every((it) => it.message !== message);
    problems.push(...blamed(error).filter(isNew));
  }
  const lines = new Memo((role: FileRole) => new LineIndex(compilation.sources[role]?.text ?? ''));
  return {
    parser,
    problems: problems.map((problem) => {
      const { file, severity, code, message } = problem;
      return { file, ...lines.get(file).spanOf(problem), severity, code, message };
    }),
  };
}

function parserOf(compilation: Compilation): Parser {
  const { sources } = compilation.prepare();
  const starts = compilation.starts.map((name): Start => {
    const { parser, strategy } = compilation.startingAt(name).prepare();
    return [name, parser.language, strategy];
  });
  return createStandalone(starts, standaloneRules(compilation), sources && withSources(sources));
}

function blamed({ problems, message }: BuildError): FileProblem[] {
  if (problems.length > 0) return problems;
  return [
    { file: 'grammar', start: 0, end: 0, severity: 'error', code: 'unfit-strategy', message },
  ];
}
