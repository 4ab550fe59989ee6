<script setup lang="ts">
import { runCommand } from '../../frame/commands';
import StatusItem from '../../frame/StatusItem.vue';
import { useWorkspace } from '../../workspace/workspace';

const workspace = useWorkspace();
</script>

<template>
  <StatusItem
    v-if="workspace.isMissing"
    icon="warning"
    tone="warning"
    :hint="`${workspace.fileNames.grammar} is no longer in ${workspace.folder}`"
    @click="runCommand('project.save')"
  >
    Moved or deleted
  </StatusItem>
  <StatusItem
    v-else-if="workspace.isDirty"
    icon="circle-filled"
    tone="accent"
    hint="Save the project"
    @click="runCommand('project.save')"
  >
    Unsaved changes
  </StatusItem>
  <StatusItem
    v-else-if="workspace.folder"
    icon="check"
    :hint="`Show ${workspace.folder}`"
    @click="runCommand('project.showFolder')"
  >
    Saved
  </StatusItem>
  <StatusItem
    v-else
    icon="copy"
    hint="Save this project in a folder"
    @click="runCommand('project.save')"
  >
    Scratch copy
  </StatusItem>
</template>
