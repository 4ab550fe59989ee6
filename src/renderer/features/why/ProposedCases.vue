<script setup lang="ts">
import { shallowRef } from 'vue';
import { useQuery } from '../../bridge/use-query';
import CaseListRow from '../../cases/CaseListRow.vue';
import RepairCard from '../../cases/RepairCard.vue';
import RepairedSource from '../../cases/RepairedSource.vue';
import type { CaseRow, Version } from '../../cases/types';
import { VirtualList } from '../../kit';

/** The cases that a proposed version would change, each with its two repairs side by side. */
const { rows, version } = defineProps<{ rows: readonly CaseRow[]; version: Version }>();
const selected = shallowRef(0);
const query = useQuery('bench.detail', () => ({
  name: (rows.at(selected.value) ?? rows[0]).name,
  before: 'current' as const,
  after: version,
}));
</script>

<template>
  <div class="proposed">
    <VirtualList
      v-slot="{ item }"
      v-model:selected="selected"
      label="Cases that it changes"
      :items="rows"
    >
      <CaseListRow :name="item.name" :row="{ ...item, status: 'same' }" />
    </VirtualList>
    <div class="repairs scroll" tabindex="0" role="group" aria-label="Repairs">
      <template v-if="query.data">
        <RepairCard title="now" :grade="query.data.before?.grade">
          <RepairedSource
            :program="query.data.program"
            :view="query.data.before"
            :against="query.data.after"
          />
        </RepairCard>
        <RepairCard title="with the edit" :grade="query.data.after.grade">
          <RepairedSource
            :program="query.data.program"
            :view="query.data.after"
            :against="query.data.before"
          />
        </RepairCard>
      </template>
    </div>
  </div>
</template>

<style scoped>
.proposed {
  display: grid;
  flex: none;
  grid-template: minmax(0, 1fr) / 240px minmax(0, 1fr);
  height: 250px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.repairs {
  display: flex;
  flex-wrap: wrap;
  border-left: 1px solid var(--border);
}
</style>
