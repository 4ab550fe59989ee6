import type {
  CaseSource,
  FileRole,
  ProjectSources,
  SourceFile,
} from '../main/engine/compile/sources';

export type { FileRole };
export const FILE_ROLES = ['grammar', 'lexer', 'spec', 'manifest', 'profile', 'messages'] as const;

/** What a project holds at one moment. The window, the main process and the workers each have one. */
export interface Snapshot {
  texts: Readonly<Partial<Record<FileRole, string>>>;
  cases: ReadonlyMap<string, CaseSource>;
}

/** How one snapshot differs from another. Only patches cross between threads. */
export interface Patch {
  /** Null removes a file. */
  texts: Partial<Record<FileRole, string | null>>;
  cases: CaseSource[];
  removedCases: string[];
}

export const EMPTY_SNAPSHOT: Snapshot = { texts: {}, cases: new Map() };

export function patchOf(parts: Partial<Patch>): Patch {
  return { texts: {}, cases: [], removedCases: [], ...parts };
}

/** What a patch leaves alone keeps its identity, so caches can be keyed by it. */
export function applyPatch(snapshot: Snapshot, patch: Patch): Snapshot {
  const texts = Object.fromEntries(
    Object.entries({ ...snapshot.texts, ...patch.texts }).filter(([, text]) => text !== null),
  );
  if (patch.cases.length + patch.removedCases.length === 0) return { ...snapshot, texts };
  const cases = new Map(snapshot.cases);
  for (const name of patch.removedCases) cases.delete(name);
  for (const source of patch.cases) cases.set(source.name, source);
  return { texts, cases };
}

export function difference(from: Snapshot, to: Snapshot): Patch {
  const patch = patchOf({});
  for (const role of FILE_ROLES) {
    if (from.texts[role] !== to.texts[role]) patch.texts[role] = to.texts[role] ?? null;
  }
  if (from.cases === to.cases) return patch;
  patch.cases = [...to.cases.values()].filter((one) => !isSameCase(one, from.cases.get(one.name)));
  patch.removedCases = [...from.cases.keys()].filter((name) => !to.cases.has(name));
  return patch;
}

export function isEmptyPatch({ texts, cases, removedCases }: Patch): boolean {
  return Object.keys(texts).length + cases.length + removedCases.length === 0;
}

export function caseNamesIn({ cases, removedCases }: Patch): string[] {
  return [...cases.map(({ name }) => name), ...removedCases];
}

export function isSameCase(a: CaseSource | undefined, b: CaseSource | undefined): boolean {
  return a?.program === b?.program && a?.expected === b?.expected && a?.intended === b?.intended;
}

export function sortedCases({ cases }: Pick<Snapshot, 'cases'>): CaseSource[] {
  return [...cases.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function sourcesOf(
  { texts }: Pick<Snapshot, 'texts'>,
  names: Record<FileRole, string>,
  code: SourceFile[] | undefined,
): ProjectSources {
  const sources: ProjectSources = { grammar: { name: names.grammar, text: '' }, code };
  for (const role of FILE_ROLES) {
    const text = texts[role];
    if (text !== undefined) sources[role] = { name: names[role], text };
  }
  return sources;
}
