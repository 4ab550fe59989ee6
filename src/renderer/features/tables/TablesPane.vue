<script setup lang="ts">
import { computed, reactive, shallowRef, useTemplateRef, watch } from 'vue';
import type { QueryInput } from '../../../preload/api';
import { runQuery } from '../../bridge/run-query';
import { useQuery } from '../../bridge/use-query';
import { reportError } from '../../frame/notices';
import {
  EmptyState,
  QueryView,
  UiButton,
  UiIconButton,
  UiSelect,
  UiTabs,
  UiTextField,
  UiToolbar,
} from '../../kit';
import ExportMenu from '../../workspace/ExportMenu.vue';
import { useProjectStatus } from '../../workspace/project-status';
import { TABLE_NAMES, TABLE_SOURCES, type TableKind } from '../../workspace/table-kinds';
import { useWorkspace } from '../../workspace/workspace';
import CellDetails from './CellDetails.vue';
import { tableExports } from './table-exports';
import VirtualGrid, { type CellPlace } from './VirtualGrid.vue';

type View = QueryInput<'tables.outline'>;

const KINDS = Object.entries(TABLE_NAMES).map(([value, label]) => ({
  value: value as TableKind,
  label,
}));
const SHEETS: { value: View['sheet']; label: string }[] = [
  { value: 'table', label: 'Parse table' },
  { value: 'sets', label: 'FIRST and FOLLOW' },
];
const NO_FILTER = { rows: '', columns: '', onlyConflicts: false };

const status = useProjectStatus();
const workspace = useWorkspace();
const grid = useTemplateRef('grid');
const view = reactive<View>({ sheet: 'table', filter: { ...NO_FILTER } });
const selected = shallowRef<CellPlace>();
const outline = useQuery('tables.outline', () => view, { dependsOn: TABLE_SOURCES });

/** Choosing one only shows it. */
const kind = computed({
  get: (): TableKind => view.kind ?? status.tableKind ?? 'lalr',
  set: (value): void => void (view.kind = value === status.tableKind ? undefined : value),
});

function useKind(): void {
  runQuery('fixes.tables', kind.value).then(workspace.setTexts).catch(reportError);
}

function clearFilter(): void {
  view.filter = { ...NO_FILTER };
}

watch([(): unknown => view.sheet, (): unknown => outline.data?.corner], clearFilter);
watch(
  () => status.tableKind,
  () => (view.kind = undefined),
);
watch([view, kind], () => (selected.value = undefined));

defineExpose({ focus: (): void => grid.value?.focus() });
</script>

<template>
  <UiToolbar label="Tables">
    <UiSelect v-model="kind" label="Table kind" :options="KINDS" />
    <UiButton
      v-if="view.kind"
      title="Write lr.type in the grammar, or name a kind that Bison lacks in the manifest"
      @click="useKind"
    >
      Use for the Project
    </UiButton>
    <UiTabs v-model="view.sheet" label="Sheet" :options="SHEETS" />
    <UiTextField
      v-model="view.filter.rows"
      class="filter"
      icon="filter"
      label="Filter rows"
      placeholder="Rows"
    />
    <UiTextField
      v-model="view.filter.columns"
      class="filter"
      icon="filter"
      label="Filter columns"
      placeholder="Columns"
    />
    <UiIconButton
      v-if="outline.data?.hasConflicts || view.filter.onlyConflicts"
      icon="git-compare"
      label="Only rows and columns with conflicts"
      :pressed="view.filter.onlyConflicts"
      @click="view.filter.onlyConflicts = !view.filter.onlyConflicts"
    />
    <template #end><ExportMenu :groups="tableExports(view, kind)" /></template>
  </UiToolbar>
  <QueryView v-slot="{ data }" :query="outline" label="Building the tables">
    <EmptyState
      v-if="data.rowCount === 0 || data.columns.length === 0"
      icon="filter"
      title="Nothing matches the filter"
    >
      Give the numbers of states, or pieces of names, with spaces between them.
      <template #actions><UiButton @click="clearFilter">Clear the Filter</UiButton></template>
    </EmptyState>
    <template v-else>
      <VirtualGrid
        ref="grid"
        :key="JSON.stringify([data.title, data.view])"
        v-model="selected"
        :outline="data"
      />
      <CellDetails :view="data.view" :place="selected" />
    </template>
  </QueryView>
</template>

<style scoped>
.filter {
  width: 130px;
}
</style>
