/** Unicode's classes of characters, taken from the tables of the JavaScript engine. */
import { CODE_POINT_COUNT } from '../../runtime/scanner/scanner-tables';
import { type CharSet, codeOf, union } from '../automata/char-set';

const CHUNK = 0x400;
const SURROGATES = [0xd800, 0xe000];

const known = new Map<string, CharSet>();
let allCharacters: string[] | undefined;

/** The characters of `[members]`, in JavaScript's syntax. */
export function charactersOf(members: string, ignoresCase = false): CharSet {
  const run = new RegExp(`[${members}]{1,4096}`, ignoresCase ? 'giu' : 'gu');
  let set = known.get(String(run));
  if (set) return set;
  allCharacters ??= [textOf(0, SURROGATES[0]), textOf(SURROGATES[1], CODE_POINT_COUNT)];
  const runs = allCharacters.flatMap((text) => text.match(run) ?? []);
  set = union(runs.map((text) => [codeOf(text), codeOf(text) + [...text].length]));
  known.set(String(run), set);
  return set;
}

/** JavaScript's spelling of a property such as `L`, `greek` or `sc:Greek`; Rust's is looser. */
export function propertyNamed(name: string): string | undefined {
  const value = name.replace(/^(?:gc|general_?category|sc|script)\s*[=:]/i, '').trim();
  if (!/^[\w =:-]+$/.test(value)) return undefined;
  const joined = value.replace(/[ -]+/g, '_').replace(':', '=');
  const capitalised = joined.toLowerCase().replace(/(?<![a-z])[a-z]/g, (it) => it.toUpperCase());
  return [joined, capitalised]
    .flatMap((spelling) => [`\\p{${spelling}}`, `\\p{sc=${spelling}}`])
    .find(isValid);
}

function isValid(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

function textOf(start: number, end: number): string {
  const codes = new Array<number>(CHUNK);
  let text = '';
  for (let first = start; first < end; first += CHUNK) {
    for (let i = 0; i < CHUNK; i++) codes[i] = first + i;
    text += String.fromCodePoint(...codes);
  }
  return text;
}
