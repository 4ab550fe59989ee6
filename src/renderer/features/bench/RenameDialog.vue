<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { runQuery } from '../../bridge/run-query';
import { useQuery } from '../../bridge/use-query';
import { asSentence, UiButton, UiDialog, UiTextField } from '../../kit';
import { renameCase } from './change-cases';
import { renaming } from './commands';

const name = shallowRef('');
const change = computed(() => {
  const to = name.value.trim();
  return renaming.value === undefined || to === '' ? undefined : { from: renaming.value, to };
});
const fault = useQuery('cases.nameFault', () => change.value, { dependsOn: ['cases'] });

async function rename(): Promise<void> {
  const wanted = change.value;
  // What is shown may be a keystroke behind.
  if (!wanted || (await runQuery('cases.nameFault', wanted))) return;
  renameCase(wanted.from, wanted.to);
  renaming.value = undefined;
}

watch(renaming, (old) => (name.value = old ?? ''));
</script>

<template>
  <UiDialog
    :open="renaming !== undefined"
    title="Rename the case"
    @update:open="renaming = undefined"
  >
    <UiTextField v-model="name" label="Name" @keydown.enter.prevent="rename" />
    <p v-if="fault.data" class="fault" role="alert">{{ asSentence(fault.data) }}</p>
    <template #actions>
      <UiButton @click="renaming = undefined">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!change || !!fault.data" @click="rename"
        >Rename</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.fault {
  color: var(--error);
  overflow-wrap: anywhere;
}
</style>
