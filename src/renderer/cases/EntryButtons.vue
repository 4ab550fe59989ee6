<script setup lang="ts">
import { computed } from 'vue';
import { UiButton, UiIconButton } from '../kit';
import { ENTRY_LOOKS, type EntryWish, useEntries } from '../subjects/entries';

/** Opens the dialog for each kind of entry that can be made for a diagnostic. */
const { subject, isRepaired } = defineProps<{
  subject: EntryWish['subject'];
  isRepaired: boolean;
  hasLabels?: boolean;
}>();
const emit = defineEmits<{ open: [] }>();
const kinds = computed((): EntryWish['kind'][] => (isRepaired ? ['error', 'mistake'] : ['error']));

function open(kind: EntryWish['kind']): void {
  useEntries().wish = { subject, kind };
  emit('open');
}
</script>

<template>
  <template v-for="kind in kinds" :key="kind">
    <UiButton v-if="hasLabels" variant="ghost" :icon="ENTRY_LOOKS[kind].icon" @click="open(kind)">
      {{ ENTRY_LOOKS[kind].title }}…
    </UiButton>
    <UiIconButton
      v-else
      :icon="ENTRY_LOOKS[kind].icon"
      :label="`${ENTRY_LOOKS[kind].title}…`"
      @click="open(kind)"
    />
  </template>
</template>
