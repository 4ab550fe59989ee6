<script setup lang="ts">
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { QueryInput } from '../../../preload/api';
import { useQuery } from '../../bridge/use-query';
import DiagnosticRow from '../../cases/DiagnosticRow.vue';
import { asSentence, counted, ProgressBar, UiButton, UiDialog, UiSelect } from '../../kit';
import { UiTextField } from '../../kit';
import { useLasting } from '../../kit/use-lasting';
import { ENTRY_LOOKS, type EntryWish } from '../../subjects/entries';
import ChangeTally from '../why/ChangeTally.vue';
import ProposalPreview from '../why/ProposalPreview.vue';
import { applyProposal } from '../why/proposals';

const PARAMETERS = '{found} {previous} {next} {expected} {original}';

/** The form for one entry of the catalogue, with what it would do as it is typed. */
const { wish } = defineProps<{ wish: EntryWish }>();
const emit = defineEmits<{ close: [] }>();
const form = useTemplateRef('form');

const isOpen = shallowRef(true);
const isApplying = shallowRef(false);
const match = shallowRef('place');
const words = ref<QueryInput<'messages.propose'>['words']>();
const draft = useQuery('messages.draft', () => ({ ...wish, match: 'place' }));
const preview = useQuery(
  'messages.propose',
  () => words.value && { wish: { ...wish, match: match.value }, words: { ...words.value } },
);
const isSlow = useLasting(() => preview.isRunning);
const matches = computed(
  () => draft.data?.matches.map(([value, label]) => ({ value, label })) ?? [],
);
const fault = computed(() => draft.error ?? preview.error);
const hasEdit = computed(() => !fault.value && !!preview.data?.diff.length);

function close(): void {
  isOpen.value = false;
  // Closing gives the keyboard back, which removing would not.
  setTimeout(() => emit('close'));
}

watch(
  () => draft.data,
  async (data) => {
    if (!data || words.value) return;
    words.value = { ...data.words };
    await nextTick();
    form.value?.querySelector('input')?.select();
  },
);

// Enter may come before the preview of the last key.
watch(
  () => isApplying.value && !preview.isRunning,
  (isReady) => {
    if (!isReady) return;
    isApplying.value = false;
    if (!isOpen.value || !hasEdit.value || !preview.data) return;
    applyProposal(preview.data);
    close();
  },
  { flush: 'post' },
);
</script>

<template>
  <UiDialog :open="isOpen" :title="ENTRY_LOOKS[wish.kind].title" :width="900" @update:open="close">
    <ProgressBar v-if="!words && !fault" label="Making an example" @cancel="close" />
    <div v-if="words" ref="form" class="form" @keydown.enter.prevent="isApplying = true">
      <UiTextField
        v-model="words.message"
        class="wide"
        label="Message"
        show-label
        placeholder="Emend’s own"
      />
      <UiTextField v-model="words.help" label="Help" show-label placeholder="How to mend it" />
      <UiTextField v-model="words.code" label="Code" show-label placeholder="E101" />
      <UiSelect
        v-if="matches.length > 0"
        v-model="match"
        label="Applies"
        show-label
        :options="matches"
      />
      <p v-else class="muted existing">An entry applies here already, and this changes it.</p>
      <p class="muted parameters">
        Parameters: <code>{{ PARAMETERS }}</code>
      </p>
    </div>
    <div :class="{ preview: words }">
      <p v-if="fault" class="fault" role="alert">{{ asSentence(fault) }}</p>
      <template v-else-if="preview.data">
        <DiagnosticRow
          v-if="preview.data.report"
          role="group"
          aria-label="How it reads here"
          :report="preview.data.report"
        />
        <div class="effect row">
          <span class="fill">It applies in {{ counted(preview.data.cases, 'case') }}.</span>
          <ChangeTally :proposal="preview.data" />
        </div>
        <ProposalPreview :proposal="preview.data" />
      </template>
    </div>
    <template v-if="words || fault" #actions>
      <ProgressBar
        v-if="isSlow"
        class="fill"
        label="Replaying the cases"
        :progress="preview.progress"
        @cancel="close"
      />
      <UiButton v-else @click="close">{{ words ? 'Cancel' : 'Close' }}</UiButton>
      <UiButton v-if="words" variant="primary" :disabled="!hasEdit" @click="isApplying = true">
        Apply
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.form {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  gap: 6px 16px;
}

.wide {
  grid-column: span 2;
}

.form > :nth-child(-n + 2) :deep(.label),
.form > :nth-child(4) :deep(.label) {
  flex: 0 0 56px;
}

.parameters,
.parameters code {
  font-size: var(--text-small);
}

/* Of one height, or the form would move under the hands as its preview changes. */
.preview {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 10px;
  height: min(440px, 88vh - 210px);
}

.preview :deep(.proposed) {
  flex: 1 1 0;
  min-height: 120px;
}

.fault {
  color: var(--error);
}

.effect {
  gap: 10px;
}
</style>
