<script setup lang="ts">
import { FILE_ROLES } from '../../../common/snapshot';
import type { QueryInput, QueryOutput } from '../../../preload/api';
import { useQuery } from '../../bridge/use-query';
import { useStates } from '../../subjects/states';
import { useWorkspace } from '../../workspace/workspace';
import { useConflicts } from '../conflicts/store';
import RoutineButtons from '../strategy/RoutineButtons.vue';
import type { CellPlace } from './VirtualGrid.vue';

type Fact = NonNullable<QueryOutput<'tables.details'>>['facts'][number];

const { view, place } = defineProps<{ view: QueryInput<'tables.outline'>; place?: CellPlace }>();
const workspace = useWorkspace();
const details = useQuery('tables.details', () => place && { ...view, ...place }, {
  dependsOn: FILE_ROLES,
});

function linkOf({ state, range, choice }: Fact): (() => void) | undefined {
  // The other panes show the project's own kind of table.
  if (choice) return view.kind ? undefined : (): void => useConflicts().open(choice);
  if (state !== undefined && !view.kind) return () => useStates().open(state);
  return range && ((): void => workspace.reveal('grammar', range));
}
</script>

<template>
  <section
    class="details row scroll"
    aria-label="The selected cell"
    aria-live="polite"
    tabindex="0"
  >
    <template v-if="details.data">
      <h3 class="mono">{{ details.data.title }}</h3>
      <template v-for="(fact, index) in details.data.facts" :key="index">
        <button v-if="linkOf(fact)" type="button" class="link" @click="linkOf(fact)?.()">
          {{ fact.text }}
        </button>
        <span v-else>{{ fact.text }}</span>
      </template>
      <RoutineButtons
        v-if="details.data.errorEntry && !view.kind"
        :entry="details.data.errorEntry"
      />
    </template>
    <span v-else class="muted"
      >Select a cell to see what it means. Conflicts are shaded; what precedence settled is
      underlined.</span
    >
  </section>
</template>

<style scoped>
.details {
  flex: none;
  flex-wrap: wrap;
  gap: 2px 18px;
  min-height: var(--bar-height);
  max-height: 35%;
  padding: 3px 10px;
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
  overflow-wrap: break-word;
}

h3 {
  font-weight: 700;
}
</style>
