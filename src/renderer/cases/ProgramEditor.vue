<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Range, TextEdit } from '../../preload/api';
import CodeEditor from '../editor/CodeEditor.vue';
import { editModel } from '../editor/text-model';
import { decorationsOf, markersOf } from './editor-marks';
import type { IntendedProblem, RepairView } from './types';
import { useColours } from './use-colours';

const OPTIONS = {
  // The editor must not mend the slip that is being typed.
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  autoSurround: 'never',
  folding: false,
  lineNumbersMinChars: 3,
  occurrencesHighlight: 'off',
  selectionHighlight: false,
} as const;

/** An editor for a program of the writer's language: repairs are drawn, and offered as quick fixes. */
const { parsed, highlight, problem } = defineProps<{
  label: string;
  documentKey?: string;
  placeholder?: string;
  /** A view, and the text that it is of, which may be a keystroke behind. */
  parsed?: { program: string; view: RepairView };
  highlight?: Range;
  /** For a program that should have no error. */
  problem?: IntendedProblem;
}>();
const text = defineModel<string>('text', { required: true });
defineEmits<{ select: [range: Range] }>();

const editor = useTemplateRef('editor');
const colouring = useColours('colours.byLine', () => text.value);
const view = computed<RepairView | undefined>((last) =>
  parsed && parsed.program !== text.value ? last : parsed?.view,
);
const markers = computed(() => [
  ...(view.value ? markersOf(view.value) : []),
  ...(problem ? [problem] : []),
]);
const decorations = computed(() => [
  ...(view.value ? decorationsOf(view.value) : []),
  ...(highlight
    ? [{ start: highlight.start, end: highlight.end, className: 'mark-highlight' }]
    : []),
]);

function edit(edits: readonly TextEdit[]): void {
  const model = editor.value?.editor?.getModel();
  if (model) editModel(model, edits);
}

defineExpose({
  edit,
  focus: (): void => editor.value?.focus(),
  reveal: (range: Range): void =>
    editor.value?.reveal(range, { select: !editor.value.editor?.hasTextFocus() }),
});
</script>

<template>
  <CodeEditor
    ref="editor"
    v-model:text="text"
    :label
    :document-key
    :placeholder
    :markers
    :decorations
    :colouring
    :options="OPTIONS"
    @select="$emit('select', $event)"
  />
</template>
