import type { ScannerTables } from '../runtime/scanner/scanner-tables';
import { nodesOf } from './actions/draft';
import { hasMessage } from './actions/reports';

/** Whether some action of a lexer reports an error in its own words. */
export function hasOwnMessages({ actions, conditions, steering }: ScannerTables): boolean {
  const routines = Object.values(steering?.program?.routines ?? {});
  return (
    [...actions, ...conditions.map(({ atEnd }) => atEnd)].some((action) => action?.message) ||
    routines.some(({ instructions }) => nodesOf(instructions).some(hasMessage))
  );
}
