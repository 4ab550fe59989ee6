import { EditLog } from '../../runtime/edit-log';
import type { SymbolId, TokenId } from '../../runtime/ids';
import type { ParseRun } from '../../runtime/parse-run';
import { isUnwritable } from '../../runtime/textless';
import { describeChange } from '../../runtime/wording';
import { changesOf, methodOf } from './changes';
import type { Written } from './derivation';
import { type EditKinds, EditSpace } from './edit-space';
import { tokenLattice } from './lattice';
import type { Corrected, Units } from './units';

export function tokenUnits(run: ParseRun, kinds: EditKinds, lookalikes: SymbolId[][]): Units {
  const terminals = run.tokens.kinds.slice(0, run.endToken + 1);
  return {
    name: 'token',
    length: run.endToken,
    longestEdge: run.endToken + 1,
    lattice: () =>
      tokenLattice(
        new EditSpace(terminals, kinds, lookalikes, (from, to) => isUnwritable(run, from, to)),
      ),
    correct: (letters) => correctTokens(run, letters),
  };
}

function correctTokens(run: ParseRun, letters: readonly Written[]): Corrected {
  const log = new EditLog(run);
  const tokens: TokenId[] = letters.map(({ source }) => source);
  const reports: Corrected['reports'] = changesOf(letters, run.endToken).map((change) => {
    const { from, to, written, index } = change;
    const range = { ...run.rangeOf(from), end: run.rangeOf(Math.max(from, to - 1)).end };
    const report = run.report({ ...range, method: methodOf(change), repaired: true, message: '' });
    const removed = Array.from({ length: to - from }, (_, offset) => from + offset);
    const added = written.map(({ letter, source }) =>
      log.invent(letter, report, source < 0 ? undefined : run.textOf(source)),
    );
    log.delete(removed, report);
    tokens.splice(index, added.length, ...added);
    report.message = describeChange(run, removed, added, to);
    return [report, index];
  });
  return { reports, skips: log.commit(tokens) };
}
