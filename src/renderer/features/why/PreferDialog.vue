<script setup lang="ts">
import { computed, nextTick, onMounted, shallowRef } from 'vue';
import type { QueryInput } from '../../../preload/api';
import { useJob } from '../../bridge/use-job';
import { asSentence, ProgressBar, UiButton, UiDialog } from '../../kit';
import ChangeTally from './ChangeTally.vue';
import ProposalPreview from './ProposalPreview.vue';
import { applyProposal } from './proposals';
import SlipTally from './SlipTally.vue';

/** The edits that would give another repair, and what each would do to the bench. */
const { wish } = defineProps<{ title: string; wish: QueryInput<'why.prefer'> }>();
const emit = defineEmits<{ close: [] }>();
const job = useJob('why.prefer');

const isOpen = shallowRef(true);
const index = shallowRef(0);
const proposal = computed(() => job.data?.at(index.value));

function close(): void {
  isOpen.value = false;
  // Closing gives the keyboard back, which removing would not.
  setTimeout(() => emit('close'));
}

function apply(): void {
  if (!proposal.value) return;
  applyProposal(proposal.value);
  close();
}

onMounted(async () => {
  await job.run(wish);
  await nextTick();
  document.querySelector<HTMLElement>('dialog[open] :is(input, button)')?.focus();
});
</script>

<template>
  <UiDialog :open="isOpen" :title :width="900" @update:open="close">
    <ProgressBar
      v-if="job.isRunning"
      label="Trying edits"
      :progress="job.progress"
      @cancel="close"
    />
    <p v-else-if="job.error" role="alert">{{ asSentence(job.error) }}</p>
    <p v-else-if="!proposal" role="status">
      No small edit of the spec makes that repair win.
      <template v-if="!wish.place">
        A model can change only the token in error, the one before it and those after it; the
        mistake may lie further back.
      </template>
    </p>
    <template v-else>
      <div role="radiogroup" aria-label="Edits" @keydown.enter.prevent="apply">
        <label v-for="(one, at) in job.data" :key="at" class="proposal row">
          <input v-model="index" type="radio" name="proposal" :value="at" />
          <span class="fill">
            {{ one.title }}
            <SlipTally v-if="one.slips.count > 0" :slips="one.slips" />
          </span>
          <ChangeTally :proposal="one" />
        </label>
      </div>
      <ProposalPreview :key="index" :proposal />
    </template>
    <template v-if="!job.isRunning" #actions>
      <UiButton @click="close">{{ proposal ? 'Cancel' : 'Close' }}</UiButton>
      <UiButton v-if="proposal" variant="primary" @click="apply">Apply</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.proposal {
  gap: 10px;
  padding: 4px 8px;
  border-radius: var(--radius);
  cursor: pointer;
  overflow-wrap: anywhere;
}

.proposal:has(:checked) {
  background: var(--surface-selected);
}

input {
  margin: 0;
}
</style>
