<script setup lang="ts">
import { computed } from 'vue';
import { CHANGE_LOOKS, formatScore, keysOf } from '../../cases/looks';
import { useLayout } from '../../frame/layout';
import StatusItem from '../../frame/StatusItem.vue';
import { counted } from '../../kit';
import { useBaseline } from '../../workspace/baseline';
import { useBench } from './store';

const baseline = useBaseline();
const bench = useBench();
const layout = useLayout();

const summary = computed(() => {
  if (!bench.totals) return undefined;
  const { cases, statuses, score } = bench.totals;
  const waiting = (['changed', 'new', 'unreadable'] as const)
    .filter((status) => statuses[status] > 0)
    .map((status) => `${statuses[status].toLocaleString('en')} ${status}`);
  const parts = [counted(cases, 'case'), ...waiting];
  return [...parts, ...(score === undefined ? [] : [`score ${formatScore(score)}`])].join(' · ');
});
const changes = computed(() => keysOf(CHANGE_LOOKS).filter((change) => bench.changes?.[change]));
</script>

<template>
  <StatusItem
    v-if="summary"
    :icon="bench.query.error ? 'warning' : 'beaker'"
    :hint="bench.query.error ? 'Not up to date. Show the test bench' : 'Show the test bench'"
    @click="layout.show('bench', { focus: true })"
  >
    {{ summary }}
  </StatusItem>
  <StatusItem
    v-for="change in changes"
    :key="change"
    v-bind="CHANGE_LOOKS[change]"
    :hint="`Show the cases that are ${change} than with the ${baseline.name} files`"
    @click="bench.showCases({ change })"
  >
    {{ bench.changes?.[change].toLocaleString('en') }} {{ change }}
  </StatusItem>
</template>
