<script setup lang="ts">
import { UiBadge } from '../kit';
import { GRADE_LOOKS } from './looks';
import type { Grade } from './types';

/** One of several readings of a program that stand side by side. The slot `end` is its heading's. */
defineProps<{ title: string; grade?: Grade }>();
</script>

<template>
  <section class="repair-card" :aria-label="title">
    <header class="row">
      <h3 class="section-title">{{ title }}</h3>
      <UiBadge v-if="grade" :tone="GRADE_LOOKS[grade].tone" :title="GRADE_LOOKS[grade].meaning">
        {{ grade }}
      </UiBadge>
      <slot name="end" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
.repair-card {
  display: flex;
  flex: 1 1 250px;
  flex-direction: column;
  min-width: 0;
  box-shadow:
    -1px 0 var(--border),
    0 -1px var(--border);
}

header {
  flex: none;
  min-height: 26px;
  padding: 2px 8px 0 12px;
}

h3 {
  flex: none;
}
</style>
