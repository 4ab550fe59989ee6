<script setup lang="ts">
import type { QueryOutput } from '../../../preload/api';
import { counted } from '../../kit';

/** What a proposal does to mistakes that the bench does not hold. */
defineProps<{ slips: QueryOutput<'why.prefer'>[number]['slips'] }>();
</script>

<template>
  <span
    class="slips"
    :class="slips.worse > slips.better ? 'tone-error' : 'tone-neutral'"
    title="Emend makes these mistakes in your cases’ programs, to see what the bench would miss"
  >
    On {{ counted(slips.count, 'generated slip') }}: {{ slips.better }} better,
    {{ slips.worse }} worse
  </span>
</template>

<style scoped>
.slips {
  display: block;
  color: var(--tone);
  font-size: var(--text-small);
}
</style>
