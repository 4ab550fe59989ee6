<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { request } from '../../bridge/request';
import { asSentence, UiButton, UiDialog, UiTextField } from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import { commandFault, isEditingCommand } from './store';

const workspace = useWorkspace();
const line = shallowRef('');
const folder = shallowRef('');
const refusal = shallowRef<string>();

const isCurrent = computed(() => line.value.trim() === workspace.lexerCommand);
const fault = computed(() => refusal.value ?? (isCurrent.value ? commandFault() : undefined));

/** The dialog stays, with what was typed, if the work fails or the user declines it. */
async function attempt(work: () => Promise<unknown>): Promise<void> {
  try {
    if ((await work()) !== false) isEditingCommand.value = false;
  } catch (error) {
    refusal.value = (error as Error).message;
  }
}

const use = (): Promise<void> => attempt(() => request('proposeLexerCommand', line.value.trim()));
const forget = (): Promise<void> => attempt(() => request('forgetLexerCommand', {}));

watch(isEditingCommand, async (isOpen) => {
  if (!isOpen) return;
  line.value = workspace.lexerCommand ?? '';
  refusal.value = undefined;
  folder.value = await request('lexerCommandFolder', {});
});
watch(line, () => (refusal.value = undefined));
</script>

<template>
  <UiDialog v-model:open="isEditingCommand" title="Lexer command" :width="540">
    <p>
      Take the tokens from your own program. It reads a text from standard input, and prints
      <span class="mono">KIND START END</span> for each token: Bison’s number for it, and its
      offsets in bytes.
    </p>
    <UiTextField
      v-model="line"
      label="Command"
      placeholder="./build/print-tokens"
      show-label
      mono
      @keydown.enter.prevent="use"
    />
    <p v-if="fault" class="fault" role="alert">{{ asSentence(fault) }}</p>
    <p class="muted">
      It runs in <span class="mono">{{ folder }}</span>, without a shell<template
        v-if="workspace.models.lexer"
        >, and takes the place of {{ workspace.fileNames.lexer }}</template
      >. It is kept in your settings, not in the project.
    </p>
    <template #actions>
      <UiButton v-if="workspace.lexerCommand !== undefined" class="forget" @click="forget">
        Forget
      </UiButton>
      <UiButton @click="isEditingCommand = false">Cancel</UiButton>
      <UiButton variant="primary" :disabled="line.trim() === ''" @click="use">
        {{ isCurrent ? 'Run Again' : 'Use…' }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}

.fault {
  color: var(--error);
}

.forget {
  margin-right: auto;
}
</style>
