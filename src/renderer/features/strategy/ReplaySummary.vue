<script setup lang="ts">
import { useQuery } from '../../bridge/use-query';
import { CHANGE_LOOKS, formatScore, keysOf } from '../../cases/looks';
import ScoreChange from '../../cases/ScoreChange.vue';
import { counted, UiIcon } from '../../kit';
import { useLasting } from '../../kit/use-lasting';
import { useWorkspace } from '../../workspace/workspace';
import type { StrategyName } from './types';

/** The bench under a strategy, and what the unsaved edits have changed there. */
const { strategy } = defineProps<{ strategy: StrategyName }>();
const workspace = useWorkspace();
const replay = useQuery('strategy.replay', () => ({ strategy }), { background: true });
const isSlow = useLasting(() => replay.isRunning);
</script>

<template>
  <p class="row summary" role="status" aria-label="On the bench">
    <UiIcon :name="isSlow ? 'loading' : 'beaker'" tone="neutral" />
    <span v-if="workspace.cases.length === 0" class="muted">
      Add cases to the bench to see what each option does.
    </span>
    <template v-else-if="replay.data">
      <template v-if="replay.data.score !== undefined">
        <span
          >Score <b>{{ formatScore(replay.data.score) }}</b></span
        >
        <ScoreChange :from="replay.data.scoreBefore ?? replay.data.score" :to="replay.data.score" />
      </template>
      <span class="muted">
        {{ counted(replay.data.diagnostics, 'diagnostic') }},
        {{ counted(replay.data.skipped, 'token') }} skipped
      </span>
      <template v-for="change in keysOf(CHANGE_LOOKS)" :key="change">
        <span v-if="replay.data.changes[change]" class="row change" title="Against the saved files">
          <UiIcon :name="CHANGE_LOOKS[change].icon" :tone="CHANGE_LOOKS[change].tone" />
          {{ replay.data.changes[change] }} {{ change }}
        </span>
      </template>
    </template>
    <span v-else class="muted">{{ replay.isRunning ? 'Replaying…' : 'Not replayed' }}</span>
    <button v-if="isSlow" type="button" class="link" @click="replay.cancel()">Cancel</button>
  </p>
</template>

<style scoped>
.summary {
  flex: none;
  flex-wrap: wrap;
  gap: 0 8px;
  min-height: 28px;
  padding: 2px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-sunken);
  font-variant-numeric: tabular-nums;
}

.change {
  gap: 2px;
}
</style>
