<script setup lang="ts">
import { formatScore } from './looks';

defineProps<{ from: number; to: number }>();
</script>

<template>
  <span v-if="from !== to" class="change" :class="to > from ? 'tone-success' : 'tone-error'">
    {{ to > from ? '+' : '−' }}{{ formatScore(Math.abs(to - from)) }}
  </span>
</template>

<style scoped>
.change {
  color: var(--tone);
  font-variant-numeric: tabular-nums;
}
</style>
