<script setup lang="ts">
import { computed } from 'vue';
import { useQuery } from '../../bridge/use-query';
import { runCommand } from '../../frame/commands';
import { UiButton } from '../../kit';
import { TABLE_SOURCES } from '../../workspace/table-kinds';
import FixOffer from '../changes/FixOffer.vue';
import type { Explanation } from './store';

const { explanation, isCurrent } = defineProps<{ explanation: Explanation; isCurrent: boolean }>();

const query = useQuery(
  'fixes.others',
  () => (isCurrent ? { index: explanation.index, cure: explanation.remedy?.tables } : undefined),
  { dependsOn: TABLE_SOURCES, background: true },
);
const offers = computed(() =>
  query.isRunning || query.isCancelled || query.error ? [] : query.data,
);
</script>

<template>
  <section class="fixes" aria-label="Fixes">
    <p v-if="explanation.cause === 'operators'">
      <UiButton icon="list-ordered" @click="runCommand('fix.rank')">Rank the Operators…</UiButton>
    </p>
    <FixOffer v-for="offer in offers" :key="offer.title" :offer />
  </section>
</template>

<style scoped>
.fixes {
  display: flex;
  flex-direction: column;
  gap: 6px;
}
</style>
