<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Range } from '../../../preload/api';
import { UiIcon, VirtualList } from '../../kit';
import { usePlayground } from '../../subjects/playground';
import NodeLabel from './NodeLabel.vue';
import { hasChildren, parentOf, rangeOf, rowAround, unfoldedRows } from './outline-rows';
import type { Outline } from './outline-rows';

const INDENT = 12;
/** Deep rows shift left together, so that a long list's nesting stays in sight. */
const LEVELS_IN_SIGHT = 14;
const ROWS_IN_SIGHT = 40;

const { outline } = defineProps<{ outline: Outline }>();
const emit = defineEmits<{ point: [range: Range] }>();
const playground = usePlayground();

const folded = shallowRef<ReadonlySet<number>>(new Set());
const chosen = shallowRef(-1);
const first = shallowRef(0);
const rows = computed(() => unfoldedRows(outline, folded.value));
const leftmost = computed(() => {
  const depths = rows.value
    .slice(first.value, first.value + ROWS_IN_SIGHT)
    .map((row) => outline.depths[row]);
  return Math.max(0, Math.min(...depths) - (Math.min(...depths) % LEVELS_IN_SIGHT));
});

function choose(row: number): void {
  if (row < 0) return;
  chosen.value = row;
  emit('point', rangeOf(outline, row));
}

function toggle(row: number): void {
  const next = new Set(folded.value);
  if (!next.delete(row) && hasChildren(outline, row)) next.add(row);
  folded.value = next;
}

function onKeydown({ key }: KeyboardEvent): void {
  const row = chosen.value;
  const isOpen = hasChildren(outline, row) && !folded.value.has(row);
  if (key === 'ArrowLeft' && !isOpen) choose(parentOf(outline, row));
  else if (key === 'ArrowRight' && isOpen) choose(row + 1);
  else if (key === 'ArrowLeft' || key === 'ArrowRight') toggle(row);
}

watch(
  () => outline,
  () => (folded.value = new Set()),
);
watch(
  [(): Range | undefined => playground.cursor, (): Outline => outline],
  ([cursor]) => {
    chosen.value = cursor ? rowAround(outline, cursor) : -1;
    const open = new Set(folded.value);
    for (let row = chosen.value; open.size > 0 && (row = parentOf(outline, row)) >= 0;)
      open.delete(row);
    folded.value = open;
  },
  { immediate: true },
);
</script>

<template>
  <VirtualList
    v-slot="{ item }"
    label="Tree"
    :items="rows"
    :row-height="22"
    :selected="rows.indexOf(chosen)"
    @update:selected="choose(rows[$event])"
    @keydown="onKeydown"
    @scrolled="first = $event"
  >
    <UiIcon
      :name="
        hasChildren(outline, item) ? (folded.has(item) ? 'chevron-right' : 'chevron-down') : 'blank'
      "
      :label="folded.has(item) ? 'folded' : undefined"
      :style="{
        marginLeft: `min(60%, ${Math.max(0, outline.depths[item] - leftmost) * INDENT}px)`,
      }"
      tone="neutral"
      @click="toggle(item)"
    />
    <NodeLabel :outline :row="item" />
  </VirtualList>
</template>
