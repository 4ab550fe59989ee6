<script setup lang="ts">
import { DiffLines } from '../../kit';
import type { Proposal } from './proposals';
import ProposedCases from './ProposedCases.vue';

/** A proposal's edit, and the cases that it changes. */
defineProps<{ proposal: Proposal }>();
</script>

<template>
  <DiffLines
    v-if="proposal.diff.length > 0"
    class="lines scroll"
    tabindex="0"
    role="group"
    aria-label="The edit"
    :lines="proposal.diff"
  />
  <ProposedCases
    v-if="proposal.rows.length > 0"
    :rows="proposal.rows"
    :version="proposal.version"
  />
  <p v-else class="muted">It changes no case of the bench.</p>
</template>

<style scoped>
.lines {
  flex: none;
  max-height: 110px;
  border-radius: var(--radius);
}
</style>
