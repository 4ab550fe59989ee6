// No recovery: the first error, with what was expected.
import { lrStrategy } from '../runtime/lr/lr-strategy';
import type { LrTables } from '../runtime/lr-tables';
import { unexpected } from '../runtime/messages/expectation';
import { stating } from '../runtime/messages/say';
import type { Strategy } from '../runtime/parser';

export interface StopConfig {
  tables: LrTables;
}

export function createStrategy({ tables }: StopConfig): Strategy {
  return lrStrategy(tables, {
    start: (parse) => () => {
      const detection = parse.detection();
      detection.trace?.attempts.push({
        title: 'Stop',
        detail: 'This strategy reports the first error and tries nothing.',
        candidates: [],
      });
      parse.run.report({ ...detection, ...stating(parse.run, unexpected(parse)), method: 'halt' });
      return false;
    },
  });
}
