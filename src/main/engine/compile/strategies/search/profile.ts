// A profile: the costs and the token model that were learnt for `search`, as a JSON file.
import * as z from 'zod';
import type { Phrases } from '../../../recovery/search/config';
import { habitItem, LONGEST_HABIT } from '../../../recovery/search/scoring/habits';
import { hashOfWord, LINE_BREAK } from '../../../recovery/search/scoring/passage';
import { PROFILE_VIEWS, VIEW_NAMES, type ViewName } from '../../../recovery/search/scoring/views';
import { type Prices, WEIGHT_NAMES } from '../../../recovery/search/scoring/item-names';
import { END, type SymbolId, UNDEFINED } from '../../../runtime/ids';
import type { Language } from '../../../runtime/language';
import type { Problem } from '../../../text/problem';
import { manifestProblem, type ManifestPath, readSection, syntaxProblem } from '../../manifest';

export const PROFILE_VERSION = 2;
const MAX_COST = 1_000_000;
/** So that a token model's arithmetic stays exact. */
const MAX_COUNT = 100_000_000;
const MAX_ENTRIES = 50_000;
const UNKNOWN: SymbolId = NaN;

/** A profile for one language, with terminals by number. */
export interface Profile {
  prices: Prices;
  phrases: Phrases;
}

export interface ProfileReading {
  /** Absent if there are errors. */
  profile?: Profile;
  problems: Problem[];
}

const costs = z.record(z.string(), z.number().min(0).max(MAX_COST)).default({});
const weights = z.record(z.string(), z.number().min(-MAX_COST).max(MAX_COST)).default({});
const names = z.array(z.string()).max(LONGEST_HABIT).default([]);
const habit = z.looseObject({
  delete: names,
  insert: names,
  after: z.string().optional(),
  before: z.string().optional(),
  cost: z.number().min(-MAX_COST).max(MAX_COST),
});
const views = Object.fromEntries(
  VIEW_NAMES.map((name) => {
    const phrase = z
      .array(z.int().min(0))
      .min(2)
      .max(PROFILE_VIEWS[name].clues.length + 2);
    return [name, z.array(phrase).max(MAX_ENTRIES).default([])];
  }),
) as Record<ViewName, z.ZodDefault<z.ZodArray<z.ZodArray<z.ZodInt>>>>;
export const profileSchema = z.looseObject({
  version: z.int().min(1),
  weights,
  insert: costs,
  delete: costs,
  settings: weights,
  habits: z.array(habit).max(MAX_ENTRIES).default([]),
  tokens: z.array(z.string()).default([]),
  ...views,
});
type ProfileFile = z.infer<typeof profileSchema>;

/** What a profile says of a terminal that the grammar no longer has is left out, with a warning. */
export function readProfile(text: string, language: Language): ProfileReading {
  const { file, problems } = readFile(text);
  if (!file) return { problems };
  const numbers = new Map(language.terminals.map((_, id) => [profileName(language, id), id]));
  const unknown = new Map<string, ManifestPath>();
  const profile = resolve(file, (name, path) => {
    if (!numbers.has(name) && !unknown.has(name)) unknown.set(name, path);
    return numbers.get(name) ?? UNKNOWN;
  });
  const [first] = unknown;
  if (!first) return { profile, problems };
  const others = unknown.size > 1 ? `, nor ${unknown.size - 1} more that the profile names` : '';
  const message = `the grammar has no terminal ${first[0]}${others}; tune again to bring the profile up to date`;
  const problem = manifestProblem(text, first[1], message, 'unknown-terminal');
  return { profile, problems: [...problems, { ...problem, severity: 'warning' }] };
}

/** As the grammar writes it, which stays when an alias is reworded. */
export function profileName({ terminals }: Language, symbol: SymbolId): string {
  if (symbol === LINE_BREAK) return '$line';
  return symbol === END ? '$end' : symbol === UNDEFINED ? '$undefined' : terminals[symbol].name;
}

function readFile(text: string): { file?: ProfileFile; problems: Problem[] } {
  const refuse = (
    path: ManifestPath,
    message: string,
    code = 'invalid-profile',
  ): ProfileReading => ({
    problems: [manifestProblem(text, path, message, code)],
  });
  const syntax = syntaxProblem(text);
  if (syntax) return { problems: [syntax] };
  const json: unknown = JSON.parse(text);
  const version = z.object({ version: z.number() }).safeParse(json).data?.version;
  if (version === undefined) {
    return refuse([], 'this is no profile, as it has no "version"; emend tune makes one');
  }
  if (version > PROFILE_VERSION) {
    const message = `this profile has format ${version}, from a newer Emend; this one reads up to ${PROFILE_VERSION}`;
    return refuse(['version'], message, 'newer-profile');
  }
  const { value: file, problems } = readSection(text, [], profileSchema, json, 'invalid-profile');
  if (!file) return { problems };
  for (const name of VIEW_NAMES) {
    const broken = file[name].findIndex((it) => it.slice(1).some((at) => at >= file.tokens.length));
    if (broken >= 0)
      return refuse([name, broken], 'this phrase has a number past the end of "tokens"');
    if (file[name].reduce((sum, [count]) => sum + count, 0) > MAX_COUNT) {
      return refuse([name], `these counts add up to more than the limit of ${MAX_COUNT}`);
    }
  }
  return { file, problems };
}

function resolve(
  file: ProfileFile,
  terminalOf: (name: string, path: ManifestPath) => SymbolId,
): Profile {
  const valueOf = (name: string, path: ManifestPath): number => {
    const [, kind, rest = ''] = /^\$(name|items)(?: (.*))?$/s.exec(name) ?? [];
    if (kind) return kind === 'name' ? hashOfWord(rest) : -1 - Number(rest);
    return terminalOf(name, path);
  };
  const prices: Prices = {};
  for (const name of WEIGHT_NAMES) {
    if (Object.hasOwn(file.weights, name)) prices[name] = Math.round(file.weights[name]);
  }
  for (const [name, cost] of Object.entries(file.settings)) prices[`to ${name}`] = Math.round(cost);
  for (const edit of ['insert', 'delete'] as const) {
    for (const [name, cost] of Object.entries(file[edit])) {
      const terminal = terminalOf(name, [edit, name]);
      if (!isNaN(terminal)) prices[`${edit} ${terminal}`] = Math.round(cost);
    }
  }
  file.habits.forEach((entry, index) => {
    const numbered = (name: string): SymbolId => valueOf(name, ['habits', index]);
    const [removed, added] = [entry.delete.map(numbered), entry.insert.map(numbered)];
    const [after, before] = [entry.after, entry.before].map((name) =>
      name === undefined ? name : numbered(name),
    );
    const isKnown = ![...removed, ...added, after, before].includes(UNKNOWN);
    if (isKnown) prices[habitItem({ removed, added, after, before })] = Math.round(entry.cost);
  });
  const values = file.tokens.map((name, index) => valueOf(name, ['tokens', index]));
  const phrases: Phrases = {};
  for (const name of VIEW_NAMES) {
    phrases[name] = file[name]
      .map(([count, ...indices]) => [count, ...indices.map((index) => values[index])])
      .filter((numbers) => !numbers.includes(UNKNOWN));
  }
  return { prices, phrases };
}
