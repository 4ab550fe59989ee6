/**
 * All that decides how the rest of a text is scanned. States are interned: two scanners that come
 * from one point and have the same state hold the same object, and so the same id.
 */
export interface ScanState {
  readonly id: number;
  readonly condition: number;
  /** What `yy_pop_state` goes back to. */
  readonly saved: ScanState | null;
  /** The C variables, margins and the like, written out. Empty while they are as at the start. */
  readonly memory: string;
  readonly table?: StateTable;
}

export const INITIAL_STATE: ScanState = { id: 0, condition: 0, saved: null, memory: '' };

/** Also for states of different tables. */
export function isSameState(first: ScanState | null, second: ScanState | null): boolean {
  let [a, b] = [first, second];
  for (; a !== b; a = a.saved, b = b.saved) {
    if (!a || !b || a.condition !== b.condition || a.memory !== b.memory) return false;
  }
  return true;
}

/** Past so many characters the table forgets. Equal states may then differ in id; others never agree. */
const CAPACITY = 1 << 24;

export class StateTable {
  private readonly known = new Map<string, ScanState>();
  private count = 0;
  private size = 0;

  intern(condition: number, saved: ScanState | null, memory: string): ScanState {
    if (!(condition || saved || memory)) return INITIAL_STATE;
    const key = `${condition} ${saved?.id} ${memory}`;
    let state = this.known.get(key);
    if (state) return state;
    if ((this.size += key.length + 64) > CAPACITY) {
      this.known.clear();
      this.size = 0;
    }
    this.known.set(key, (state = { id: ++this.count, condition, saved, memory, table: this }));
    return state;
  }
}
