import type { QueryInput } from '../../../preload/api';
import { runQuery } from '../../bridge/run-query';
import type { Export } from '../../workspace/ExportMenu.vue';
import { isLr, type TableKind } from '../../workspace/table-kinds';

/** The table that is shown, and the automaton behind it. */
export function tableExports(view: QueryInput<'tables.outline'>, kind: TableKind): Export[][] {
  return [
    (['csv', 'svg'] as const).map((format) => ({
      title: 'Table',
      name: view.sheet === 'sets' ? 'sets' : kind,
      format,
      write: (options) => runQuery('tables.exportGrid', { ...view, format }, options),
    })),
    (isLr(kind) ? (['dot', 'svg'] as const) : []).map((format) => ({
      title: 'Automaton',
      name: 'automaton',
      format,
      write: (options) => runQuery('tables.exportAutomaton', { ...view, format }, options),
    })),
  ];
}
