<script setup lang="ts">
import StatusItem from '../../frame/StatusItem.vue';
import { useWorkspace } from '../../workspace/workspace';
import { commandFault, isEditingCommand } from './store';

const workspace = useWorkspace();
</script>

<template>
  <StatusItem
    v-if="workspace.lexerCommand !== undefined"
    :icon="commandFault() ? 'error' : 'terminal'"
    :tone="commandFault() ? 'error' : undefined"
    :hint="`Tokens come from ${workspace.lexerCommand}. Change or forget the command`"
    @click="isEditingCommand = true"
  >
    {{ commandFault() ? 'Lexer command fails' : 'Lexer command' }}
  </StatusItem>
</template>
