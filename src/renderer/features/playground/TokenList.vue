<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Range } from '../../../preload/api';
import { VirtualList } from '../../kit';
import { usePlayground } from '../../subjects/playground';
import NodeLabel from './NodeLabel.vue';
import { leafRows, rangeOf, type Outline } from './outline-rows';

const { outline } = defineProps<{ outline: Outline }>();
const emit = defineEmits<{ point: [range: Range] }>();
const playground = usePlayground();

const rows = computed(() => leafRows(outline));
const selected = shallowRef(-1);

function select(index: number): void {
  selected.value = index;
  emit('point', rangeOf(outline, rows.value[index]));
}

watch(
  [(): Range | undefined => playground.cursor, rows],
  ([cursor]) => {
    const isBefore = (row: number): boolean => !!cursor && outline.starts[row] <= cursor.start;
    selected.value = rows.value.findLastIndex(isBefore);
  },
  { immediate: true },
);
</script>

<template>
  <VirtualList
    v-slot="{ item, index }"
    label="Tokens"
    :items="rows"
    :selected
    @update:selected="select"
  >
    <span class="muted number">{{ index + 1 }}</span>
    <NodeLabel :outline :row="item" />
  </VirtualList>
</template>

<style scoped>
.number {
  min-width: 28px;
  font-size: var(--text-small);
  text-align: right;
}
</style>
