import type { CaseSource } from '../../../src/main/engine/compile/sources';
import { replayCase } from '../../../src/main/engine/bench/cases/replay';
import { ASSIGNMENTS } from '../../support/assignments';
import { compileTexts } from '../../support/project';

export const assignments = compileTexts(ASSIGNMENTS);

export const replay = (source: Omit<CaseSource, 'name'>, strategy: 'models' | 'stop' = 'models') =>
  replayCase(assignments.parser(strategy), { name: 'case.txt', ...source });
