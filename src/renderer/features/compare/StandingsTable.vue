<script setup lang="ts">
import { computed } from 'vue';
import { GRADE_LOOKS, keysOf } from '../../cases/looks';
import { asSentence, UiIconButton } from '../../kit';
import { useProjectStatus } from '../../workspace/project-status';
import { useStrategy } from '../strategy/store';
import UseButton from '../strategy/UseButton.vue';
import { type Measure, SCORE, type Standing, type Totals } from './measures';

const { standings, measures, charted, graded } = defineProps<{
  standings: Standing[];
  measures: Measure[];
  charted: Measure;
  /** How many cases have a grade. */
  graded: number;
}>();

const status = useProjectStatus();
const strategies = useStrategy();
const grades = computed(() => (graded > 0 ? keysOf(GRADE_LOOKS) : []));
const largest = computed(() =>
  Math.max(...standings.map(({ totals }) => (totals ? charted.valueOf(totals) : 0))),
);

/** The score is drawn as the grades that it is made of. */
function barsOf(totals: Totals): { kind: string; share: number }[] {
  if (charted !== SCORE) return [{ kind: 'plain', share: charted.valueOf(totals) / largest.value }];
  return grades.value.map((kind) => ({ kind, share: totals.grades[kind] / graded }));
}

function reasonAt(index: number): string {
  const { unfit = '' } = standings[index];
  const isRepeated = unfit === standings[index - 1]?.unfit;
  return isRepeated ? 'Does not fit, for the same reason.' : `Does not fit. ${asSentence(unfit)}`;
}

function summaryOf({ strategy }: Standing): string | undefined {
  return strategies.all.find(({ name }) => name === strategy)?.summary;
}
</script>

<template>
  <div class="fill scroll" tabindex="0" role="group" aria-label="Strategies, best first">
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col" colspan="2">Strategy</th>
          <th
            v-for="{ title, meaning } in measures"
            :key="title"
            scope="col"
            class="number"
            :title="meaning"
          >
            {{ title }}
          </th>
          <th
            v-for="grade in grades"
            :key="grade"
            scope="col"
            class="number"
            :title="GRADE_LOOKS[grade].meaning"
          >
            <span v-if="charted === SCORE" class="swatch" :class="grade" />{{ grade }}
          </th>
          <th scope="col" class="chart">{{ charted === SCORE ? 'Grades' : charted.title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(standing, index) in standings"
          :key="standing.strategy"
          :class="{ chosen: standing.strategy === status.strategy, muted: !standing.totals }"
        >
          <th scope="row" :title="summaryOf(standing)">{{ standing.strategy }}</th>
          <template v-if="standing.totals">
            <td>
              <div class="row actions">
                <UseButton :name="standing.strategy" />
                <UiIconButton
                  icon="settings"
                  :label="`Options of ${standing.strategy}`"
                  @click="strategies.showOptions(standing.strategy)"
                />
              </div>
            </td>
            <td
              v-for="measure in measures"
              :key="measure.title"
              class="number"
              :class="{ charted: measure === charted }"
            >
              {{ measure.format(measure.valueOf(standing.totals)) }}
            </td>
            <td v-for="grade in grades" :key="grade" class="number">
              {{ standing.totals.grades[grade] }}
            </td>
            <td class="chart">
              <div
                class="bars"
                role="img"
                :aria-label="`${charted.title}: ${charted.format(charted.valueOf(standing.totals))}`"
              >
                <template v-for="{ kind, share } in barsOf(standing.totals)" :key="kind">
                  <span v-if="share > 0" :class="kind" :style="{ width: `${100 * share}%` }" />
                </template>
              </div>
            </td>
          </template>
          <td v-else class="unfit" :colspan="measures.length + grades.length + 2">
            {{ reasonAt(index) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
table {
  width: 100%;
  white-space: nowrap;
}

thead th {
  z-index: 1;
}

.data-table tbody :is(th, td) {
  padding-block: 0;
}

tbody th {
  font-variant-numeric: normal;
  font-weight: 500;
}

.chosen {
  background: var(--surface-selected);
}

.actions {
  justify-content: flex-end;
  gap: 2px;
}

.charted {
  font-weight: 600;
}

.chart {
  width: 100%;
  min-width: 140px;
}

.data-table tbody .unfit {
  padding-block: 3px;
  font-size: 12px;
  font-variant-numeric: normal;
  white-space: normal;
}

.bars {
  display: flex;
  gap: 1px;
  height: 12px;
}

.bars span,
.swatch {
  border-radius: 2px;
}

.swatch {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 4px;
}

.plain {
  background: var(--accent-fill);
}

.exact {
  background: var(--success);
}

.clean {
  background: var(--border-strong);
}

/* Hatched, for those who cannot tell red from green. */
.poor {
  background: repeating-linear-gradient(-45deg, var(--error) 0 2px, var(--error-soft) 2px 4px);
}
</style>
