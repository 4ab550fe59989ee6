import type { TokenId } from '../../../runtime/ids';
import type { ParseRun } from '../../../runtime/parse-run';
import { describeToken, listOf, quote } from '../../../runtime/wording';
import type { Scene } from '../scene';

const MOST_NAMED = 4;
/** What says no more of a name than that it is a token's. */
const TOKEN_MARK = /^%?((T|TK|TOK|TOKEN)_(?=[A-Z]))?/;

const LINE_BREAK = /^[ \t]*[\r\n]\s*$/;

/** Whether an input token is the end of a line, written or implied by the indentation. */
export function isLineBreak(run: ParseRun, token: TokenId): boolean {
  const { starts, ends } = run.tokens;
  const last = run.text[ends[token] - 1];
  if (starts[token] === ends[token])
    return run.kindOf(token) === run.language.scanner.steering?.indentation?.newline;
  return last <= ' ' && LINE_BREAK.test(run.labelOf(token));
}

/** In quotes, unless it has its own. */
export function shown(text: string): string {
  if (LINE_BREAK.test(text)) return 'line break';
  const quoted = quote(text.replace(/\s*[\r\n]\s*$/, ''));
  const bare = quoted.slice(1, -1);
  if (/^(["'])[^]*(\1|…)$/.test(bare)) return bare;
  return text.includes('"') ? `'${bare}'` : quoted;
}

/** Its text. A made-up token goes by its kind, in a word rather than as the grammar spells it. */
export function nameOf({ run, config }: Scene, token: TokenId): string {
  const text = run.textOf(token);
  if (text) return shown(text);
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
