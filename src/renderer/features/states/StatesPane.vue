<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { QueryOutput } from '../../../preload/api';
import { pageAround, usePages } from '../../bridge/use-pages';
import { useQuery } from '../../bridge/use-query';
import {
  counted,
  EmptyState,
  persisted,
  QueryView,
  SplitPanes,
  UiIcon,
  UiIconButton,
  UiTabs,
  UiTextField,
  UiToolbar,
  VirtualList,
} from '../../kit';
import { useStates } from '../../subjects/states';
import { useProjectStatus } from '../../workspace/project-status';
import { isLr, TABLE_NAMES, TABLE_SOURCES } from '../../workspace/table-kinds';
import StateDetails from './StateDetails.vue';
import StateGraph from './StateGraph.vue';

const PAGE_SIZE = 100;
const MODES = [
  { value: 'items', label: 'Items and actions' },
  { value: 'graph', label: 'Graph' },
];

const states = useStates();
const status = useProjectStatus();
const list = useTemplateRef('list');
const search = ref('');
const mode = persisted('states.mode', 'items');

const results = useQuery('states.search', () => ({ search: search.value }), {
  dependsOn: TABLE_SOURCES,
});
const page = usePages('states.rows', () => results.data);
const found = computed(() => Array.from(results.data?.found ?? []));
const selected = computed({
  get: (): number => found.value.indexOf(states.current),
  set: (index: number): void => states.visit(found.value[index]),
});

watch(
  () => results.data?.total ?? Infinity,
  (total) => states.current >= total && states.visit(total - 1),
);

function rowAt(index: number): QueryOutput<'states.rows'>[number] | undefined {
  const bounds = pageAround(index, PAGE_SIZE);
  return page({ search: results.data?.search ?? '', ...bounds })?.[index - bounds.from];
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
        >
          <span class="muted number">{{ item }}</span>
          <code class="truncate fill" :title="rowAt(index)?.item">{{ rowAt(index)?.brief }}</code>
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
          <UiIconButton
            icon="arrow-left"
            label="Back (Alt+Left)"
            :disabled="!states.canGoBack"
            @click="states.back"
          />
          <UiIconButton
            icon="arrow-right"
            label="Forward (Alt+Right)"
            :disabled="!states.canGoForward"
            @click="states.forward"
          />
          <h3>State {{ states.current }}</h3>
          <span v-if="!isLr(status.tableKind)" class="muted">
            of the {{ TABLE_NAMES[results.data.kind] }} automaton, which the LR strategies use
          </span>
          <template #end><UiTabs v-model="mode" label="View" :options="MODES" /></template>
        </UiToolbar>
        <StateGraph v-if="mode === 'graph'" />
        <StateDetails v-else />
      </template>
    </template>
  </SplitPanes>
</template>

<style scoped>
h3 {
  font-size: inherit;
  font-weight: 600;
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
