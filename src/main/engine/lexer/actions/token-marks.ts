/** Marks, in compiled C, the places that deal in tokens. */
import type { Expression, Instruction } from '../../runtime/steering/program';
import { nodesOf, reachedFrom } from './draft';
import { type Flows, type Key, nameOfKey, placeWrittenBy } from './flows';
import type { Linker } from './linker';

/** A call into other code whose result becomes the token is a guess. Returns the keys of tokens. */
export function markGuesses(linker: Linker, flows: Flows): Set<Key> {
  const keys = new Set<Key>();
  for (const { id, role, instructions } of linker.drafts) {
    for (const { op, value } of role === 'action' || role === 'wrapper' ? instructions : []) {
      if (op !== 'return') continue;
      for (const key of flows.upstreamKeys(value, id)) keys.add(key);
      if (role === 'wrapper' || value[0] === 'index') continue;
      for (const [origin] of flows.upstream(value, id)) {
        if (linker.opaqueCalls.has(origin)) Object.assign(origin, ['scanner', 'guess']);
      }
    }
  }
  return keys;
}

/** An action that switches to other input, and then calls the scanner, gets none of this text's tokens. */
export function markOtherInput({ drafts }: Linker): void {
  const reached = (id: number): Expression[] =>
    [...reachedFrom([id], (it) => drafts[it].instructions)].flatMap((it) =>
      nodesOf(drafts[it].instructions).filter(([op]) => op === 'scanner'),
    );
  const ofWrapper = new Set(
    drafts.flatMap(({ id, role }) => (role === 'wrapper' ? reached(id) : [])),
  );
  for (const { id, role } of drafts) {
    const nodes = role === 'function' ? [] : reached(id);
    if (!nodes.some(([, name]) => name === 'switch')) continue;
    for (const node of nodes) {
      if (node[1] === 'scan' && !ofWrapper.has(node)) node.splice(0, Infinity, 'unknown');
    }
  }
}

/** Marks where a wrapper puts a token into a variable from which it later returns it. */
export function markHolders(
  wrapper: number,
  codeOf: (id: number) => readonly Instruction[],
  flows: Flows,
): void {
  const returns = codeOf(wrapper).filter(({ op }) => op === 'return');
  const keys = returns.flatMap(({ value }) => flows.upstreamKeys(value, wrapper));
  const holders = new Set(keys.filter((key) => nameOfKey(key) !== undefined));
  for (const id of reachedFrom([wrapper], codeOf)) {
    for (const node of nodesOf(codeOf(id))) {
      const stores = placeWrittenBy(node) && node.length === 4;
      if (stores && flows.writtenBy(node, id).some((key) => holders.has(key)))
        node[3] = ['scanner', 'hold', node[3] as Expression];
    }
  }
}
