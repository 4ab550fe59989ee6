import { type Manifest, type ManifestPath, updateManifest } from '../../compile/manifest';

/** What a mend adds to the manifest. */
export type Entries = Pick<
  Manifest,
  | 'tokens'
  | 'startCondition'
  | 'variables'
  | 'firstToken'
  | 'ignoreCase'
  | 'unmatched'
  | 'rewrite'
  | 'includes'
  | 'lineMarkers'
  | 'repeatStart'
>;

type Rewrite = NonNullable<Entries['rewrite']>[number];

/** A later entry for the same rule, variable or field wins. */
export function combine(all: readonly Entries[]): Entries {
  return all.reduce<Entries>((sum, next) => {
    const { tokens, variables, rewrite, includes } = next;
    return {
      ...sum,
      ...next,
      ...(tokens && { tokens: { ...sum.tokens, ...tokens } }),
      ...(variables && { variables: { ...sum.variables, ...variables } }),
      ...(includes && { includes: [...(sum.includes ?? []), ...includes] }),
      ...(rewrite && { rewrite: rewrite.reduce(addRewrite, sum.rewrite ?? []) }),
    };
  }, {});
}

/** The manifest's text with the entries added. All else stays as written. */
export function withEntries(text: string | undefined, entries: Entries): string {
  const { tokens = {}, variables = {}, rewrite = [], includes = [], ...plain } = entries;
  const within = (path: ManifestPath, values: object): [ManifestPath, unknown][] =>
    Object.entries(values).map(([key, value]) => [[...path, key], value]);
  const appended = (field: string, items: unknown[]): [ManifestPath, unknown][] =>
    items.map((item) => [[field, -1], item]);
  const changes = [
    ...within([], plain),
    ...within(['variables'], variables),
    ...within(['tokens'], tokens),
    ...appended('rewrite', rewrite),
    ...appended('includes', includes),
  ];
  return changes.reduce((old, [path, value]) => updateManifest(old, path, value), text ?? '');
}

/** Two that differ only in one neighbour become one, with a list. */
function addRewrite(list: Rewrite[], added: Rewrite): Rewrite[] {
  for (const side of ['before', 'after'] as const) {
    const rest = (entry: Rewrite): string => JSON.stringify({ ...entry, [side]: undefined });
    const index = list.findIndex((entry) => entry[side] && rest(entry) === rest(added));
    if (index < 0 || !added[side]) continue;
    const neighbours = [list[index][side] ?? [], added[side]].flat();
    return list.with(index, { ...list[index], [side]: neighbours });
  }
  return [...list, added];
}
