<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import type { ValidFolder } from '../../../preload/api';
import { useQuery } from '../../bridge/use-query';
import { runCommand } from '../../frame/commands';
import { notify, reportError } from '../../frame/notices';
import { asSentence, counted, DropZone, EmptyState, QueryView, SplitPanes } from '../../kit';
import { type MenuEntry, UiButton, UiIcon, UiIconButton, UiMenu, UiToolbar } from '../../kit';
import { VirtualList } from '../../kit';
import { removeFolder, takeValidFolders } from './add-folders';
import FailureDetails from './FailureDetails.vue';
import MendOffer from './MendOffer.vue';
import { JUDGED_FILES, useValid } from './store';

const valid = useValid();
const list = useTemplateRef('list');
const position = shallowRef(0);
/** By position, so that when a program comes to parse the next one takes its place. */
const selected = computed(() => Math.min(position.value, valid.failures.length - 1));
const advice = useQuery('valid.advice', () => (valid.failures.length > 0 ? {} : undefined), {
  dependsOn: JUDGED_FILES,
  background: true,
});
// The failures also change when a program does, on disk.
watch(
  () => JSON.stringify(valid.failures),
  () => advice.data && advice.rerun(),
);

const removals = computed(() => {
  const removal = (name: string, folder: ValidFolder): MenuEntry => ({
    label: `Remove ${name}`,
    icon: 'close',
    run: () => removeFolder(folder).catch(reportError),
  });
  return [
    valid.globs.map((glob) => removal(glob, { glob })),
    valid.outsideFolders.map((outside) => removal(outside, { outside })),
  ];
});
const sources = computed(() => [...valid.globs, ...valid.outsideFolders]);

function onDrop(dropped: DataTransfer): void {
  if (takeValidFolders(dropped).length > 0) notify('Drop the folder that holds the programs.');
}

defineExpose({ focus: (): void => list.value?.focus() });
</script>

<template>
  <DropZone class="pane fill" hint="Drop a folder of valid programs" @files="onDrop">
    <EmptyState v-if="!valid.hasPrograms" icon="verified" title="No valid programs yet">
      Programs that the real parser accepts show whether Emend reads your grammar and lexer rightly.
      Drop a folder of them here.
      <template #actions>
        <UiButton variant="primary" icon="folder-opened" @click="runCommand('valid.addFolder')">
          Add a Folder…
        </UiButton>
      </template>
    </EmptyState>
    <template v-else>
      <UiToolbar label="Valid programs">
        <b v-if="valid.query.data">{{ valid.query.data.tally }}</b>
        <UiMenu :groups="removals">
          <UiButton variant="ghost" class="muted" title="Where the valid programs are">
            <span class="truncate source">
              {{ sources.length === 1 ? sources[0] : counted(sources.length, 'place') }}
            </span>
            <UiIcon name="chevron-down" />
          </UiButton>
        </UiMenu>
        <template #end>
          <UiButton variant="ghost" icon="add" @click="runCommand('valid.addFolder')">
            Add a Folder…
          </UiButton>
          <UiIconButton
            icon="refresh"
            label="Read the programs again"
            @click="valid.query.rerun()"
          />
        </template>
      </UiToolbar>
      <QueryView v-slot="{ data }" :query="valid.query" label="Parsing the valid programs">
        <p v-if="data.faults.length > 0" class="fault row" :title="data.faults.join('\n')">
          <UiIcon name="warning" tone="warning" />
          <span class="truncate">{{ asSentence(data.faults[0]) }}</span>
          <span v-if="data.faults.length > 1" class="muted more">
            and {{ counted(data.faults.length - 1, 'more fault') }}
          </span>
        </p>
        <EmptyState v-if="data.programs === 0" icon="search" title="No programs were found" />
        <EmptyState
          v-else-if="data.failures.length === 0"
          icon="verified"
          tone="success"
          title="Every valid program parses"
        >
          They are parsed again after each edit.
        </EmptyState>
        <SplitPanes v-else id="valid" label="Resize the list of programs" :initial="0.32">
          <template #first>
            <VirtualList
              ref="list"
              v-slot="{ item }"
              label="Valid programs that do not parse"
              :items="data.failures"
              :selected
              @update:selected="position = $event"
            >
              <UiIcon name="error" tone="error" />
              <span class="truncate fill name" :title="item.name">
                <bdi>{{ item.name }}</bdi>
              </span>
              <span class="muted">{{ item.line }}:{{ item.column }}</span>
            </VirtualList>
          </template>
          <template #second>
            <div class="pane">
              <MendOffer :advice />
              <FailureDetails
                :failure="data.failures[selected]"
                :suspects="advice.data?.suspects.get(data.failures[selected].path)"
              />
            </div>
          </template>
        </SplitPanes>
      </QueryView>
    </template>
  </DropZone>
</template>

<style scoped>
b {
  margin-left: 2px;
  font-weight: 600;
}

.source {
  max-width: 260px;
}

.fault {
  flex: none;
  padding: 5px 10px;
  border-bottom: 1px solid var(--border);
  background: var(--warning-soft);
}

.more {
  flex: none;
}

/* A long path loses its start, which tells least. */
.name {
  direction: rtl;
  text-align: left;
}
</style>
