<script setup lang="ts">
import { computed } from 'vue';
import { runCommand } from '../../frame/commands';
import { UiButton, UiIcon } from '../../kit';
import { useWorkspace } from '../../workspace/workspace';

const workspace = useWorkspace();
const lacksLexer = computed(
  () => workspace.doubts.lacksLexer && !workspace.models.lexer && !workspace.lexerCommand,
);
const hasRivals = computed(() => workspace.doubts.rivalLexers.length > 0);
const reason = computed(() =>
  hasRivals.value
    ? `Several lexers fit (${workspace.doubts.rivalLexers.join(', ')}) and none is chosen`
    : 'No lexer was found',
);
</script>

<template>
  <div v-if="lacksLexer" class="note row" role="note">
    <UiIcon :name="hasRivals ? 'warning' : 'info'" :tone="hasRivals ? 'warning' : 'accent'" />
    <span class="fill">{{ reason }}, so text is split into the tokens’ aliases and names.</span>
    <UiButton @click="runCommand('create.lexer')">
      {{ hasRivals ? 'Choose a Lexer…' : 'Add a Lexer…' }}
    </UiButton>
  </div>
</template>

<style scoped>
.note {
  flex: none;
  gap: 8px;
  padding: 6px 8px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-sunken);
}
</style>
