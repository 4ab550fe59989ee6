<script setup lang="ts">
import { DiffLines } from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import ChangeHeadline from './ChangeHeadline.vue';
import DifferenceCard from './DifferenceCard.vue';
import type { Offer } from './store';

defineProps<{ offer: Offer }>();
const workspace = useWorkspace();
</script>

<template>
  <div class="preview">
    <ChangeHeadline class="verdict" role="status" :change="offer.change" />
    <p v-if="offer.caveat">{{ offer.caveat }}</p>
    <DiffLines v-if="offer.lines.length > 0" :lines="offer.lines" />
    <p v-if="offer.texts.manifest !== undefined" class="muted">
      It changes <code>tables</code> in {{ workspace.fileNames.manifest }}.
    </p>
    <DifferenceCard
      v-for="(difference, index) in offer.change.differences"
      :key="index"
      :difference
    />
    <p v-if="offer.change.verdict !== 'different'" class="muted">{{ offer.change.grounds }}</p>
  </div>
</template>

<style scoped>
.preview {
  display: flex;
  min-width: 0;
  flex-direction: column;
  gap: 8px;
}

.preview > * {
  flex: none;
}

.verdict {
  font-weight: 600;
}
</style>
