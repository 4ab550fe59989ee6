<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch, watchPostEffect } from 'vue';
import type { FileRole } from '../../../preload/api';
import CodeEditor from '../../editor/CodeEditor.vue';
import { useIsVisible } from '../../frame/visibility';
import { useWorkspace } from '../../workspace/workspace';
import { followJumps } from './bookmarks';
import { currentEditor } from './current-editor';
import { useViewStates } from './view-states';

const suggest = { showInlineDetails: true, fitWidthToDetails: true };
const OPTIONS: Partial<Record<FileRole, object>> = {
  // Nearly all that is typed in a manifest stands in quotes.
  manifest: { suggest, quickSuggestions: { other: true, strings: true } },
  // A catalogue is prose, in any script.
  messages: { suggest, wordWrap: 'on', unicodeHighlight: { ambiguousCharacters: false } },
};

const { file } = defineProps<{ file: FileRole }>();
const workspace = useWorkspace();
const viewStates = useViewStates();
const isVisible = useIsVisible();
const code = useTemplateRef('code');
const editor = computed(() => code.value?.editor);

watch(editor, (created) => {
  if (!created) return;
  viewStates.follow(file, created);
  followJumps(file, created);
  const track = (): void => {
    if (created.hasTextFocus())
      currentEditor.value = { editor: created, position: created.getPosition() };
  };
  created.onDidFocusEditorText(track);
  created.onDidChangeCursorPosition(track);
  created.onDidDispose(
    () => currentEditor.value?.editor === created && (currentEditor.value = undefined),
  );
  track();
});

watchPostEffect(() => {
  const request = workspace.revealRequest;
  if (request?.file !== file || !editor.value || !isVisible.value) return;
  workspace.revealRequest = undefined;
  // A view that was hidden can take the keyboard only once this flush has ended.
  void nextTick(() => code.value?.reveal(request.range, { focus: request.focus }));
});

defineExpose({ focus: (): void => code.value?.focus() });
</script>

<template>
  <CodeEditor
    ref="code"
    :model="workspace.models[file]"
    :label="workspace.fileNames[file]"
    :options="OPTIONS[file]"
  />
</template>
