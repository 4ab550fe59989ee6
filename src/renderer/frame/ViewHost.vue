<script setup lang="ts">
import { computed, nextTick, onBeforeUnmount, provide, useTemplateRef, watchPostEffect } from 'vue';
import type { View } from './feature';
import { useLayout } from './layout';
import { VIEW_VISIBILITY } from './visibility';

const { view } = defineProps<{ view: View }>();
const layout = useLayout();
const root = useTemplateRef('root');
const content = useTemplateRef<{ focus?(): void }>('content');

const isVisible = computed(() => layout.isVisible(view.id));
const wasShown = computed<boolean>((before) => before || isVisible.value);
provide(VIEW_VISIBILITY, isVisible);

/**
 * A view that exposes `focus` chooses where the keyboard goes. What it wants may not be there until
 * a query is answered. Till then the view itself has the keyboard, and asks again whenever its
 * content changes, unless the writer has gone elsewhere.
 */
function passFocusOn(): void {
  if (document.activeElement === root.value) content.value?.focus?.();
  if (document.activeElement !== root.value) changes.disconnect();
}

const changes = new MutationObserver(passFocusOn);
onBeforeUnmount(() => changes.disconnect());

function takeFocus(): void {
  content.value?.focus?.();
  if (!root.value || root.value.contains(document.activeElement)) return;
  root.value.focus();
  if (content.value?.focus) changes.observe(root.value, { childList: true, subtree: true });
}

/** A button that removes itself, as that of a fix does, would leave the keyboard nowhere. */
function keepFocus({ target, relatedTarget }: FocusEvent): void {
  if (relatedTarget) return;
  setTimeout(() => {
    const isLost = !(target as Node).isConnected && document.activeElement === document.body;
    if (isLost && isVisible.value) takeFocus();
  });
}

watchPostEffect(() => {
  if (layout.focusRequest !== view.id || !root.value || !isVisible.value) return;
  layout.focusRequest = undefined;
  // A view that shows for the first time is not mounted until this flush has ended.
  void nextTick(takeFocus);
});
</script>

<template>
  <div
    v-if="wasShown"
    v-show="isVisible"
    ref="root"
    class="view pane fill"
    role="tabpanel"
    tabindex="-1"
    :aria-label="view.title"
    :data-view="view.id"
    @focusin="layout.currentId = view.id"
    @focusout="keepFocus"
  >
    <component :is="view.component" ref="content" v-bind="view.props" />
  </div>
</template>

<style scoped>
.view {
  overflow: hidden;
  outline: none;
}
</style>
