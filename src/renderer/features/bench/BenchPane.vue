<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { runCommand } from '../../frame/commands';
import { reportError } from '../../frame/notices';
import { counted, DropZone, EmptyState, QueryView, SplitPanes, UiButton } from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import { takeValidFolders } from '../valid/add-folders';
import { dropFiles, pasteCase } from './add-cases';
import BenchToolbar from './BenchToolbar.vue';
import CaseList from './CaseList.vue';
import CaseView from './CaseView.vue';
import FolderScores from './FolderScores.vue';
import ProblemBanner from './ProblemBanner.vue';
import { useBench } from './store';

const workspace = useWorkspace();
const bench = useBench();
const root = useTemplateRef('root');
const list = useTemplateRef('list');
const view = useTemplateRef('view');
const source = computed(() => workspace.casesByName.get(bench.selected ?? ''));
/** Cases can be read and edited before there are results. */
const replay = computed(() => ({ ...bench.query, data: null }));
const warning = computed(() => {
  const { size } = bench.problems;
  const verb = size === 1 ? 'does' : 'do';
  return `${counted(size, 'intended program')} ${verb} not parse, so the score cannot be trusted.`;
});

function onDrop(dataTransfer: DataTransfer): void {
  dropFiles(takeValidFolders(dataTransfer)).catch(reportError);
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const isTyping = [target as Element, document.activeElement].some((element) =>
    element?.closest('input, .monaco-editor'),
  );
  if (isTyping || !clipboardData) return;
  const { files } = clipboardData;
  (files.length > 0 ? dropFiles([...files]) : pasteCase(clipboardData.getData('text/plain'))).catch(
    reportError,
  );
}

defineExpose({
  focus: (): void => ((bench.isEditing && view.value) || list.value || root.value?.$el)?.focus(),
});
</script>

<template>
  <DropZone
    ref="root"
    class="bench pane fill"
    tabindex="-1"
    hint="Drop programs to add them as cases, or a folder of valid programs"
    @files="onDrop"
    @paste="onPaste"
  >
    <EmptyState v-if="workspace.cases.length === 0" icon="beaker" title="No cases yet">
      A case is a program with mistakes. The bench replays every case after each edit. Paste a
      program or drop files here, or let Emend make some slips for you. A folder that you drop
      counts as valid programs.
      <template #actions>
        <UiButton variant="primary" icon="sparkle" @click="runCommand('bench.generate')">
          Generate Cases…
        </UiButton>
        <UiButton icon="add" @click="runCommand('bench.new')">New Case</UiButton>
        <UiButton icon="folder-opened" @click="runCommand('bench.importFolder')">
          Import a Folder…
        </UiButton>
      </template>
    </EmptyState>
    <QueryView v-else :query="replay" label="Replaying the cases">
      <BenchToolbar />
      <!-- It would come and go with each keystroke in an intended program, and move the editor. -->
      <ProblemBanner
        v-if="bench.problems.size > 0 && !bench.isEditing"
        :text="warning"
        action="Show Problems"
        @follow="runCommand('show.problems')"
      />
      <FolderScores />
      <SplitPanes id="bench" label="Resize the list of cases" :initial="0.29">
        <template #first><CaseList ref="list" /></template>
        <template #second><CaseView v-if="source" ref="view" :source /></template>
      </SplitPanes>
    </QueryView>
  </DropZone>
</template>

<style scoped>
.bench {
  container-type: inline-size;
  outline: none;
}
</style>
