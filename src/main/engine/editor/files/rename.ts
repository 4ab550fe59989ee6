import type { Compilation } from '../../compile/compilation';
import { BUILT_IN_NAMES } from '../../grammar/find-symbol';
import { readGrammar } from '../../grammar/read-grammar';
import { excerpt } from '../../text/excerpt';
import type { Problem } from '../../text/problem';
import { applyEdits, type TextEdit } from '../../text/range';
import type { Renaming } from '../service';
import { cNameObstacle } from './c-names';
import { namesInCode } from './grammar-code';
import { type Occurrence, occurrencesIn, type FilePlace } from './occurrences';
import { referencesOf } from './references';

/** A name that C, Bison and Flex all accept, and one that only a grammar's own rules may use. */
const C_NAME = /^[A-Za-z_]\w*$/;
const BISON_NAME = /^[A-Za-z_.][\w.-]*$/;

/** Why something cannot be renamed to anything, if it cannot. */
export function renameObstacle(
  { grammar, language }: Compilation,
  { name }: Occurrence,
): string | undefined {
  if (!grammar) return 'Mend the grammar’s errors first, or some uses may be missed.';
  if (!language) return 'Mend the lexer’s errors first, or some uses may be missed.';
  if (BUILT_IN_NAMES.has(name)) return `${name} is built in.`;
  return BISON_NAME.test(name) ? undefined : `${name} is a literal, and has no name to change.`;
}

/** Places that mean a token by its alias or its text stay as they are. */
export function rename(
  compilation: Compilation,
  target: Occurrence,
  newName: string,
): Renaming<FilePlace> {
  const obstacle = renameObstacle(compilation, target);
  if (obstacle) return { refusal: obstacle };
  const { name, space } = target;
  const textOf = ({ file }: FilePlace): string => compilation.sources[file]?.text ?? '';
  const edits = referencesOf(compilation, target).flatMap((place) => {
    const written = textOf(place).slice(place.start, place.end);
    const start = place.start + written.indexOf(name);
    const isSpeltOut = [name, `%${name}`, `{${name}}`].includes(written);
    if (!isSpeltOut || isOwnText(compilation, place)) return [];
    return [{ file: place.file, start, end: start + name.length, insert: newName }];
  });
  const { grammar, sources } = compilation;
  const isInC =
    edits.some(({ file }) => file === 'lexer') ||
    (grammar && namesInCode(grammar, sources.grammar.text, name).length > 0);
  if (!(isInC ? C_NAME : BISON_NAME).test(newName))
    return { refusal: `“${excerpt(newName)}” is not a valid name.` };
  const isTaken =
    BUILT_IN_NAMES.has(newName) ||
    (space === 'condition' && newName === 'INITIAL') ||
    occurrencesIn(compilation, space === 'symbol' ? 'grammar' : 'lexer').some(
      (other) => other.space === space && other.name === newName,
    );
  if (newName === name) return { edits };
  const refusal = isTaken
    ? `The name ${newName} is taken.`
    : (cNameObstacle(compilation, target, newName) ?? brokenReference(compilation, edits));
  return refusal ? { refusal } : { edits };
}

/** The new name may be one that a rule has in brackets, or one that `$name` cannot spell. */
function brokenReference(
  { sources, stages }: Compilation,
  edits: readonly (FilePlace & TextEdit)[],
): string | undefined {
  const own = edits.filter(({ file }) => file === 'grammar');
  const broken = (problems: Problem[]): Problem[] =>
    problems.filter(({ code }) => code === 'invalid-reference' || code === 'ambiguous-reference');
  const before = broken(stages.grammar.reading.problems);
  const after = broken(readGrammar(applyEdits(sources.grammar.text, own)).problems);
  if (after.length <= before.length) return undefined;
  const fresh = after.find(({ message }) => before.every((old) => old.message !== message));
  return `That name would break an action: ${(fresh ?? after[0]).message}.`;
}

/** `"SELECT"` in a spec is how that token is typed, even if it is also its name. */
function isOwnText({ language, sources }: Compilation, { file, name }: Occurrence): boolean {
  if (file !== 'spec') return false;
  const terminal = language?.terminals.find((each) => each.name === name);
  return terminal?.alias === name || (sources.lexer !== undefined && terminal?.text === name);
}
