/** The names that are other tokens because they were declared, as C's typedef names are. */
import type { SymbolId } from '../ids';
import type { DeclaredNames } from './steering';

/** The latest declaration, with all those in force before it. Never changed, so it can be kept. */
export interface Declaration {
  readonly name: string;
  readonly token: SymbolId;
  /** The number of tokens before the name. */
  readonly position: number;
  readonly isOutside?: boolean;
  readonly earlier: Declaration | null;
  readonly count: number;
}

export function declared(
  earlier: Declaration | null,
  fields: Pick<Declaration, 'name' | 'token' | 'position' | 'isOutside'>,
): Declaration {
  return { ...fields, earlier, count: (earlier?.count ?? 0) + 1 };
}

/** Ends the scope that began at a position. What it declared for the scope around it stays. */
export function withoutScope(latest: Declaration | null, position: number): Declaration | null {
  const kept: Declaration[] = [];
  let rest = latest;
  for (; rest && rest.position >= position; rest = rest.earlier)
    if (rest.isOutside) kept.push(rest);
  return kept.reduceRight((all, it) => declared(all, { ...it, isOutside: false }), rest);
}

/** Finds a name at once, by following the list of declarations as it changes. */
export class NameIndex {
  private readonly tokens = new Map<string, SymbolId[]>();
  private indexed: Declaration | null = null;

  constructor(private readonly config: DeclaredNames) {
    for (const [name, token] of config.predeclared) this.tokensOf(name).push(token);
  }

  tokenOf(name: string, latest: Declaration | null): SymbolId {
    const added: Declaration[] = [];
    for (let [old, wanted] = [this.indexed, latest]; old !== wanted;) {
      if (old && old.count >= (wanted?.count ?? 0)) {
        this.tokensOf(old.name).pop();
        old = old.earlier;
      } else if (wanted) {
        added.push(wanted);
        wanted = wanted.earlier;
      }
    }
    for (const { name, token } of added.reverse()) this.tokensOf(name).push(token);
    this.indexed = latest;
    return this.tokensOf(name).at(-1) ?? this.config.terminal;
  }

  private tokensOf(name: string): SymbolId[] {
    const key = this.config.ignoresCase ? name.toLowerCase() : name;
    const tokens = this.tokens.get(key) ?? [];
    this.tokens.set(key, tokens);
    return tokens;
  }
}
