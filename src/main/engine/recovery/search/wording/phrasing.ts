import type { TokenId } from '../../../runtime/ids';
import { describeToken, listOf, quote } from '../../../runtime/wording';
import type { Scene } from '../scene';

const MOST_NAMED = 4;
/** What says no more of a name than that it is a token's. */
const TOKEN_MARK = /^%?((T|TK|TOK|TOKEN)_(?=[A-Z]))?/;

/** In quotes, unless it has its own. */
export function shown(text: string): string {
  const quoted = quote(text);
  const bare = quoted.slice(1, -1);
  if (/^(["'])[^]*(\1|…)$/.test(bare)) return bare;
  return text.includes('"') ? `'${bare}'` : quoted;
}

/** Its text. A made-up token goes by its kind, in a word rather than as the grammar spells it. */
export function nameOf({ run, config }: Scene, token: TokenId): string {
  const text = run.textOf(token);
  if (text) return text === '\n' ? 'line break' : shown(text);
  const label = describeToken(run, token);
  if (!/^%?[A-Z_\d]+$/.test(label)) return label;
  if (config.roles[run.kindOf(token)] === 'word') return 'name';
  return label.replace(TOKEN_MARK, '').replaceAll('_', ' ').toLowerCase();
}

/** Such as `";" and "}" 3 times`. */
export function namesOf(scene: Scene, tokens: readonly TokenId[]): string {
  const names: string[] = [];
  let named = 0;
  while (named < tokens.length && names.length < MOST_NAMED) {
    const [first, kind] = [named, scene.run.kindOf(tokens[named])];
    while (named < tokens.length && scene.run.kindOf(tokens[named]) === kind) named++;
    const times = named - first;
    names.push(
      nameOf(scene, tokens[first]) + (times > 2 ? ` ${times} times` : times > 1 ? ' twice' : ''),
    );
  }
  return listOf(named < tokens.length ? [...names, `${tokens.length - named} more`] : names, 'and');
}
