<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { FILE_ROLES } from '../../../common/snapshot';
import type { FileRole } from '../../../preload/api';
import { asSentence, UiButton, UiDialog, UiTextField } from '../../kit';
import { ROLES } from '../../workspace/roles';
import { useWorkspace } from '../../workspace/workspace';
import { isRenamingFiles } from './project-commands';

const workspace = useWorkspace();
/** What the writer has typed. */
const typed = shallowRef<Partial<Record<FileRole, string>>>({});
const fault = shallowRef<string>();

/** A file that its folder still lacks takes the grammar's name. */
const roles = computed(() => {
  const texts = workspace.folder ? workspace.saved.texts : workspace.texts;
  return FILE_ROLES.filter((role) => role !== 'manifest' && texts[role] !== undefined);
});

const oldName = (role: FileRole): string => workspace.fileNames[role].replace(/.*\//, '');
const stemOf = (name: string): string => name.trim().replace(/\.[^.]*$/, '');

/** Those named after the grammar follow it, until they are given names of their own. */
function nameOf(role: FileRole): string {
  const [old, stem] = [oldName(role), stemOf(oldName('grammar'))];
  const { grammar, [role]: own } = typed.value;
  const follows = grammar !== undefined && old.startsWith(`${stem}.`);
  return own ?? (follows ? stemOf(grammar) + old.slice(stem.length) : old);
}

async function rename(): Promise<void> {
  try {
    await workspace.renameFiles(
      Object.fromEntries(roles.value.map((role) => [role, nameOf(role).trim()])),
    );
    isRenamingFiles.value = false;
  } catch (error) {
    fault.value = (error as Error).message;
  }
}

watch(isRenamingFiles, () => (typed.value = {}));
watch(typed, () => (fault.value = undefined));
</script>

<template>
  <UiDialog v-model:open="isRenamingFiles" title="Rename the files">
    <UiTextField
      v-for="role in roles"
      :key="role"
      class="field"
      :model-value="nameOf(role)"
      :label="ROLES[role].noun"
      show-label
      @update:model-value="typed = { ...typed, [role]: $event }"
      @keydown.enter.prevent="rename"
    />
    <p v-if="fault" class="fault" role="alert">{{ asSentence(fault) }}</p>
    <p v-else-if="workspace.folder" class="muted">
      They are renamed on disk at once. Edits stay unsaved.
    </p>
    <template #actions>
      <UiButton @click="isRenamingFiles = false">Cancel</UiButton>
      <UiButton variant="primary" @click="rename">Rename</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.field :deep(.label) {
  flex: 0 0 96px;
}

.fault {
  color: var(--error);
  overflow-wrap: anywhere;
}
</style>
