<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { TextEdit } from '../../preload/api';
import { counted } from '../kit';
import ColouredCode from './ColouredCode.vue';
import DiagnosticRow from './DiagnosticRow.vue';
import { excerptOf, type Line, type Piece } from './source-lines';
import type { RepairView, ShownReport } from './types';
import { useColours } from './use-colours';

const REPORTS_AT_ONCE = 12;
const LINES_AT_ONCE = 100;
const TAGS: Partial<Record<NonNullable<Piece['mark']>, string>> = {
  inserted: 'ins',
  deleted: 'del',
};
const HINTS: typeof TAGS = {
  inserted: 'Inserted',
  deleted: 'Deleted',
  skipped: 'Skipped',
  popped: 'Taken off the stack',
};

/**
 * A program with each repair drawn in place, and each diagnostic under its line. It draws a `view`,
 * or bare `edits`. With a listener for `explain`, each diagnostic is a button. The slot stands
 * beside each.
 */
const { program, view, edits, against, onExplain } = defineProps<{
  program: string;
  view?: RepairView;
  edits?: readonly TextEdit[];
  /** A view that stands beside this one. The diagnostics that both have are played down. */
  against?: RepairView;
  /** The start of the diagnostic that is being explained. */
  current?: number;
  onExplain?(report: ShownReport): void;
}>();

const latestColours = useColours('colours.byOffset', () => program);
const colours = computed(() =>
  latestColours.value?.program === program ? latestColours.value : undefined,
);
const keyOf = ({ start, method, message, help, code, edits, notes }: ShownReport): string =>
  JSON.stringify([start, method, message, help, code, edits, notes]);
const shared = computed(() => new Set(against?.reports.map(keyOf)));
const asked = shallowRef(0);
/** It reaches past the first difference. */
const limit = computed(() => {
  const first = view?.reports.findIndex((report) => !shared.value.has(keyOf(report))) ?? 0;
  return Math.max(0, first) + REPORTS_AT_ONCE + asked.value;
});
const unfolded = shallowRef<number[]>([]);
const reports = computed(() => view?.reports.slice(0, limit.value) ?? []);
const waiting = computed(() => (view?.reports ?? edits ?? []).length - limit.value);
const excerpt = computed(() => {
  const reach = view?.reports[limit.value]?.start ?? Infinity;
  const marks = {
    edits: edits?.slice(0, limit.value) ?? reports.value.flatMap((report) => report.edits),
    flagged: reports.value.filter((report) => !report.repaired),
    skipped: view?.skipped.filter(({ start }) => start < reach) ?? [],
    popped: view?.popped.filter(({ end }) => end < reach) ?? [],
  };
  return excerptOf(program, marks, [...unfolded.value, ...reports.value.map(lineOf)]);
});

/** A message stands under the repair, which can be a line before the token that betrayed it. */
function lineOf({ line, start, edits }: ShownReport): number {
  const between = program.slice(edits[0]?.start ?? start, start);
  return line - between.split('\n').length + 1;
}

function reportsOn({ number }: Line): ShownReport[] {
  return reports.value.filter((report) => lineOf(report) === number);
}

function unfold(first: number, count: number): void {
  const numbers = Array.from({ length: Math.min(count, LINES_AT_ONCE) }, (_, at) => first + at);
  unfolded.value = [...unfolded.value, ...numbers];
}

watch(
  () => program,
  () => {
    asked.value = 0;
    unfolded.value = [];
  },
);
</script>

<template>
  <div class="repaired-source">
    <button
      v-if="excerpt.folded > 0"
      type="button"
      class="fold"
      @click="unfold(Math.max(1, excerpt.folded - LINES_AT_ONCE + 1), excerpt.folded)"
    >
      ⋯ {{ counted(excerpt.folded, 'line') }}
    </button>
    <template v-for="line in excerpt.lines" :key="line.number">
      <span class="number" aria-hidden="true">{{ line.number }}</span>
      <code>
        <component
          :is="(mark && TAGS[mark]) ?? 'span'"
          v-for="({ text, mark, start }, index) in line.pieces"
          :key="index"
          :class="[mark, { short: text.trim().length < 3 }]"
          :title="mark && HINTS[mark]"
          ><ColouredCode :text :start :colours
        /></component>
      </code>
      <div
        v-for="(report, index) in reportsOn(line)"
        :key="index"
        class="diagnostic"
        :class="{ faint: shared.has(keyOf(report)) }"
      >
        <DiagnosticRow
          class="fill"
          :report
          :is-current="report.start === current"
          :is-faint="shared.has(keyOf(report))"
          :on-explain="onExplain"
        />
        <slot :report :index="reports.indexOf(report)" />
      </div>
      <button
        v-if="line.folded > 0"
        type="button"
        class="fold"
        @click="unfold(line.number + 1, line.folded)"
      >
        ⋯ {{ counted(line.folded, 'line') }}
      </button>
    </template>
    <button v-if="waiting > 0" type="button" class="fold" @click="asked += 2 * REPORTS_AT_ONCE">
      Show {{ counted(waiting + (view?.hidden ?? 0), view ? 'more diagnostic' : 'more edit') }}
    </button>
    <p v-else-if="view?.hidden" class="fold">
      And {{ counted(view.hidden, 'more diagnostic') }}, which “emend parse” lists.
    </p>
  </div>
</template>

<style scoped>
.repaired-source {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-content: start;
  padding: 4px 8px 4px 0;
}

.number {
  min-width: 32px;
  padding: 0 10px 0 6px;
  color: var(--syntax-comment);
  font: 11px / 18px var(--font-code);
  text-align: right;
  user-select: none;
}

code {
  line-height: 18px;
  overflow-wrap: anywhere;
  tab-size: 4;
  white-space: pre-wrap;
}

ins,
del {
  padding: 1px;
  border-radius: 3px;
}

ins {
  background: var(--success-soft);
  box-shadow: 0 0 0 1px color-mix(in srgb, var(--success) 55%, transparent) inset;
  color: var(--success);
  font-weight: 600;
  text-decoration: none;
}

del {
  background: color-mix(in srgb, var(--error) 8%, var(--error-soft));
  color: var(--error);
}

/* A line through it would make ":=" or "-" into something else. */
del.short {
  text-decoration: none;
}

.flagged {
  background: var(--error-soft);
  box-shadow: 0 1.5px 0 var(--error);
}

.skipped {
  background: var(--warning-soft);
  color: var(--warning);
}

.popped {
  text-decoration: underline dotted var(--warning);
  text-underline-offset: 3px;
}

.diagnostic {
  display: flex;
  align-items: flex-start;
  grid-column: 2;
  margin: 2px 0 3px;
}

.fold {
  grid-column: 2;
  color: var(--text-muted);
  font-size: var(--text-small);
  line-height: 18px;
  text-align: left;
}

button.fold:hover {
  color: var(--accent);
}
</style>
