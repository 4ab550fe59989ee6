<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { useQuery } from '../../bridge/use-query';
import { asSentence, UiButton, UiDialog } from '../../kit';
import LevelList from './LevelList.vue';
import OfferPreview from './OfferPreview.vue';
import type { Level } from './ranking';
import { useChanges } from './store';

const changes = useChanges();
const written = useQuery('fixes.levels', () => ({}), { dependsOn: [] });
const edited = shallowRef<Level[]>();
const tokens = computed(() => [
  ...(written.data?.unranked ?? []),
  ...(written.data?.levels.flatMap((level) => level.tokens) ?? []),
]);

const proposal = useQuery('fixes.ranking', () => edited.value, { dependsOn: [], background: true });
const offer = computed(() => {
  const { data, error } = proposal;
  return data && !error && 'offer' in data && data.offer.lines.length > 0 ? data.offer : undefined;
});
const obstacle = computed(() => {
  const { data, error = written.error } = proposal;
  if (error) return asSentence(error);
  return data && 'obstacle' in data ? data.obstacle : undefined;
});
</script>

<template>
  <UiDialog v-model:open="changes.isRanking" title="Rank the Operators" :width="1040">
    <p class="muted">
      Drag a token onto a level, or between two to give it its own. With the keyboard, use the up
      and down arrows.
    </p>
    <div class="columns">
      <LevelList
        v-if="written.data"
        class="scroll"
        :model-value="edited ?? written.data.levels"
        :tokens
        @update:model-value="edited = $event"
      />
      <div
        class="scroll effect"
        :tabindex="offer ? 0 : undefined"
        role="group"
        aria-label="Effect"
        :aria-busy="proposal.isRunning"
      >
        <OfferPreview v-if="offer" :offer />
        <p v-else class="muted">{{ obstacle ?? 'The effect of your ranking is shown here.' }}</p>
      </div>
    </div>
    <template #actions>
      <UiButton @click="changes.isRanking = false">Cancel</UiButton>
      <UiButton
        variant="primary"
        :disabled="!offer || proposal.isRunning"
        @click="offer && changes.apply(offer)"
      >
        Apply
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.columns {
  display: grid;
  height: 60vh;
  grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr);
  gap: 18px;
}

.effect {
  padding: 2px;
}
</style>
