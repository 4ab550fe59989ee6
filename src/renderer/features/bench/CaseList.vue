<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import CaseListRow from '../../cases/CaseListRow.vue';
import { runCommand } from '../../frame/commands';
import { EmptyState, UiButton, VirtualList } from '../../kit';
import CaseFilters from './CaseFilters.vue';
import { LIST_KEYS } from './commands';
import { useBench } from './store';

const bench = useBench();
const list = useTemplateRef('list');
const filters = useTemplateRef('filters');

const index = computed({
  get: () => bench.selectedIndex,
  set: (next) => bench.select(bench.names[next]),
});

function onKeydown(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const command = LIST_KEYS.get(event.key.length === 1 ? event.key.toUpperCase() : event.key);
  if (command) void runCommand(command);
  else if (event.key === '/') filters.value?.focus();
  else if (event.key === 'Escape') bench.setFilter({});
  else return;
  event.preventDefault();
}

defineExpose({ focus: (): void => list.value?.focus() });
</script>

<template>
  <CaseFilters ref="filters" @done="list?.focus()" />
  <EmptyState
    v-if="bench.isFiltered && bench.names.length === 0"
    icon="filter"
    title="No such case"
  >
    <template #actions><UiButton @click="bench.setFilter({})">Show All Cases</UiButton></template>
  </EmptyState>
  <VirtualList
    v-else
    ref="list"
    v-slot="{ item }"
    v-model:selected="index"
    label="Cases"
    :items="bench.names"
    @activate="bench.select($event)"
    @keydown="onKeydown"
    @scrolled="bench.firstRow = $event"
  >
    <CaseListRow :name="item" :row="bench.rows.get(item)" :has-problem="bench.problems.has(item)" />
  </VirtualList>
</template>
