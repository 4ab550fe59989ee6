// Entries of the manifest that might mend the error in a valid program: one generator for each
// field. A candidate is only a guess, and `find-mend.ts` tries it.
import { END, type SymbolId, UNDEFINED } from '../../runtime/ids';
import type { Entries } from './entries';
import { type Evidence, matchOf } from './evidence';
import { isFiller, isSpelt, isVariant, misreadings } from './misreadings';
import type { SceneToken } from './scene';

const MOST_FOR_A_FIELD = 6;
const READS_A_FILE = /include|push_?(buffer|input|file)|switch_to_buffer/i;
const LINE_MARKER = /^#[ \t]*(line[ \t]+)?\d/;

/** Of two that do equally well the first is offered, so those that hide least come first. */
const GENERATORS: ((evidence: Evidence) => Entries[])[] = [
  includes,
  lineMarkers,
  firstToken,
  ignoreCase,
  variables,
  startCondition,
  tokens,
  rewrite,
  repeatStart,
  unmatched,
];

export function candidatesFor(evidence: Evidence): Entries[] {
  return GENERATORS.flatMap((generate) => {
    const distinct = new Map(generate(evidence).map((each) => [JSON.stringify(each), each]));
    return [...distinct.values()].slice(0, MOST_FOR_A_FIELD);
  });
}

function includes({ compilation, doubts }: Evidence): Entries[] {
  const stated = compilation.manifest?.includes ?? [];
  return doubts.rules
    .filter(({ name, pattern }) => !stated.includes(name) && pattern !== '<<EOF>>')
    .filter(({ pattern, action }) => READS_A_FILE.test(pattern + action))
    .map(({ name }) => ({ includes: [name] }));
}

function lineMarkers({ scene }: Evidence): Entries[] {
  const { text } = scene.rejection.program;
  const isOnMarker = ({ start }: SceneToken): boolean => {
    const lineStart = text.lastIndexOf('\n', start - 1) + 1;
    return LINE_MARKER.test(text.slice(lineStart, lineStart + 40));
  };
  return scene.nearTokens.some(isOnMarker) ? [{ lineMarkers: true }] : [];
}

function firstToken(evidence: Evidence): Entries[] {
  const openers = evidence.scene.openers(evidence.doubts.unreturned);
  return openers.map((terminal) => ({ firstToken: nameOf(evidence, terminal) }));
}

function ignoreCase({ scene }: Evidence): Entries[] {
  const { terminals } = scene.language;
  const isInOtherCase = ({ kind, text }: SceneToken): boolean =>
    kind === UNDEFINED
      ? text.toLowerCase() !== text.toUpperCase()
      : terminals.some(
          (terminal, id) => id !== kind && terminal.text?.toLowerCase() === text.toLowerCase(),
        );
  return scene.nearTokens.some(isInOtherCase) ? [{ ignoreCase: true }] : [];
}

function variables({ compilation, doubts, matches }: Evidence): Entries[] {
  const unset = doubts.variables.filter(
    (name) => !(name in (compilation.manifest?.variables ?? {})),
  );
  const isTestedNear = (name: string): boolean =>
    matches.some(({ rule }) => rule.action.includes(name.replace(/\(\)$/, '')));
  const near = unset.filter(isTestedNear);
  const names = near.length > 0 ? near : unset;
  return [true, false].flatMap((value) => names.map((name) => ({ variables: { [name]: value } })));
}

function startCondition({ scene, doubts }: Evidence): Entries[] {
  return doubts.conditions
    .filter(({ isEntered }) => !isEntered || scene.isAtStart)
    .sort((a, b) => Number(a.isEntered) - Number(b.isEntered))
    .map(({ name }) => ({ startCondition: name }));
}

function tokens(evidence: Evidence): Entries[] {
  const { compilation, scene, doubts, matches } = evidence;
  const state = (rule: string, token: string, word?: string): Entries => {
    const given = compilation.manifest?.tokens?.[rule];
    const stated = typeof given === 'string' ? { token: given } : given;
    if (word === undefined) {
      return { tokens: { [rule]: typeof given === 'object' ? { ...given, token } : token } };
    }
    const keywords = Array.isArray(stated?.keywords)
      ? [...stated.keywords, word]
      : { ...stated?.keywords, [word]: token };
    return { tokens: { [rule]: { ...stated, keywords } } };
  };

  const reread = misreadings(evidence).flatMap(({ index, as }) => {
    const token = scene.tokens[index];
    const rule = matchOf(evidence, token)?.rule;
    if (!rule) return [];
    const name = nameOf(evidence, as);
    if (as === undefined) return [state(rule.name, name)];
    const keyword = state(rule.name, name, token.text);
    if (isSpelt(scene.language.terminals[as], token.text)) return [keyword];
    // An operator may be a token of its own, but a name that this program chose is none.
    return [state(rule.name, name), ...(/[\p{L}\d]/u.test(token.text) ? [] : [keyword])];
  });
  const skipping = matches.filter(({ end }) => scene.tokens.every((token) => token.end !== end));
  const returned = skipping.flatMap(({ rule }) =>
    [...rule.mentions, ...doubts.unreturned.filter((terminal) => scene.fits(terminal))].map(
      (terminal) => state(rule.name, nameOf(evidence, terminal)),
    ),
  );
  return [...reread, ...returned];
}

function rewrite(evidence: Evidence): Entries[] {
  const { scene } = evidence;
  const { tokens, language, isAtStart } = scene;
  return misreadings(evidence).flatMap(({ index, as }): Entries[] => {
    const { kind } = tokens[index];
    // What a name is depends on its declaration. Its neighbours would fit these programs only.
    const isFixed = language.terminals[kind].text !== null;
    const isLikely =
      as === undefined
        ? isFiller(evidence, tokens[index])
        : isFixed && isVariant(language.terminals[as], language.terminals[kind]);
    if (!isLikely) return [];
    const [token, to] = [nameOf(evidence, kind), nameOf(evidence, as)];
    const before = { before: nameOf(evidence, tokens[index + 1].kind) };
    const previous = index > 0 ? nameOf(evidence, tokens[index - 1].kind) : isAtStart && '$start';
    const after = previous ? [{ after: previous }] : [];
    const places = as === undefined ? [{}, ...after, before] : [before, ...after];
    return places.map((place) => ({ rewrite: [{ token, ...place, to }] }));
  });
}

function repeatStart({ scene }: Evidence): Entries[] {
  const couldEnd = scene.nearTokens.some((_, back) => scene.fits(END, scene.offender - back));
  return couldEnd ? [{ repeatStart: true }] : [];
}

function unmatched({ scene }: Evidence): Entries[] {
  return scene.tokens[scene.offender].kind === UNDEFINED ? [{ unmatched: 'skip' }] : [];
}

/** As the manifest writes it. */
function nameOf({ scene }: Evidence, terminal: SymbolId | undefined): string {
  if (terminal === undefined) return 'skip';
  return terminal === END ? '$end' : scene.language.terminals[terminal].name;
}
