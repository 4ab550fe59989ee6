<script setup lang="ts">
import { CHANGE_LOOKS, keysOf } from '../../cases/looks';
import ScoreChange from '../../cases/ScoreChange.vue';
import { UiIcon } from '../../kit';
import { useBench } from '../bench/store';
import type { Proposal } from './proposals';

/** How many cases a proposal makes better, worse or different, as cells of its parent's row. */
defineProps<{ proposal: Proposal }>();
const bench = useBench();
</script>

<template>
  <span
    v-for="change in keysOf(CHANGE_LOOKS)"
    :key="change"
    class="tally row"
    :class="`tone-${proposal.changes[change] > 0 ? CHANGE_LOOKS[change].tone : 'neutral'}`"
  >
    <UiIcon :name="CHANGE_LOOKS[change].icon" /> {{ proposal.changes[change] }} {{ change }}
  </span>
  <span v-if="proposal.score !== undefined" class="score">
    <ScoreChange :from="bench.totals?.score ?? proposal.score" :to="proposal.score" />
  </span>
</template>

<style scoped>
.tally {
  flex: none;
  gap: 2px;
  color: var(--tone);
  font-variant-numeric: tabular-nums;
}

.score {
  flex: 0 0 40px;
  text-align: right;
}
</style>
