<script setup lang="ts">
import { computed } from 'vue';
import { folderLabel, formatScore } from '../../cases/looks';
import ScoreChange from '../../cases/ScoreChange.vue';
import { counted } from '../../kit';
import { useBench } from './store';

const bench = useBench();
const folders = computed(() =>
  (bench.totals?.folders ?? []).flatMap(({ score, ...others }) =>
    score === undefined ? [] : { ...others, score },
  ),
);

function toggle(folder: string): void {
  bench.setFilter({ ...bench.filter, folder: bench.filter.folder === folder ? undefined : folder });
}
</script>

<template>
  <div v-if="folders.length > 1" class="folders row" role="group" aria-label="Score by folder">
    <span class="muted">By folder</span>
    <button
      v-for="{ folder, score, graded, grades } in folders"
      :key="folder"
      type="button"
      class="folder row"
      :title="`${folderLabel(folder)}: ${grades.exact} exact, ${grades.clean} clean, ${grades.poor} poor`"
      :aria-pressed="bench.filter.folder === folder"
      @click="toggle(folder)"
    >
      <span class="truncate">{{ folderLabel(folder) }}</span>
      <b>{{ formatScore(score) }}</b>
      <ScoreChange :from="bench.folderScoresBefore.get(folder) ?? score" :to="score" />
      <span class="muted size">{{ counted(graded, 'case') }}</span>
    </button>
  </div>
</template>

<style scoped>
.folders {
  flex: none;
  flex-wrap: wrap;
  gap: 2px 6px;
  max-height: 54px;
  padding: 3px 8px 3px 12px;
  overflow-y: auto;
  border-bottom: 1px solid var(--border);
}

.folder {
  gap: 6px;
  max-width: 320px;
  height: 22px;
  padding: 0 8px;
  border-radius: var(--radius);
  box-shadow: 0 0 0 1px var(--border) inset;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.folder:hover,
.folder[aria-pressed='true'] {
  background: var(--accent-soft);
}

.folder[aria-pressed='true'] {
  box-shadow: 0 0 0 1px var(--accent) inset;
}

b {
  font-weight: 600;
}

.size {
  font-size: var(--text-small);
}
</style>
