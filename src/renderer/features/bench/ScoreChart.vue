<script setup lang="ts">
import { computed } from 'vue';
import { formatScore } from '../../cases/looks';
import type { ScorePoint } from './score-history';

const [WIDTH, HEIGHT, MARGIN] = [96, 24, 4];
/** A change of less than this many points does not fill the chart's height. */
const LEAST_RANGE = 5;

const { points } = defineProps<{ points: readonly ScorePoint[] }>();

const dots = computed(() => {
  const scores = points.map(({ score }) => score);
  const [low, high] = [Math.min(...scores), Math.max(...scores)];
  const range = Math.max(high - low, LEAST_RANGE);
  return scores.map((score, index) => ({
    x:
      WIDTH -
      MARGIN -
      ((WIDTH - 2 * MARGIN) * (scores.length - 1 - index)) / (scores.length - 1 || 1),
    y: HEIGHT / 2 - ((HEIGHT - 2 * MARGIN) * (score - (low + high) / 2)) / range,
  }));
});
const path = computed(
  () => `M${MARGIN},${dots.value[0].y}${dots.value.map(({ x, y }) => `L${x},${y}`).join('')}`,
);
const label = computed(
  () => `The score over your edits: ${points.map(({ score }) => formatScore(score)).join(', ')}`,
);
</script>

<template>
  <svg
    :width="WIDTH"
    :height="HEIGHT"
    :viewBox="`0 0 ${WIDTH} ${HEIGHT}`"
    preserveAspectRatio="none"
    role="img"
    :aria-label="label"
  >
    <title>{{ label }}</title>
    <path :d="path" />
    <circle :cx="dots.at(-1)?.x" :cy="dots.at(-1)?.y" r="2.5" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

path {
  fill: none;
  stroke: var(--accent);
  stroke-linejoin: round;
  stroke-width: 1.5;
}

circle {
  fill: var(--accent);
}
</style>
