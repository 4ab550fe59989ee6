<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Range, TextEdit } from '../../../preload/api';
import DiagnosticRow from '../../cases/DiagnosticRow.vue';
import type { RepairView, ShownReport } from '../../cases/types';
import { counted, EmptyState, UiButton } from '../../kit';
import { usePlayground } from '../../subjects/playground';
import { useWhy } from '../../subjects/why';

const AT_ONCE = 25;

const { view } = defineProps<{ view: RepairView; isStale: boolean }>();
const emit = defineEmits<{ point: [range: Range]; apply: [edits: TextEdit[]] }>();
const playground = usePlayground();
const why = useWhy();

const limit = shallowRef(AT_ONCE);
const waiting = computed(() => view.reports.length - limit.value);

function explain(report: ShownReport): void {
  emit('point', report);
  why.explain({ ...playground.trial, offset: report.start });
}
</script>

<template>
  <EmptyState v-if="view.reports.length === 0" icon="check" tone="success" title="No syntax errors">
    Make a slip, and see how it is repaired.
  </EmptyState>
  <ol v-else class="fill scroll" aria-label="Diagnostics">
    <li v-for="(report, index) in view.reports.slice(0, limit)" :key="index">
      <button
        type="button"
        class="link place"
        title="Show it in the text"
        @click="emit('point', report)"
      >
        {{ report.line }}:{{ report.column }}
      </button>
      <DiagnosticRow
        :report
        :is-current="report.start === why.explainedOffset"
        @explain="explain"
      />
      <div class="fixes row">
        <UiButton
          v-if="report.edits.length > 0"
          variant="ghost"
          icon="lightbulb-autofix"
          :disabled="isStale"
          @click="emit('apply', report.edits)"
        >
          Apply
        </UiButton>
        <UiButton
          v-for="{ title, edits } in report.alternatives"
          :key="title"
          variant="ghost"
          icon="lightbulb"
          :disabled="isStale"
          @click="emit('apply', edits)"
        >
          {{ title }}
        </UiButton>
      </div>
    </li>
    <li v-if="waiting > 0">
      <button type="button" class="link fixes" @click="limit += 2 * AT_ONCE">
        Show {{ counted(waiting, 'more diagnostic') }}
      </button>
    </li>
    <li v-else-if="view.hidden > 0">
      <span class="muted fixes">And {{ counted(view.hidden, 'more diagnostic') }}.</span>
    </li>
  </ol>
</template>

<style scoped>
ol {
  padding: 8px 10px;
  list-style: none;
}

li {
  display: grid;
  grid-template-columns: 40px minmax(0, 1fr);
  align-items: start;
  margin-bottom: 4px;
}

.place {
  padding-top: 2px;
  font-variant-numeric: tabular-nums;
}

.fixes {
  grid-column: 2;
  flex-wrap: wrap;
  gap: 0 2px;
}
</style>
