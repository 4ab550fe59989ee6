<script setup lang="ts">
import { computed } from 'vue';
import { useQuery } from '../../bridge/use-query';
import { useLayout } from '../../frame/layout';
import { UiIcon, VirtualList } from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import { KINDS } from './kinds';

const OUTLINED = ['grammar', 'lexer', 'spec', 'messages'] as const;

const layout = useLayout();
const workspace = useWorkspace();
const file = computed(() => OUTLINED.find((role) => role === layout.frontOf('editor')?.id));
const outline = useQuery('navigation.outline', () => file.value && { file: file.value }, {
  dependsOn: OUTLINED,
});
</script>

<template>
  <VirtualList
    v-if="outline.data?.entries.length"
    :key="outline.data.file"
    v-slot="{ item }"
    class="outline"
    label="Outline"
    :items="outline.data.entries"
    :row-height="22"
    @activate="workspace.reveal(outline.data.file, $event)"
  >
    <UiIcon
      :name="KINDS[item.kind].icon"
      :style="{ marginLeft: `${10 * item.depth}px` }"
      tone="neutral"
      :label="item.kind"
    />
    <span class="truncate" :title="item.name">{{ item.name }}</span>
  </VirtualList>
  <p v-else-if="!outline.isRunning" class="muted hint">Nothing to list for this tab.</p>
</template>

<style scoped>
.outline {
  color: var(--text-muted);
  font-size: 12px;
}

.outline :deep([role='option']) {
  padding-left: 12px;
}

.hint {
  padding: 0 12px;
}
</style>
