import type { Compilation } from '../../compile/compilation';
import type { Rejection } from './judge';
import { type LexerDoubts, lexerDoubts } from './lexer-doubts';
import { type RuleMatch, RuleTracer } from './rule-tracer';
import { Scene, type SceneToken } from './scene';

/** All that blame and mends are drawn from, for one rejected program. */
export interface Evidence {
  compilation: Compilation;
  doubts: LexerDoubts;
  scene: Scene;
  /** What doubtful rules matched at the error and just before it, nearest first. */
  matches: RuleMatch[];
}

/** Gathers evidence against one version of a project. */
export class Examiner {
  private readonly doubts: LexerDoubts;
  private readonly tracer: RuleTracer;

  constructor(private readonly compilation: Compilation) {
    this.doubts = lexerDoubts(compilation);
    this.tracer = new RuleTracer(compilation, this.doubts.rules);
  }

  /** Undefined unless it is a syntax error in the program's own text. */
  examine(rejection: Rejection): Evidence | undefined {
    const { method, included } = rejection.report;
    if (included || method === 'names' || method === 'include') return undefined;
    const { compilation, doubts } = this;
    const scene = new Scene(compilation, rejection);
    const start = scene.isAtStart ? 0 : scene.tokens[0].start;
    const { end } = scene.tokens[scene.offender];
    const matches = this.tracer.matchesIn(rejection.program.text, { start, end }).reverse();
    return { compilation, doubts, scene, matches };
  }
}

/** The match that returned a token, if its rule is doubtful. */
export function matchOf({ matches }: Evidence, token: SceneToken): RuleMatch | undefined {
  return matches.find(({ start, end }) => end === token.end && start < end);
}
