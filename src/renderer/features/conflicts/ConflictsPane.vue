<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { useQuery } from '../../bridge/use-query';
import { runCommand } from '../../frame/commands';
import {
  counted,
  EmptyState,
  QueryView,
  SplitPanes,
  UiButton,
  UiTabs,
  UiTextField,
  UiToolbar,
} from '../../kit';
import { useBaseline } from '../../workspace/baseline';
import { useProjectStatus } from '../../workspace/project-status';
import { isLr, TABLE_NAMES, TABLE_SOURCES } from '../../workspace/table-kinds';
import ChangeBanner from '../changes/ChangeBanner.vue';
import { useChanges } from '../changes/store';
import CauseList from './CauseList.vue';
import ConflictDetails from './ConflictDetails.vue';
import { type Outline, useConflicts } from './store';

/** So many need no filter. */
const FEW = 4;

const conflicts = useConflicts();
const status = useProjectStatus();
const baseline = useBaseline();
const changes = useChanges();
const causeList = useTemplateRef('causeList');

const groups = useQuery(
  'conflicts.groups',
  () => ({ list: conflicts.list, filter: conflicts.filter, before: baseline.version }),
  { dependsOn: [...TABLE_SOURCES, 'saved'] },
);
const counts = computed(() => groups.data?.counts ?? { conflicts: 0, settled: 0 });
const total = computed(() => (groups.data ? counts.value[groups.data.list] : 0));
const tabs = computed(() => [
  { value: 'conflicts' as const, label: 'Conflicts', count: counts.value.conflicts },
  { value: 'settled' as const, label: 'Settled by precedence', count: counts.value.settled },
]);
const tableName = computed(() => TABLE_NAMES[status.tableKind ?? 'lalr']);
/** Precedence tables have conflicts of their own sort. */
const isElsewhere = computed(
  () => counts.value.conflicts < (status.counts?.conflicts ?? 0) && !isLr(status.tableKind),
);

const order = computed(() =>
  groups.data?.list === conflicts.list ? groups.data.order : undefined,
);
const position = computed({
  get: (): number => Math.max(0, order.value?.indexOf(conflicts.index ?? -1) ?? 0),
  set: (at): void => void (conflicts.index = order.value?.[at]),
});
const blame = computed(
  () => groups.data?.groups.findLast(({ first }) => first <= position.value)?.blame,
);
/** No conflict is left, but at a price. */
const hasLosses = computed(() => changes.change?.differences.some(({ kind }) => kind === 'lost'));

const explanation = useQuery(
  'conflicts.explain',
  () =>
    order.value?.length ? { list: conflicts.list, index: order.value[position.value] } : undefined,
  { dependsOn: TABLE_SOURCES, background: true },
);

watch(
  () => groups.data,
  (data, earlier) => {
    if (data?.list !== conflicts.list) return;
    if (total.value === 0) conflicts.list = 'conflicts';
    // An edit that brings conflicts turns to them.
    if (
      earlier &&
      data.counts.conflicts > earlier.counts.conflicts &&
      data.groups[0]?.age === 'new'
    )
      conflicts.index = undefined;
  },
);

function showList(list: Outline['list']): void {
  [conflicts.list, conflicts.index] = [list, undefined];
}

defineExpose({ focus: (): void => causeList.value?.focus() });
</script>

<template>
  <QueryView v-slot="{ data }" :query="groups" label="Building the tables">
    <ChangeBanner />
    <SplitPanes v-if="total > 0" id="conflicts" label="Width of the list" :initial="310">
      <template #first>
        <UiToolbar v-if="counts.settled > 0" label="Conflicts">
          <UiTabs
            :model-value="conflicts.list"
            label="Choices"
            :options="tabs"
            @update:model-value="showList"
          />
        </UiToolbar>
        <UiToolbar v-if="total > FEW || conflicts.filter" label="Filter">
          <UiTextField
            v-model="conflicts.filter"
            class="fill"
            icon="filter"
            label="Filter conflicts"
            placeholder="Token or rule"
          />
        </UiToolbar>
        <CauseList ref="causeList" :key="data.list" v-model="position" :outline="data" />
      </template>
      <template #second>
        <EmptyState v-if="data.order.length === 0" icon="filter" title="Nothing matches the filter">
          <template #actions
            ><UiButton @click="conflicts.filter = ''">Clear the Filter</UiButton></template
          >
        </EmptyState>
        <QueryView
          v-else
          v-slot="{ data: found }"
          :query="explanation"
          label="Looking for an example"
        >
          <ConflictDetails
            v-if="found"
            :explanation="found"
            :blame
            :is-current="!explanation.isRunning && !explanation.error && !explanation.isCancelled"
          />
        </QueryView>
      </template>
    </SplitPanes>
    <EmptyState
      v-else-if="isElsewhere"
      icon="table"
      tone="warning"
      :title="`${tableName} has ${counted(status.counts?.conflicts ?? 0, 'conflict')}`"
    >
      Each is a pair of symbols with more than one relation. The matrix shows the rules behind them.
      <template #actions
        ><UiButton @click="runCommand('show.tables')">Show the Matrix</UiButton></template
      >
    </EmptyState>
    <EmptyState
      v-else-if="data.list === 'conflicts'"
      :icon="hasLosses ? 'warning' : 'check'"
      :tone="hasLosses ? 'warning' : 'success'"
      :title="hasLosses ? 'No conflicts, but programs are lost' : 'No conflicts'"
    >
      {{ tableName }} tables have one action for every token.
      <template v-if="counts.settled > 0" #actions>
        <UiButton @click="showList('settled')">
          Show {{ counted(counts.settled, 'Choice') }} Settled by Precedence
        </UiButton>
      </template>
    </EmptyState>
  </QueryView>
</template>
