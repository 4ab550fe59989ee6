/** All that runs when a rule matches. In Flex's scanner the actions are cases of one `switch`. */
import { type CToken, cTokensOf } from '../../c/tokens';
import type { FlexRule } from '../flex/flex-file';
import type { Units } from './units';

const END_OF_CASE = cTokensOf('; break;');

export function wholeAction(units: Units, { action, pattern }: FlexRule): CToken[] {
  const own = units.actions.get(action) ?? [];
  const parts = new Set([own]);
  // A `goto` may lead into another rule's action.
  for (const part of parts) {
    for (const label of part.filter((_, at) => part[at - 1]?.text === 'goto')) {
      const holder = [part, ...units.actions.values()].find((it) => defines(it, label.text));
      if (holder) parts.add(holder);
    }
  }
  const code = [...parts].flatMap((part) => [
    ...(part === own ? [] : END_OF_CASE),
    ...part,
    ...(pattern ? units.userBreak : []),
  ]);
  return pattern ? [...units.userAction, ...code] : code;
}

function defines(tokens: readonly CToken[], label: string): boolean {
  return tokens.some(
    ({ text }, at) =>
      text === label && tokens[at + 1]?.text === ':' && !/^(case|\?)$/.test(tokens[at - 1]?.text),
  );
}
