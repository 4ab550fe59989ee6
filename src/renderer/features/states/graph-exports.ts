import type { QueryInput } from '../../../preload/api';
import { runQuery } from '../../bridge/run-query';
import type { Export } from '../../workspace/ExportMenu.vue';

/** The graph that is shown, and the automaton that it is a part of. */
export function graphExports(shown: QueryInput<'states.graph'>): Export[][] {
  const subjects = [
    { title: 'This Graph', name: `state-${shown.state}`, around: shown },
    { title: 'Whole Automaton', name: 'automaton', around: undefined },
  ];
  return subjects.map(({ around, ...subject }) =>
    (['dot', 'svg'] as const).map((format) => ({
      ...subject,
      format,
      write: (options) => runQuery('states.exportGraph', { format, around }, options),
    })),
  );
}
