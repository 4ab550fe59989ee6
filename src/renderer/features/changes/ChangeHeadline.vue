<script setup lang="ts">
import { computed } from 'vue';
import { UiIcon } from '../../kit';
import { gravest, lookOf } from './looks';
import type { Change } from './store';

/** One line on a change. With `hasExample`, it ends in the example that matters most. */
const { change, hasExample } = defineProps<{ change: Change; hasExample?: boolean }>();

const LONGEST_EXAMPLE = 60;

const look = computed(() => lookOf(change));
const example = computed(() => {
  const difference = hasExample ? gravest(change) : undefined;
  const text = difference?.example.replace(/\s+/g, ' ').trim();
  return text && text.length <= LONGEST_EXAMPLE ? text : undefined;
});
</script>

<template>
  <span class="headline">
    <UiIcon :name="look.icon" :tone="look.tone" />
    <span>
      {{ change.headline }}{{ example ? ': ' : '' }}<code v-if="example">{{ example }}</code>
      <span v-if="change.isPartial" class="muted"> (looking for more…)</span>
      <slot />
    </span>
  </span>
</template>

<style scoped>
.headline {
  display: flex;
  min-width: 0;
  align-items: flex-start;
  gap: 6px;
  line-height: 18px;
}

.headline > :first-child {
  margin-top: 1px;
}
</style>
