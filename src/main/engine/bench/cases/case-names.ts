/** With its dot; empty if there is none. */
export function extensionOf(name: string): string {
  return /(?<=[^/])\.[^./]+$/.exec(name)?.[0] ?? '';
}

export function commonestExtension(names: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const extension of names.map(extensionOf)) {
    counts.set(extension, (counts.get(extension) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Stands for the folder of cases itself. */
export const TOP_FOLDER = '.';

/** The folder whose score a case counts in: the first of its name, so an import is one folder. */
export function folderOf(name: string): string {
  const slash = name.indexOf('/');
  return slash < 0 ? TOP_FOLDER : name.slice(0, slash);
}
