<script setup lang="ts">
import { computed } from 'vue';
import { useQuery } from '../../bridge/use-query';
import { asSentence, UiButton } from '../../kit';
import { TABLE_SOURCES } from '../../workspace/table-kinds';
import FixOffer from '../changes/FixOffer.vue';
import type { Reading } from './store';

/** `index` is the conflict's, and absent while an edit may have made it another's. */
const { reading, index } = defineProps<{ reading: Reading; index?: number }>();

const action = computed((): 'shift' | number | undefined =>
  reading.action.startsWith('shift') ? 'shift' : reading.tree.find((it) => it.isConflict)?.rule,
);
const proposal = useQuery(
  'fixes.reading',
  () => (index === undefined || !action.value ? undefined : { index, action: action.value }),
  { dependsOn: TABLE_SOURCES, background: true },
);
const answer = computed(() => {
  if (proposal.error) return { obstacle: asSentence(proposal.error) };
  return proposal.isRunning || proposal.isCancelled ? undefined : proposal.data;
});
</script>

<template>
  <div class="keep">
    <FixOffer v-if="answer && 'offer' in answer" :offer="answer.offer" />
    <p v-else-if="answer" class="muted">{{ answer.obstacle }}</p>
    <p v-else class="row">
      <UiButton icon="lightbulb" disabled>Keep This Reading</UiButton>
      <span v-if="proposal.isRunning" class="muted">Trying it…</span>
    </p>
  </div>
</template>

<style scoped>
.keep {
  display: grid;
  min-height: 42px;
  align-items: center;
  padding: 2px 10px 4px;
  background: var(--surface-sunken);
}

.muted {
  font-size: 12px;
}
</style>
