<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { GrammarChoice } from '../../preload/api';
import UiButton from '../kit/UiButton.vue';
import UiDialog from '../kit/UiDialog.vue';
import UiIcon from '../kit/UiIcon.vue';
import UiTextField from '../kit/UiTextField.vue';
import { counted } from '../kit/wording';

const MOST_UNFILTERED = 10;

const { choice } = defineProps<{ choice: GrammarChoice }>();
const emit = defineEmits<{ chosen: [name: string | null] }>();

const filter = shallowRef('');
const folderName = computed(() => choice.folder.split(/[\\/]/).at(-1));
const shown = computed(() =>
  choice.grammars.filter(({ name }) => name.toLowerCase().includes(filter.value.toLowerCase())),
);

function moveFocus({ target }: KeyboardEvent, way: 'next' | 'previous'): void {
  ((target as Element)[`${way}ElementSibling`] as HTMLElement | null)?.focus();
}
</script>

<template>
  <UiDialog title="Choose a grammar" :width="560" open @update:open="emit('chosen', null)">
    <p class="muted">
      {{ folderName }} holds {{ counted(choice.grammars.length, 'grammar')
      }}{{ choice.isComplete ? '.' : ', and perhaps more: it is too big to search to the end.' }}
    </p>
    <UiTextField
      v-if="choice.grammars.length > MOST_UNFILTERED"
      v-model="filter"
      label="Filter the grammars"
      placeholder="Filter"
      @keydown.enter.prevent="shown.length > 0 && emit('chosen', shown[0].name)"
    />
    <div
      class="grammars scroll"
      @keydown.down.prevent="moveFocus($event, 'next')"
      @keydown.up.prevent="moveFocus($event, 'previous')"
    >
      <button
        v-for="{ name, lines } in shown"
        :key="name"
        type="button"
        class="grammar row"
        :title="name"
        @click="emit('chosen', name)"
      >
        <UiIcon name="type-hierarchy-sub" tone="accent" />
        <span class="fill truncate">{{ name }}</span>
        <span class="muted">{{ counted(lines, 'line') }}</span>
      </button>
      <p v-if="shown.length === 0" class="muted">No grammar has that in its path.</p>
    </div>
    <template #actions><UiButton @click="emit('chosen', null)">Cancel</UiButton></template>
  </UiDialog>
</template>

<style scoped>
.grammars {
  max-height: 50vh;
  margin: 0 -8px;
}

.grammars p {
  padding: 0 8px;
}

.grammar {
  gap: 8px;
  width: 100%;
  height: 28px;
  padding: 0 8px;
  border-radius: var(--radius);
  outline-offset: -2px;
  text-align: left;
  white-space: nowrap;
}

.grammar:hover {
  background: var(--surface-hover);
}
</style>
