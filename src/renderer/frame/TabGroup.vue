<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { EmptyState, UiButton, UiIconButton } from '../kit';
import { stepAcross } from '../kit/step-index';
import { runCommand } from './commands';
import type { GroupId } from './feature';
import HistoryButtons from './HistoryButtons.vue';
import { useLayout } from './layout';
import ViewHost from './ViewHost.vue';
import ViewTab from './ViewTab.vue';

const LABELS: Record<GroupId, string> = {
  editor: 'Editors',
  'editor-side': 'Editors at the side',
  panel: 'Panes',
  'panel-side': 'Panes at the side',
};
const DRAG_TYPE = 'application/x-emend-view';

const { group } = defineProps<{ group: GroupId }>();
const layout = useLayout();
const strip = useTemplateRef('strip');
const tabs = computed(() => layout.tabsOf(group));
const front = computed(() => layout.frontOf(group));

function onKeydown(event: KeyboardEvent, index: number): void {
  const next = stepAcross(event.key, index, tabs.value.length);
  if (next !== undefined) {
    layout.show(tabs.value[next].id);
    (strip.value?.children[next] as HTMLElement).focus();
  } else if (event.key === 'Delete') layout.close(tabs.value[index].id);
}

function onDrop({ dataTransfer }: DragEvent): void {
  const id = dataTransfer?.getData(DRAG_TYPE);
  if (id) layout.move(id, group);
}

watch(
  front,
  () =>
    strip.value
      ?.querySelector('[aria-selected=true]')
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <section class="pane" :aria-label="LABELS[group]" data-part @drop="onDrop">
    <div class="bar">
      <div
        ref="strip"
        class="strip fill"
        role="tablist"
        :aria-label="LABELS[group]"
        @wheel.passive="strip?.scrollBy($event.deltaY, 0)"
      >
        <ViewTab
          v-for="(view, index) in tabs"
          :key="view.id"
          :view
          :is-front="view === front"
          :is-compact="group === 'panel'"
          @keydown="onKeydown($event, index)"
          @dragstart="$event.dataTransfer?.setData(DRAG_TYPE, view.id)"
        />
      </div>
      <div class="controls">
        <HistoryButtons v-if="group === 'editor'" />
        <UiIconButton
          v-if="front && group !== 'panel' && (tabs.length > 1 || group !== 'editor')"
          icon="split-horizontal"
          :label="`Move ${front.title} to the other side`"
          @click="layout.moveAcross(front.id)"
        />
        <slot />
      </div>
    </div>
    <ViewHost v-for="view in layout.openViewsIn(group)" :key="view.id" :view />
    <EmptyState v-if="!front && !group.endsWith('side')" icon="files" title="Nothing is open here">
      <template #actions>
        <UiButton @click="runCommand('palette.views')">Go to File or Pane…</UiButton>
      </template>
    </EmptyState>
  </section>
</template>

<style scoped>
.bar {
  display: flex;
  flex: none;
  height: var(--bar-height);
  background: var(--surface-sunken);
  box-shadow: inset 0 -1px var(--border);
}

.strip {
  display: flex;
  overflow-x: auto;
  scrollbar-width: none;
}

.controls {
  display: flex;
  align-items: center;
  padding: 0 4px;
}
</style>
