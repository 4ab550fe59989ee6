<script setup lang="ts">
import { SEVERITY_LOOKS, UiIcon } from '../kit';
import type { ShownReport } from './types';

/** A diagnostic with its help and notes. With a listener for `explain`, it is a button. */
const { onExplain } = defineProps<{
  report: ShownReport;
  isCurrent?: boolean;
  isFaint?: boolean;
  onExplain?(report: ShownReport): void;
}>();
</script>

<template>
  <component
    :is="onExplain ? 'button' : 'div'"
    class="diagnostic-row"
    :class="[`tone-${SEVERITY_LOOKS[report.severity].tone}`, { faint: isFaint }]"
    :type="onExplain && 'button'"
    :aria-current="isCurrent || undefined"
    @click="onExplain?.(report)"
  >
    <UiIcon
      :name="SEVERITY_LOOKS[report.severity].icon"
      :tone="isFaint ? 'neutral' : SEVERITY_LOOKS[report.severity].tone"
      :label="report.severity"
    />
    <span class="fill">
      <span v-if="onExplain" class="link">Why?</span>
      <b v-if="report.ownCode">{{ report.ownCode }}&nbsp;</b>
      {{ report.message }}
      <span class="muted method">
        {{ report.method }}{{ report.confidence === 'unsure' ? ' · unsure' : '' }}
      </span>
      <span v-if="report.help" class="muted note">help: {{ report.help }}</span>
      <span v-for="(note, index) in report.notes" :key="index" class="muted note">
        {{ note.message }}
      </span>
    </span>
  </component>
</template>

<style scoped>
.diagnostic-row {
  display: flex;
  align-items: flex-start;
  gap: 6px;
  padding: 2px 8px 2px 6px;
  border-left: 2px solid var(--tone);
  border-radius: 0 var(--radius) var(--radius) 0;
  background: var(--surface-sunken);
  overflow-wrap: anywhere;
  text-align: left;
}

.faint {
  border-color: var(--border);
  background: none;
  color: var(--text-muted);
}

.faint .note {
  display: none;
}

button.diagnostic-row:hover {
  background: var(--surface-hover);
}

.diagnostic-row[aria-current] {
  background: var(--surface-selected);
}

.icon {
  margin-top: 2px;
}

b {
  font-weight: 600;
}

.method {
  margin-left: 4px;
  font-size: var(--text-small);
  white-space: nowrap;
}

.note {
  display: block;
}

.link {
  float: right;
  margin-left: 8px;
}
</style>
