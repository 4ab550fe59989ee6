<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef } from 'vue';
import DiffLines from '../kit/DiffLines.vue';
import UiButton from '../kit/UiButton.vue';
import UiDialog from '../kit/UiDialog.vue';
import { counted } from '../kit/wording';
import type { WaitingQuestion } from './questions';

/** How long the keys must rest before a question that interrupts can be answered. */
const PAUSE_MS = 700;
const MOST_LINES = 300;
const TYPING_KEY = /^(.|Enter|Backspace|Delete)$/u;

const { question } = defineProps<{ question: WaitingQuestion }>();
const body = useTemplateRef('body');
const isReady = shallowRef(!question.interrupts);
let timer: ReturnType<typeof setTimeout> | undefined;

const width = computed(() => {
  if (question.diffs.length > 0) return 680;
  return question.choices.length > 3 ? 560 : undefined;
});

function waitForPause(): void {
  isReady.value = false;
  body.value?.focus();
  clearTimeout(timer);
  timer = setTimeout(() => (isReady.value = true), PAUSE_MS);
}

function onKeydown(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey } = event;
  const isAnswer = target instanceof HTMLButtonElement && (key === ' ' || key === 'Enter');
  const isTyping = TYPING_KEY.test(key) && !ctrlKey && !metaKey && !isAnswer;
  if (isReady.value && !isTyping) return;
  event.preventDefault();
  waitForPause();
}

onMounted(() => {
  if (!question.interrupts) return;
  window.addEventListener('keydown', onKeydown, { capture: true });
  waitForPause();
});
onBeforeUnmount(() => {
  window.removeEventListener('keydown', onKeydown, { capture: true });
  clearTimeout(timer);
});
</script>

<template>
  <UiDialog :title="question.title" :width open @update:open="question.answer(question.choices[0])">
    <p>{{ question.detail }}</p>
    <div
      v-if="question.diffs.length > 0"
      ref="body"
      class="diffs scroll"
      role="group"
      aria-label="The differences"
      tabindex="0"
    >
      <template v-for="{ name, lines } in question.diffs" :key="name">
        <h3 class="mono">{{ name }}</h3>
        <DiffLines :lines="lines.slice(0, MOST_LINES)" />
        <p v-if="lines.length > MOST_LINES" class="muted">
          and {{ counted(lines.length - MOST_LINES, 'more line') }}
        </p>
      </template>
    </div>
    <template #actions>
      <UiButton
        v-for="choice in question.choices"
        :key="choice"
        :disabled="!isReady"
        @click="question.answer(choice)"
      >
        {{ choice }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.diffs {
  max-height: 50vh;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
}

h3,
.diffs > p {
  padding: 3px 10px;
}

h3 {
  background: var(--surface-sunken);
  font-weight: 600;
  overflow-wrap: anywhere;
}
</style>
