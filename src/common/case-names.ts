/** New cases get names that work on every system, since a project may be checked out on any. */

/** A file's name may have 255 bytes, and `.expected.json` is added to a case's. */
const MAX_BYTES = 241;
/** Leaves room for the number that makes a name free. */
const SHORTENED_BYTES = 200;
const FORBIDDEN = /[<>:"\\|?*\p{Cc}]/gu;
const DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])(?= *(\.|$))/i;
const LOOSE_END = /[. ]$/;
const EXTENSION = /(?<=[^/])\.[^./]{1,20}$/;

/** Why some system could not store a case of this name. */
export function portabilityFault(name: string): string | undefined {
  for (const part of name.split('/')) {
    const [forbidden] = part.match(FORBIDDEN) ?? [];
    const [device] = DEVICE.exec(part) ?? [];
    if (bytesOf(part) > MAX_BYTES) return `a name may have at most ${MAX_BYTES} bytes`;
    if (forbidden) return `Windows allows no ${JSON.stringify(forbidden)} in a name`;
    if (device) return `Windows keeps the name "${device}" for a device`;
    if (LOOSE_END.test(part)) return 'Windows allows no dot or space at the end of a name';
  }
  return undefined;
}

/** Gives out names that no case has, also where the disk ignores case. */
export class CaseNames {
  private readonly files = new Set<string>();
  private readonly folders = new Set<string>();

  constructor(names: Iterable<string>) {
    for (const name of names) this.add(name);
  }

  /** A case can be neither another's folder, nor inside another. */
  isFree(name: string): boolean {
    const key = name.toLowerCase();
    const isUnderFile = foldersOf(key).some((folder) => this.files.has(folder));
    return !this.files.has(key) && !this.folders.has(key) && !isUnderFile;
  }

  /** The wanted name, or else the like of `NAME-2.EXT`. */
  take(wanted: string): string {
    const isUnderFile = foldersOf(wanted.toLowerCase()).some((folder) => this.files.has(folder));
    const first = isUnderFile ? wanted.replaceAll('/', '-') : wanted;
    const [stem, extension] = splitName(shortened(first));
    let name = first;
    for (let number = 2; !this.isFree(name); number++) name = `${stem}-${number}${extension}`;
    this.add(name);
    return name;
  }

  private add(name: string): void {
    const key = name.toLowerCase();
    this.files.add(key);
    for (const folder of foldersOf(key)) this.folders.add(folder);
  }
}

/** For a name that nobody typed, such as an imported file's. */
export function portableName(name: string): string {
  const mend = (part: string): string =>
    shortened(part.replace(FORBIDDEN, '_').replace(DEVICE, '$&_')).replace(LOOSE_END, '_');
  return name
    .split('/')
    .map((part) => (portabilityFault(part) ? mend(part) : part))
    .join('/');
}

/** Cuts the stem of the last part. */
function shortened(name: string): string {
  const start = name.lastIndexOf('/') + 1;
  const [stem, extension] = splitName(name.slice(start));
  const kept = [...stem].slice(0, SHORTENED_BYTES);
  while (bytesOf(kept.join('') + extension) > SHORTENED_BYTES) kept.pop();
  return name.slice(0, start) + kept.join('') + extension;
}

function splitName(name: string): [stem: string, extension: string] {
  const dot = EXTENSION.exec(name)?.index ?? name.length;
  return [name.slice(0, dot), name.slice(dot)];
}

function bytesOf(text: string): number {
  return new TextEncoder().encode(text).length;
}

function foldersOf(name: string): string[] {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));
}
