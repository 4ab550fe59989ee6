// No recovery: the first error, with what was expected.
import { lrStrategy } from '../runtime/lr/lr-strategy';
import type { LrTables } from '../runtime/lr-tables';
import { shortList } from '../runtime/messages/expectation';
import { joined } from '../runtime/messages/lists';
import { stating, tokenPart } from '../runtime/messages/say';
import * as common from '../runtime/messages/sentences';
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
      const found = tokenPart(parse.run, parse.position);
      const expected = shortList(parse, parse.stack);
      const fact =
        expected.length > 0
          ? common.unexpectedTokenList(found, joined(expected, common.or))
          : common.unexpectedToken(found);
      parse.run.report({ ...detection, ...stating(parse.run, fact), method: 'halt' });
      return false;
    },
  });
}
