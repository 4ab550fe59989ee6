// The mistakes that the default prices are fitted to.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeSlips } from '../../src/main/engine/bench/generating/slips';
import type { Compilation } from '../../src/main/engine/compile/compilation';
import { compile } from '../../src/main/engine/compile/compiler';
import type { CaseSource } from '../../src/main/engine/compile/sources';
import { readCases, readCorpus } from '../../src/main/project/cases';
import { loadProject } from '../../src/main/project/load-project';
import { sharedPath } from '../bench/suite';

/** Mistakes in one language. */
export interface Sample {
  name: string;
  project: string;
  compilation: Compilation;
  cases: CaseSource[];
  /** How much each case counts. */
  importance: number;
  /** Further intended programs, where the labels allow several. */
  others?: Map<CaseSource, string[]>;
  isEveryday?: boolean;
}

interface PairSet {
  project: string;
  pairs(): { broken: string; fixed: string }[];
}

const SLIPS = { count: 120, seed: 1, importance: 0.25 };
const EVERYDAY_IMPORTANCE = 4;
/** They are few, and the only ones in a language with words for brackets. */
const PASCAL_IMPORTANCE = 3;

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');
const load = (path: string): Promise<unknown> => import(pathToFileURL(sharedPath(path)).href);

function sample(name: string, project: string, cases: CaseSource[], importance = 1): Sample {
  return { name, project, compilation: compile(loadProject(project).sources), cases, importance };
}

/** People's own mistakes, with their own fixes. Python and Excel need local copies of their sources. */
export async function realSamples(): Promise<Sample[]> {
  const sets = (await load('languages/sets.mjs')) as Record<'python' | 'excel', PairSet>;
  const ofSet = (name: string, set: PairSet): Sample => {
    const cases = set.pairs().map(({ broken, fixed }, index) => ({
      name: `${index}`,
      program: broken.replace(/\n?$/, '\n'),
      intended: fixed.replace(/\n?$/, '\n'),
    }));
    return sample(name, set.project, cases);
  };
  const others = await pascalCases();
  return [
    sample('C', 'grammars/c', readCorpus(sharedPath('corpus/c'))),
    { ...sample('Pascal', 'grammars/pascal', [...others.keys()], PASCAL_IMPORTANCE), others },
    ofSet('Python', sets.python),
    ofSet('Excel', sets.excel),
  ];
}

/** These keep the prices sane for the kinds of mistake that the real ones lack. */
export function madeSamples(): Sample[] {
  const slips = ['algol', 'calc', 'filter', 'json', 'pascal', 'script', 'turtle'].map((name) => {
    const project = loadProject(join('grammars', name));
    const compilation = compile(project.sources);
    const programs = readCases(project.casesFolder).map((it) => it.intended ?? it.program);
    const cases = makeSlips(compilation.context, { ...SLIPS, programs });
    return {
      name,
      project: join('grammars', name),
      compilation,
      cases,
      importance: SLIPS.importance,
    };
  });
  const everyday = readdirSync(sharedPath('mistakes')).flatMap((name) => {
    const folder = sharedPath('mistakes', name);
    const { fixed } = JSON.parse(read(folder, 'want.json')) as { fixed?: string };
    const isExample = existsSync(join(folder, 'project'));
    const project = isExample ? join('grammars', read(folder, 'project').trim()) : folder;
    const source = { name, program: read(folder, 'input.txt'), intended: fixed };
    return fixed
      ? { ...sample(name, project, [source], EVERYDAY_IMPORTANCE), isEveryday: true }
      : [];
  });
  return [...slips, ...everyday];
}

async function pascalCases(): Promise<Map<CaseSource, string[]>> {
  const { applyEdits } = (await load('corpus/tokens.mjs')) as {
    applyEdits: (text: string, edits: unknown) => string;
  };
  const folder = sharedPath('corpus/pascal');
  const labels = JSON.parse(read(folder, 'labels.json')) as Record<
    string,
    { intended?: unknown[] }
  >;
  const cases = new Map<CaseSource, string[]>();
  for (const [name, label] of Object.entries(labels)) {
    if (!label.intended?.length || !existsSync(join(folder, `${name}.pas`))) continue;
    const program = read(folder, `${name}.pas`);
    const [intended, ...others] = label.intended.map((edits) =>
      applyEdits(program, edits)
        .replace(/%(?:ID|OPERAND)\b/g, 'x')
        .replace(/%OP\b/g, '='),
    );
    cases.set({ name, program, intended }, others);
  }
  return cases;
}
