<script setup lang="ts">
import { UiBadge, UiIcon } from '../kit';
import { CHANGE_LOOKS, GRADE_LOOKS, RATING_LOOKS, STATUS_LOOKS } from './looks';
import type { CaseRow } from './types';

/** `row` is absent until its page has come. */
defineProps<{ name: string; row?: CaseRow; hasProblem?: boolean }>();
</script>

<template>
  <UiIcon
    v-if="row?.comparison"
    :name="CHANGE_LOOKS[row.comparison.change].icon"
    :tone="CHANGE_LOOKS[row.comparison.change].tone"
    :label="`${row.comparison.change}: ${row.comparison.reason}`"
  />
  <UiIcon v-else name="blank" />
  <span class="truncate fill" :title="row?.message ? `${name}\n${row.message}` : name">
    {{ name }}
  </span>
  <UiIcon v-if="hasProblem" name="error" tone="error" label="its intended program does not parse" />
  <template v-if="row">
    <UiIcon
      v-if="row.verdict"
      :name="RATING_LOOKS[row.verdict].icon"
      :tone="RATING_LOOKS[row.verdict].tone"
      :label="`judged ${row.verdict}`"
    />
    <UiBadge
      v-if="row.status !== 'same'"
      class="status"
      :tone="STATUS_LOOKS[row.status].tone"
      :title="row.status"
    >
      {{ row.status }}
    </UiBadge>
    <span v-else class="visually-hidden">same</span>
    <span v-if="row.grade" class="grade" :class="`tone-${GRADE_LOOKS[row.grade].tone}`">
      {{ row.grade }}
    </span>
    <span v-else class="grade tone-neutral" title="Diagnostics">{{ row.diagnostics }}</span>
  </template>
</template>

<style scoped>
.grade {
  flex: none;
  min-width: 32px;
  color: var(--tone);
  font-size: var(--text-small);
  text-align: right;
}

@container (width < 1040px) {
  .status.badge {
    min-width: 0;
    width: 7px;
    height: 7px;
    padding: 0;
    overflow: hidden;
    background: var(--tone);
    font-size: 0;
  }
}
</style>
