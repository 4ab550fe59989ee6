<script setup lang="ts">
import type { ShownReport } from '../../cases/types';

const CONFIDENCES = {
  sure: 'sure of this repair',
  likely: 'this repair is the likely one',
  unsure: 'unsure of this repair',
};

/** What a diagnostic says beside its message, as terms of a description list. */
defineProps<{ report: ShownReport }>();
</script>

<template>
  <template v-if="report.help">
    <dt class="section-title">Help</dt>
    <dd>{{ report.help }}</dd>
  </template>
  <template v-if="report.ownCode || report.confidence">
    <dt class="section-title">Code</dt>
    <dd>
      <code>{{ report.code }}</code>
      <span v-if="report.confidence" class="muted"> · {{ CONFIDENCES[report.confidence] }}</span>
    </dd>
  </template>
</template>
