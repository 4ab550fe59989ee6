/** The names that a program declares, and where each can be seen, by the manifest's `names`. */
import type { NamesConfig } from '../../recovery/names/config';
import { nameEvents, UNKNOWN } from '../../recovery/names/name-events';
import type { FlatTree, NodeId } from '../../runtime/flat-tree';
import type { Language } from '../../runtime/language';
import { countUpTo } from '../../text/line-index';
import type { Range } from '../../text/range';
import type { OutlineEntry, ProgramNameKind } from '../service';

/** What people call the kinds of names. Any other kind is shown as a variable. */
const KINDS: [ProgramNameKind, RegExp][] = [
  ['function', /func|proc|method|routine|macro|task/i],
  ['type', /type|class|struct|record|union|interface|module|package|enum$/i],
  ['constant', /const|enum|label/i],
];

export interface Declaration {
  name: string;
  /** In the manifest's words. */
  kind: string;
  /** Absent if it is predeclared. */
  place?: Range;
}

interface Scope extends Range {
  parent?: Scope;
  depth: number;
  declared: Map<string, Declaration>;
}

export function nameKindOf({ kind }: Declaration): ProgramNameKind {
  return KINDS.find(([, words]) => words.test(kind))?.[0] ?? 'variable';
}

export class Declarations {
  readonly outline: OutlineEntry[] = [];
  private readonly scopes: Scope[] = [];
  private readonly scopeStarts: number[] = [];
  private readonly keys = new Set<string>();
  /** The declaration that stands at an offset. */
  private readonly made = new Map<number, Declaration>();
  /** Where the manifest marks uses, a name at another place, such as a field, is none. */
  private readonly uses?: Set<number>;

  constructor(
    private readonly language: Language,
    private readonly config: NamesConfig,
    text: string,
    tree: FlatTree,
  ) {
    const marksUses = config.rules.some(({ marks }) => marks.some((it) => it?.role === 'use'));
    if (marksUses) this.uses = new Set();
    const everywhere = { start: 0, end: text.length };
    const outermost = this.open(everywhere);
    for (const predeclared of config.predeclared) this.declare(outermost, predeclared);

    const rangeOf = (node: NodeId): Range => ({ start: tree.start(node), end: tree.end(node) });
    const rules = new Map(config.rules.map((marked) => [marked.rule, marked]));
    const around: (Range & { scope: Scope })[] = [];
    let scope = this.open(everywhere, outermost);
    for (const event of nameEvents({ text, language }, tree, config.terminal, rules)) {
      if (typeof event === 'number') scope = this.open(rangeOf(event), scope);
      else if (event === 'close') scope = scope.parent ?? scope;
      else if (event.mark === UNKNOWN || event.mark.role === 'use') this.uses?.add(event.start);
      else {
        const { name, start, end, mark, phrase } = event;
        const isOutside = mark.role === 'declareOutside' && scope.depth > 1;
        const home = (isOutside && scope.parent) || scope;
        const declaration = { name, kind: mark.kinds[0], place: { start, end } };
        const first = this.declare(home, declaration);
        // One that a repair made, or that an included file holds, is not written here.
        if (text.slice(start, end) !== name) continue;
        this.made.set(start, first);
        const owner = isOutside || phrase === undefined ? scope : rangeOf(phrase);
        const whole = { start: owner.start, end: owner.end };
        const holds = (outer: (typeof around)[number]): boolean =>
          whole.end <= outer.end && outer.scope.depth < home.depth;
        while (around.length > 0 && !holds(around[around.length - 1])) around.pop();
        const [kind, detail] = [nameKindOf(declaration), declaration.kind];
        this.outline.push({ name, start, end, kind, detail, whole, depth: around.length });
        around.push({ ...whole, scope: home });
      }
    }
  }

  /** What a token of this text and terminal stands for. */
  resolve(name: string, terminal: number, offset: number): Declaration | undefined {
    const key = this.keyOf(name);
    const made = this.made.get(offset);
    if (made || !this.keys.has(key)) return made;
    if (terminal === this.config.terminal && this.uses?.has(offset) === false) return undefined;
    // Many languages let a name be used before its declaration.
    let later: Declaration | undefined;
    for (const { declared } of this.scopesAround(offset)) {
      const found = declared.get(key);
      if (found && (found.place?.start ?? 0) <= offset) return found;
      later ??= found;
    }
    return later;
  }

  /** The innermost first. */
  visibleAt(offset: number): Declaration[] {
    const visible = new Map<string, Declaration>();
    for (const { declared } of this.scopesAround(offset)) {
      for (const [key, declaration] of declared) {
        if (!visible.has(key)) visible.set(key, declaration);
      }
    }
    return [...visible.values()];
  }

  /** In any scope. */
  has(name: string): boolean {
    return this.keys.has(this.keyOf(name));
  }

  private *scopesAround(offset: number): Generator<Scope> {
    let scope: Scope | undefined = this.scopes[countUpTo(this.scopeStarts, offset) - 1];
    for (; scope; scope = scope.parent) if (offset <= scope.end) yield scope;
  }

  private open({ start, end }: Range, parent?: Scope): Scope {
    const scope = { start, end, parent, depth: parent ? parent.depth + 1 : 0, declared: new Map() };
    this.scopes.push(scope);
    // A rule's scope may open after some inside it, yet the search needs an order.
    this.scopeStarts.push(Math.max(start, this.scopeStarts.at(-1) ?? 0));
    return scope;
  }

  /** Returns the first of that name in the scope. */
  private declare({ declared }: Scope, declaration: Declaration): Declaration {
    const key = this.keyOf(declaration.name);
    const first = declared.get(key) ?? declaration;
    declared.set(key, first);
    this.keys.add(key);
    return first;
  }

  private keyOf(name: string): string {
    return this.language.ignoresCase ? name.toLowerCase() : name;
  }
}
