import { computed, type ComputedRef } from 'vue';
import { FILE_ROLES } from '../../common/snapshot';
import type { QueryInput, QueryOutput } from '../../preload/api';
import { useQuery } from '../bridge/use-query';

/** The colours of a program, as its text and the project change. They may be a keystroke behind. */
export function useColours<Name extends 'colours.byLine' | 'colours.byOffset'>(
  name: Name,
  program: () => string | undefined,
): ComputedRef<QueryOutput<Name> | undefined> {
  const input = (): QueryInput<Name> | undefined =>
    program() ? ({ program: program() } as QueryInput<Name>) : undefined;
  const query = useQuery(name, input, { dependsOn: FILE_ROLES });
  return computed(() => query.data);
}
