<script setup lang="ts">
import { computed } from 'vue';
import { FILE_ROLES } from '../../common/snapshot';
import { UiIconButton } from '../kit';
import { ROLES } from '../workspace/roles';
import { useWorkspace } from '../workspace/workspace';
import { commands, runCommand } from './commands';
import type { Feature, View } from './feature';
import { useLayout } from './layout';
import { formatShortcut } from './shortcuts';
import SidebarRow from './SidebarRow.vue';
import SidebarSection from './SidebarSection.vue';

defineProps<{ sections: NonNullable<Feature['sidebarSections']> }>();
const workspace = useWorkspace();
const layout = useLayout();

/** Each file with the views that go with it, then the editors' other views. */
const editors = computed(() => {
  const views = layout.views.filter(
    (view) => view.group.startsWith('editor') && layout.isAvailable(view),
  );
  const hostOf = (view: View): View | undefined =>
    views.find(({ id }) => view.companionOf?.includes(id));
  return views
    .filter((view) => !hostOf(view))
    .sort((a, b) => Number(b.id in ROLES) - Number(a.id in ROLES))
    .flatMap((host) => [
      { view: host, isNested: false },
      ...views.filter((view) => hostOf(view) === host).map((view) => ({ view, isNested: true })),
    ]);
});
const missing = computed(() =>
  FILE_ROLES.filter((role) => {
    const command = commands.get(`create.${role}`);
    return !workspace.models[role] && command && (command.isEnabled?.() ?? true);
  }),
);
const hasUnsavedCases = computed(
  () =>
    workspace.cases.length !== workspace.saved.cases.size ||
    workspace.cases.some(({ name }) => workspace.isCaseDirty(name)),
);
</script>

<template>
  <nav class="sidebar pane" aria-label="Project" data-part>
    <div class="heading row">
      <h2 class="section-title truncate fill" :title="workspace.folder ?? 'Not saved yet'">
        {{ workspace.name }}
      </h2>
      <div class="buttons">
        <UiIconButton icon="edit" label="Rename Files" @click="runCommand('project.rename')" />
        <UiIconButton
          icon="save"
          :label="`Save (${formatShortcut('Mod+S')})`"
          @click="runCommand('project.save')"
        />
        <UiIconButton
          icon="search"
          :label="`Commands (${formatShortcut('Mod+Shift+P')})`"
          @click="runCommand('palette')"
        />
      </div>
    </div>
    <div class="pane fill scroll">
      <SidebarRow
        v-for="{ view, isNested } in editors"
        :key="view.id"
        :is-nested
        :icon="view.icon"
        :badge="view.badge?.()"
        :is-dirty="view.isDirty?.()"
        :aria-current="layout.frontOf('editor') === view"
        @click="layout.show(view.id, { focus: true })"
      >
        {{ view.title }}
      </SidebarRow>
      <SidebarRow
        icon="beaker"
        :badge="{ text: workspace.cases.length }"
        :is-dirty="hasUnsavedCases"
        @click="layout.show('bench', { focus: true })"
      >
        cases
      </SidebarRow>
      <SidebarRow
        v-for="role in missing"
        :key="role"
        class="muted"
        icon="add"
        @click="runCommand(`create.${role}`)"
      >
        {{ ROLES[role].noun }}
      </SidebarRow>
      <SidebarSection v-for="{ title, component } in sections" :key="title" :title>
        <component :is="component" />
      </SidebarSection>
    </div>
  </nav>
</template>

<style scoped>
.sidebar {
  background: var(--surface-sunken);
}

.heading {
  flex: none;
  height: var(--bar-height);
  padding: 0 4px 0 12px;
}

.buttons {
  display: flex;
}
</style>
