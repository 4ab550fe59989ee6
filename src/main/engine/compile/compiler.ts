import type { TableKind } from '../grammar/grammar';
import { readGrammar } from '../grammar/read-grammar';
import type { CaseReaders } from '../runtime/sources/include-reader';
import { Compilation, type GrammarStage, type LexerStage, type Overrides } from './compilation';
import { GrammarTables } from './grammar-tables';
import { lexerInput, lexerStage } from './lexer-stage';
import { readManifest } from './manifest';
import { Memo } from './memo';
import type { ProjectSources } from './sources';
import { checkTables } from './table-summary';

/** Enough for the text being edited, the saved one and a pinned one. */
const STAGES_KEPT = 3;

/** Compiles successive versions of a project, and redoes only the stages whose input changed. */
export class Compiler {
  private readonly grammars = new Map<string, GrammarStage>();
  private readonly lexers = new WeakMap<GrammarStage, Map<string, LexerStage>>();

  /** Its parsers read includes with `caseReaders`, unless a parse brings its own reader. */
  constructor(private readonly caseReaders?: CaseReaders) {}

  compile(sources: ProjectSources, overrides: Overrides = {}): Compilation {
    const manifest = readManifest(sources.manifest?.text);
    const { text } = sources.grammar;
    const grammar = reuse(this.grammars, text, () => grammarStage(text));
    const lexers = this.lexers.get(grammar) ?? new Map<string, LexerStage>();
    this.lexers.set(grammar, lexers);
    const input = lexerInput(sources, manifest.manifest);
    const lexer = reuse(lexers, JSON.stringify(input), () => lexerStage(grammar, sources, input));
    return new Compilation(sources, { manifest, grammar, lexer }, overrides, this.caseReaders);
  }
}

/** For a project that is compiled once. */
export function compile(sources: ProjectSources, overrides?: Overrides): Compilation {
  return new Compiler().compile(sources, overrides);
}

function grammarStage(text: string): GrammarStage {
  const reading = readGrammar(text);
  const tables = reading.grammar && new GrammarTables(reading.grammar);
  return {
    reading,
    tables,
    checks: new Memo((kind: TableKind) => tables && checkTables(tables, kind, text)),
  };
}

function reuse<Stage>(recent: Map<string, Stage>, key: string, create: () => Stage): Stage {
  const stage = recent.get(key) ?? create();
  recent.delete(key);
  recent.set(key, stage);
  for (const oldest of [...recent.keys()].slice(0, -STAGES_KEPT)) recent.delete(oldest);
  return stage;
}
