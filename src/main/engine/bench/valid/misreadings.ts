// Some terminal or other gets a parse past nearly any error. Only those count here that the
// project's own files give a reason for.
import { FIRST_TERMINAL, type SymbolId } from '../../runtime/ids';
import type { Terminal } from '../../runtime/language';
import { type Evidence, matchOf } from './evidence';
import type { Rereading, SceneToken } from './scene';

/** The likeliest first. */
export function misreadings(evidence: Evidence): Rereading[] {
  const { scene, doubts } = evidence;
  const { terminals } = scene.language;
  const declared = [...terminals.keys()].slice(FIRST_TERMINAL);
  return scene.rereadings((token) => {
    const rule = matchOf(evidence, token)?.rule;
    const variants = declared.filter((id) => isVariant(terminals[id], terminals[token.kind]));
    const spelt = rule ? declared.filter((id) => isSpelt(terminals[id], token.text)) : [];
    const others = [...variants, ...spelt, ...(rule?.mentions ?? []), ...doubts.unreturned];
    const skipping = rule || isFiller(evidence, token) ? [undefined] : [];
    return [...others.filter((id: SymbolId) => id !== token.kind), ...skipping];
  });
}

/** What a driver may well drop: a line end, a comment, or any token that no rule has a use for. */
export function isFiller({ compilation }: Evidence, { kind, text }: SceneToken): boolean {
  const { rules, symbols } = compilation.context.grammar;
  if (kind < FIRST_TERMINAL) return false;
  if (text.trim() === '' || /comment/i.test(symbols[kind].name)) return true;
  return !rules.some(({ right }) => right.includes(kind));
}

/** As `NOT_LA` and `TYPE_NAME` are of `NOT` and `NAME`. A suffix such as `_P` does not count. */
export function isVariant(terminal: Terminal, of: Terminal): boolean {
  const parts = partsOf(terminal.name);
  const core = partsOf(of.name).filter((part) => part.length > 1);
  return (
    core.length > 0 && parts.length > core.length && core.every((part) => parts.includes(part))
  );
}

/** As `K_ELSE` is by `else`. */
export function isSpelt({ name, alias }: Terminal, text: string): boolean {
  const word = partsOf(text).join('');
  const parts = partsOf(name);
  const cores = [parts, parts.slice(1), parts.slice(0, -1)].map((core) => core.join(''));
  return alias?.toLowerCase() === text.toLowerCase() || (word !== '' && cores.includes(word));
}

function partsOf(name: string): string[] {
  return name.toLowerCase().match(/[a-z\d]+/g) ?? [];
}
