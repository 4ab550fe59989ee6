<script setup lang="ts">
import { useQuery } from '../../bridge/use-query';
import RepairCard from '../../cases/RepairCard.vue';
import RepairedSource from '../../cases/RepairedSource.vue';
import { asSentence } from '../../kit';
import { useWhy } from '../../subjects/why';
import type { StrategyName } from '../strategy/types';
import UseButton from '../strategy/UseButton.vue';

const { strategy, name } = defineProps<{ strategy: StrategyName; name: string }>();
const why = useWhy();
const repair = useQuery('compare.repair', () => ({ strategy, name }), { background: true });
</script>

<template>
  <RepairCard :title="strategy" :grade="repair.data?.view.grade">
    <template #end>
      <span class="fill muted">{{
        repair.data?.view.reports.length === 0 ? 'no diagnostics' : ''
      }}</span>
      <UseButton :name="strategy" />
    </template>
    <RepairedSource
      v-if="repair.data"
      v-bind="repair.data"
      :current="
        why.subject?.strategy === strategy && why.subject.caseName === name
          ? why.explainedOffset
          : undefined
      "
      @explain="why.explain({ caseName: name, strategy, offset: $event.start })"
    />
    <p v-else-if="repair.error" class="muted">{{ asSentence(repair.error) }}</p>
  </RepairCard>
</template>

<style scoped>
p {
  padding: 2px 12px 8px;
}
</style>
