/** An `#ifdef` in an action may ask for a macro that only the build defines, which cannot be known. */
import { bracketStep, type CToken, cTokensOf } from '../../c/tokens';

const SIMPLE_TEST = /^#\s*if(?:(n?)def\s+|\s+(!?)\s*(?:defined\s*\(?\s*)?)([A-Za-z]\w*)\s*\)?$/;
/** The name of the call that stands for such a test. */
export const BUILD_FLAG = 'defined';

/** Turns each conditional on such a macro into an `if`, where it holds whole statements. */
export function withBuildFlags(
  tokens: readonly CToken[],
  isSettled: (name: string) => boolean,
): CToken[] {
  const result = [...tokens];
  const directives = [...tokens.keys()].filter((at) => tokens[at].type === 'directive');
  for (let n = directives.length - 1; n >= 0; n--) {
    const [, ifNot, not, name] = SIMPLE_TEST.exec(tokens[directives[n]].text) ?? [];
    const hasElse = /^#\s*else/.test(tokens[directives[n + 1]]?.text);
    const places = directives.slice(n, n + (hasElse ? 3 : 2));
    const isClosed = places.length > 1 && /^#\s*endif/.test(tokens[places[places.length - 1]].text);
    if (!name || isSettled(name) || !isClosed || !endsStatement(tokens[places[0] - 1])) continue;
    if (!places.slice(1).every((end, at) => areStatements(tokens.slice(places[at] + 1, end))))
      continue;
    const texts = [
      `if (${ifNot || not ? '!' : ''}${BUILD_FLAG}(${name})) {`,
      ...(hasElse ? ['} else {'] : []),
      '}',
    ];
    for (let at = places.length - 1; at >= 0; at--) {
      const { start, end, file } = tokens[places[at]];
      result.splice(
        places[at],
        1,
        ...cTokensOf(texts[at]).map((token) => ({ ...token, start, end, file })),
      );
    }
  }
  return result;
}

function endsStatement(token: CToken | undefined): boolean {
  return !token || /^[;{}]$/.test(token.text);
}

function areStatements(tokens: readonly CToken[]): boolean {
  let depth = 0;
  const staysInside = tokens.every((token) => (depth += bracketStep(token)) >= 0);
  return (
    staysInside &&
    depth === 0 &&
    endsStatement(tokens.at(-1)) &&
    !/^(else|case)$/.test(tokens[0]?.text)
  );
}
