<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchEffect } from 'vue';
import type { QueryOutput } from '../../../preload/api';
import { pageAround, usePages } from '../../bridge/use-pages';
import { useQuery } from '../../bridge/use-query';
import { useHistory } from '../../frame/history';
import HistoryButtons from '../../frame/HistoryButtons.vue';
import {
  counted,
  EmptyState,
  persisted,
  QueryView,
  SplitPanes,
  UiIcon,
  UiTabs,
  UiTextField,
  UiToolbar,
  VirtualList,
} from '../../kit';
import { useStates } from '../../subjects/states';
import { useProjectStatus } from '../../workspace/project-status';
import { isLr, TABLE_NAMES, TABLE_SOURCES } from '../../workspace/table-kinds';
import ItemLabel from './ItemLabel.vue';
import StateDetails from './StateDetails.vue';
import StateGraph from './StateGraph.vue';

const PAGE_SIZE = 100;
const MODES = [
  { value: 'items', label: 'Items and actions' },
  { value: 'graph', label: 'Graph' },
];

const states = useStates();
const history = useHistory();
const status = useProjectStatus();
const list = useTemplateRef('list');
const search = ref('');
/** It stays from state to state, so that one token can be followed through them. */
const filter = ref('');
const mode = persisted('states.mode', 'items');

const results = useQuery('states.search', () => ({ search: search.value }), {
  dependsOn: TABLE_SOURCES,
});
const page = usePages('states.rows', () => results.data);
const found = computed(() => Array.from(results.data?.found ?? []));
const selected = computed({
  get: (): number => found.value.indexOf(states.current),
  // A click is a jump, but a walk with the arrows leaves no trail.
  set: (index: number): void => void (states.current = found.value[index]),
});

// An edit may leave fewer states.
watchEffect(() => {
  const total = results.isRunning ? undefined : results.data?.total;
  if (total !== undefined && states.current >= total) states.current = total - 1;
});

function rowAt(index: number): QueryOutput<'states.rows'>[number] | undefined {
  const bounds = pageAround(index, PAGE_SIZE);
  return page({ search: results.data?.search ?? '', ...bounds })?.[index - bounds.from];
}

function titleAt(index: number): string | undefined {
  const row = rowAt(index);
  return row?.found ? `${row.item}\nFound by ${row.found}` : row?.item;
}

/** Enter may come before the results do. */
function openFirstMatch(): void {
  if (results.isRunning) watch(() => results.isRunning, openFirstMatch, { once: true });
  else if (found.value.length > 0) states.visit(found.value[0]);
}

defineExpose({ focus: (): void => list.value?.focus() });
</script>

<template>
  <SplitPanes id="states" label="Width of the list" :initial="310">
    <template #first>
      <UiToolbar label="Find states">
        <UiTextField
          v-model="search"
          class="fill"
          icon="search"
          label="Search states"
          placeholder="Number, symbol or rule"
          @keydown.enter="openFirstMatch"
          @keydown.down.prevent="list?.focus()"
        />
        <span class="muted count" role="status">{{ counted(found.length, 'state') }}</span>
      </UiToolbar>
      <QueryView :query="results" label="Building the tables">
        <EmptyState v-if="found.length === 0" icon="search" title="No state matches">
          Try a state’s number, a symbol, “rule 12”, or a piece of a rule such as “expr • '+'”.
        </EmptyState>
        <VirtualList
          v-else
          ref="list"
          v-slot="{ item, index }"
          v-model:selected="selected"
          label="States"
          :items="found"
          @click.capture="history.leaveFor('states')"
        >
          <span class="muted number">{{ item }}</span>
          <ItemLabel :text="rowAt(index)?.brief" :title="titleAt(index)" />
          <UiIcon
            v-if="rowAt(index)?.hasConflict"
            name="warning"
            tone="warning"
            label="has a conflict"
          />
        </VirtualList>
      </QueryView>
    </template>
    <template #second>
      <template v-if="results.data">
        <UiToolbar label="State">
          <HistoryButtons />
          <h3>State {{ states.current }}</h3>
          <span v-if="!isLr(status.tableKind)" class="muted">
            of the {{ TABLE_NAMES[results.data.kind] }} automaton, which the LR strategies use
          </span>
          <template #end>
            <UiTextField
              v-if="mode === 'items'"
              v-model="filter"
              class="filter"
              icon="filter"
              label="Filter items and actions"
              placeholder="Filter by symbol or text"
              @keydown.esc="filter = ''"
            />
            <UiTabs v-model="mode" label="View" :options="MODES" />
          </template>
        </UiToolbar>
        <StateGraph v-if="mode === 'graph'" />
        <StateDetails v-else v-model:filter="filter" />
      </template>
    </template>
  </SplitPanes>
</template>

<style scoped>
h3 {
  font-size: inherit;
  font-weight: 600;
}

.filter {
  width: 200px;
}

.count,
.number {
  flex: none;
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
}

.number {
  min-width: 4ch;
  text-align: right;
}
</style>
