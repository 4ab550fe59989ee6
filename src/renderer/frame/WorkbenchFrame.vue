<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { SplitPanes } from '../kit';
import { useProjectStatus } from '../workspace/project-status';
import { useWorkspace } from '../workspace/workspace';
import type { Feature } from './feature';
import { registerHistoryCommands } from './history-commands';
import { useLayout } from './layout';
import { registerLayoutCommands } from './layout-commands';
import ProjectSidebar from './ProjectSidebar.vue';
import StatusBar from './StatusBar.vue';
import TabArea from './TabArea.vue';

const workspace = useWorkspace();
const layout = useLayout();
// First, so that after an edit the engine finds the problems before it does anything else.
useProjectStatus();

const features = Object.values(
  import.meta.glob<() => Feature>('../features/*/index.ts', { eager: true, import: 'default' }),
).map((create) => create());

function collect<Part extends { order: number }>(
  pick: (feature: Feature) => Part[] | undefined,
): Part[] {
  return features.flatMap((feature) => pick(feature) ?? []).sort((a, b) => a.order - b.order);
}

const sections = collect((feature) => feature.sidebarSections);
const statusItems = collect((feature) => feature.statusItems);
const overlays = features.flatMap((feature) => feature.overlays ?? []);
layout.views = collect((feature) => feature.views);
registerLayoutCommands();
registerHistoryCommands();
for (const feature of features) feature.setup?.();
layout.focusRequest ??= layout.frontOf('editor')?.id;

const isPanelBelow = computed(() => layout.arrangement.panelPosition === 'bottom');
const hidden = computed(() => {
  const { maximized } = layout.arrangement;
  return maximized === null ? undefined : maximized === 'panel' ? 'first' : 'second';
});

watchEffect(() => (document.title = `${workspace.isDirty ? '● ' : ''}${workspace.name} – Emend`));
</script>

<template>
  <div class="pane" @dragover.prevent @drop.prevent>
    <main class="pane fill">
      <h1 class="visually-hidden">{{ workspace.name }}</h1>
      <SplitPanes
        id="panel"
        label="Resize the panel"
        :direction="isPanelBelow ? 'column' : 'row'"
        :initial="0.46"
        :hide="hidden"
      >
        <template #first>
          <SplitPanes
            id="sidebar"
            label="Resize the sidebar"
            :initial="176"
            :hide="layout.arrangement.isSidebarOpen ? undefined : 'first'"
          >
            <template #first><ProjectSidebar :sections /></template>
            <template #second><TabArea area="editor" /></template>
          </SplitPanes>
        </template>
        <template #second><TabArea area="panel" /></template>
      </SplitPanes>
    </main>
    <StatusBar :items="statusItems" />
    <component :is="overlay" v-for="(overlay, index) in overlays" :key="index" />
  </div>
</template>
