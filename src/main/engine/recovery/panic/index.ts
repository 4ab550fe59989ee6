import { lrStrategy } from '../../runtime/lr/lr-strategy';
import { wordedDetection } from '../../runtime/lr/worded-detection';
import type { LrTables } from '../../runtime/lr-tables';
import type { Strategy } from '../../runtime/parser';
import { skipUnknownText } from '../../runtime/scan-input';
import { PanicMode, type SyncToken } from './panic-mode';

export interface PanicConfig {
  tables: LrTables;
  syncTokens: SyncToken[];
}

export function createStrategy({ tables, syncTokens }: PanicConfig): Strategy {
  return lrStrategy(tables, {
    lexical: skipUnknownText,
    start(parse) {
      const panic = new PanicMode(parse, syncTokens);
      return () => panic.recover(parse.run.report({ ...wordedDetection(parse), method: 'panic' }));
    },
  });
}
