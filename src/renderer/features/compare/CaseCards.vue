<script setup lang="ts">
import { useQuery } from '../../bridge/use-query';
import RepairCard from '../../cases/RepairCard.vue';
import RepairedSource from '../../cases/RepairedSource.vue';
import type { Standing } from './measures';
import StrategyCard from './StrategyCard.vue';

/** What was meant in one case, and what each strategy that fits makes of it. */
const { name } = defineProps<{ standings: Standing[]; name: string }>();
const meant = useQuery('compare.meant', () => ({ name }));
</script>

<template>
  <div class="fill scroll" tabindex="0" role="group" aria-label="Each strategy's repair">
    <div class="cards">
      <RepairCard v-if="meant.data" title="meant">
        <RepairedSource v-bind="meant.data" />
      </RepairCard>
      <template v-for="{ strategy, totals } in standings" :key="strategy">
        <StrategyCard v-if="totals" :strategy :name />
      </template>
    </div>
  </div>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(310px, 100%), 1fr));
}
</style>
