<script setup lang="ts">
import { computed } from 'vue';
import { CHANGE_LOOKS, formatScore, GRADE_LOOKS, keysOf } from '../../cases/looks';
import ScoreChange from '../../cases/ScoreChange.vue';
import { runCommand } from '../../frame/commands';
import { UiButton, UiIcon, UiMenu, UiToolbar } from '../../kit';
import { useBaseline } from '../../workspace/baseline';
import { useWorkspace } from '../../workspace/workspace';
import { menuOf } from './commands';
import ScoreChart from './ScoreChart.vue';
import { useBench } from './store';
import TallyButton from './TallyButton.vue';

const baseline = useBaseline();
const bench = useBench();
const workspace = useWorkspace();

const comparedWith = computed(() => {
  if (bench.changes) return `since ${baseline.name}`;
  return `${baseline.pinned || workspace.folder ? 'No parser' : 'Nothing saved'} to compare with`;
});
const baselines = computed(() => [menuOf('bench.unpin', 'bench.pin'), menuOf('bench.restoreBest')]);
const additions = computed(() => [
  menuOf('bench.new', 'bench.importFiles', 'bench.importFolder', 'bench.generate'),
  menuOf('bench.deleteListed'),
]);

function toggle(key: 'grade' | 'change', value: string): void {
  const { text, folder } = bench.filter;
  bench.setFilter(bench.filter[key] === value ? { folder } : { text, folder, [key]: value });
}
</script>

<template>
  <UiToolbar label="Test bench">
    <template v-if="bench.totals?.score !== undefined">
      <p class="row score" title="An exact repair counts 100, a clean one 50, a poor one 0">
        <span class="muted optional">Score</span>
        <b>{{ formatScore(bench.totals.score) }}</b>
        <ScoreChange :from="bench.scoreBefore ?? bench.totals.score" :to="bench.totals.score" />
      </p>
      <ScoreChart v-if="bench.history.length > 0" class="chart" :points="bench.history" />
      <div class="tallies" role="group" aria-label="Grades">
        <TallyButton
          v-for="grade in keysOf(GRADE_LOOKS)"
          :key="grade"
          :count="bench.totals.grades[grade]"
          :name="grade"
          :tone="GRADE_LOOKS[grade].tone"
          :title="GRADE_LOOKS[grade].meaning"
          :pressed="bench.filter.grade === grade"
          @click="toggle('grade', grade)"
        />
      </div>
    </template>
    <p
      v-else-if="bench.totals"
      class="muted score"
      title="Edit a case to say what its author meant"
    >
      No score without intended programs
    </p>
    <div v-if="bench.totals" class="tallies changes" role="group" aria-label="Changes">
      <template v-if="bench.changes">
        <TallyButton
          v-for="change in keysOf(CHANGE_LOOKS)"
          :key="change"
          v-bind="CHANGE_LOOKS[change]"
          :count="bench.changes[change]"
          :name="change"
          :pressed="bench.filter.change === change"
          @click="toggle('change', change)"
        />
      </template>
      <UiMenu :groups="baselines">
        <UiButton variant="ghost" class="muted" title="What your edits are compared with">
          {{ comparedWith }}
          <UiIcon name="chevron-down" />
        </UiButton>
      </UiMenu>
    </div>
    <template #end>
      <UiButton
        v-if="bench.hasUnaccepted"
        icon="check-all"
        variant="ghost"
        title="Accept the diagnostics of every case, listed or not"
        @click="runCommand('bench.acceptAll')"
      >
        Accept All
      </UiButton>
      <UiButton
        icon="wand"
        variant="ghost"
        aria-label="Tune"
        title="Learn better repairs from the cases"
        @click="runCommand('tune.open')"
      >
        <span class="optional">Tune</span>
      </UiButton>
      <UiMenu :groups="additions">
        <UiButton icon="add" variant="ghost" aria-label="Cases" title="Add or delete cases">
          <span class="optional">Cases</span>
        </UiButton>
      </UiMenu>
    </template>
  </UiToolbar>
</template>

<style scoped>
.score {
  padding-left: 4px;
  font-variant-numeric: tabular-nums;
}

.score b {
  font-size: 14px;
  font-weight: 600;
}

.tallies {
  display: flex;
  align-items: center;
  gap: 2px;
}

.changes {
  padding-left: 6px;
  border-left: 1px solid var(--border);
}

@container (width < 1040px) {
  .optional {
    display: none;
  }

  .chart {
    width: 56px;
  }
}

@container (width < 900px) {
  .chart {
    display: none;
  }
}
</style>
