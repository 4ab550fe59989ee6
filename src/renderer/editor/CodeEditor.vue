<script setup lang="ts">
import {
  onBeforeUnmount,
  onMounted,
  shallowRef,
  useTemplateRef,
  watch,
  watchPostEffect,
} from 'vue';
import type { Range } from '../../preload/api';
import { type Colouring, setColouring } from './colouring';
import { toMonacoDecoration, type Decoration } from './decorations';
import { setMarkers, type Marker } from './markers';
import { monaco } from './monaco';
import { createModel, replaceText, toMonacoRange, toOffsets, type TextModel } from './text-model';

/**
 * A Monaco editor on `v-model:text`, or on one of the workspace's models. A new `documentKey`
 * says that the text is another document, which gets an undo history of its own.
 */
const props = defineProps<{
  label: string;
  model?: TextModel;
  documentKey?: string;
  language?: string;
  readonly?: boolean;
  placeholder?: string;
  decorations?: readonly Decoration[];
  markers?: readonly Marker[];
  colouring?: Colouring;
  options?: monaco.editor.IEditorOptions;
}>();
const text = defineModel<string>('text', { default: '' });
/** `select` is the user's doing: it does not follow from `reveal` or from a new text. */
const emit = defineEmits<{ select: [range: Range] }>();

const host = useTemplateRef('host');
const editor = shallowRef<monaco.editor.IStandaloneCodeEditor>();
const model = props.model ?? createModel(text.value, props.language ?? 'plaintext');
let decorationIds: string[] = [];
let isFollowingProps = false;

onMounted(() => {
  editor.value = monaco.editor.create(host.value as HTMLElement, {
    model,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: getComputedStyle(document.body).getPropertyValue('--font-code'),
    fontSize: 12.5,
    lineHeight: 19,
    lineNumbersMinChars: 4,
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    padding: { top: 6, bottom: 6 },
    scrollBeyondLastLine: false,
    scrollbar: {
      verticalScrollbarSize: 10,
      horizontalScrollbarSize: 10,
      verticalSliderSize: 6,
      horizontalSliderSize: 6,
      useShadows: false,
    },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    renderLineHighlightOnlyWhenFocus: true,
    renderValidationDecorations: 'on',
    unusualLineTerminators: 'off',
    wordBasedSuggestions: 'off',
    acceptSuggestionOnEnter: 'smart',
    colorDecorators: false,
    'semanticHighlighting.enabled': true,
    links: false,
    dropIntoEditor: { enabled: false },
  });
  editor.value.onDidChangeCursorSelection(({ selection, source }) => {
    if (source === 'mouse' || source === 'keyboard') emit('select', toOffsets(model, selection));
  });
});

onBeforeUnmount(() => {
  model.deltaDecorations(decorationIds, []);
  editor.value?.dispose();
  if (!props.model) model.dispose();
});

if (!props.model) {
  model.onDidChangeContent(() => isFollowingProps || (text.value = model.getValue()));
  watch([text, (): unknown => props.documentKey], ([value, key], [, oldKey]) => {
    isFollowingProps = true;
    if (key !== oldKey || props.readonly) model.setValue(value);
    else replaceText(model, value);
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    isFollowingProps = false;
  });
}

watchPostEffect(() => {
  const { label, readonly, placeholder, options } = props;
  editor.value?.updateOptions({ ariaLabel: label, readOnly: readonly, placeholder, ...options });
});

// While the user types, decorations move with the text until new ones come.
watch(
  () => [props.decorations, props.markers, props.documentKey, props.readonly && text.value],
  () => {
    const decorations = (props.decorations ?? []).map((one) => toMonacoDecoration(model, one));
    decorationIds = model.deltaDecorations(decorationIds, decorations);
    if (!props.model) setMarkers(model, props.markers ?? []);
  },
  { immediate: true, flush: 'post' },
);

watch(
  () => [props.colouring, props.documentKey],
  () => setColouring(model, props.colouring),
  { immediate: true, flush: 'post' },
);

function reveal(range: Range, { select = true, focus = false } = {}): void {
  const target = toMonacoRange(model, range);
  editor.value?.layout();
  if (select) editor.value?.setSelection(target);
  editor.value?.revealRangeInCenterIfOutsideViewport(target, monaco.editor.ScrollType.Immediate);
  if (focus) editor.value?.focus();
}

defineExpose({ editor, reveal, focus: (): void => editor.value?.focus() });
</script>

<template>
  <div class="code-editor fill"><div ref="host" class="code-editor-host" /></div>
</template>

<style>
.code-editor {
  position: relative;
  height: 100%;
}

.code-editor-host {
  position: absolute;
  inset: 0;
}

.code-editor .monaco-editor {
  outline: none;
  font-family: var(--font-ui);
}

.code-editor .scrollbar > .slider {
  border-radius: 3px;
}

.monaco-editor .mark-inserted {
  border-radius: 3px;
  background: var(--success-soft);
  box-shadow: 0 1px 0 var(--success);
  color: var(--success);
}

.monaco-editor .mark-deleted {
  border-radius: 3px;
  background: var(--error-soft);
  color: var(--error);
  text-decoration: line-through;
}

.monaco-editor .mark-skipped {
  background: var(--warning-soft);
  color: var(--warning);
}

.monaco-editor .mark-highlight {
  border-radius: 3px;
  background: var(--accent-soft);
}

.monaco-editor .mark-dimmed {
  color: var(--syntax-comment);
}
</style>
