<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, useId, useTemplateRef, watch } from 'vue';
import type { QueryOutput } from '../../../preload/api';
import { pageAround, usePages } from '../../bridge/use-pages';
import { stepIndex } from '../../kit/step-index';

export interface CellPlace {
  row: number;
  column: number;
}

const ROW_HEIGHT = 22;
const TILE_SIZE = 32;
const CHARACTER_WIDTH = 7.25;
const CELL_PADDING = 14;
const LONGEST_LABEL = 48;
const HORIZONTAL_KEYS = new Map(
  Object.entries({ ArrowLeft: 'ArrowUp', ArrowRight: 'ArrowDown', Home: 'Home', End: 'End' }),
);

/** Draws only what is in sight, and of that only the cells that hold something. */
const { outline } = defineProps<{ outline: QueryOutput<'tables.outline'> }>();
const selected = defineModel<CellPlace>();
const id = useId();
const root = useTemplateRef('root');
const tile = usePages('tables.tile', () => outline);

const pixels = (characters: number): number =>
  Math.ceil(characters * CHARACTER_WIDTH) + CELL_PADDING;
const labelWidth = computed(() => pixels(Math.min(outline.rowWidth, LONGEST_LABEL)));
const widths = computed(() =>
  outline.columns.map(({ label, width }) =>
    pixels(Math.max(width, Math.min(label.length, LONGEST_LABEL))),
  ),
);
const sections = computed(() => {
  const totals = new Map<string, number>();
  outline.columns.forEach(({ section }, column) => {
    if (section) totals.set(section, (totals.get(section) ?? 0) + widths.value[column]);
  });
  return [...totals];
});
const headHeight = computed(() => ROW_HEIGHT * (sections.value.length > 0 ? 2 : 1));

const getScrollElement = (): HTMLElement | null => root.value;
const rowAxis = useVirtualizer(
  computed(() => ({
    getScrollElement,
    count: outline.rowCount,
    estimateSize: (): number => ROW_HEIGHT,
    paddingStart: headHeight.value,
    scrollPaddingStart: headHeight.value,
    overscan: 4,
  })),
);
const columnAxis = useVirtualizer(
  computed(() => ({
    getScrollElement,
    horizontal: true,
    count: outline.columns.length,
    estimateSize: (column: number): number => widths.value[column],
    paddingStart: labelWidth.value,
    scrollPaddingStart: labelWidth.value,
    overscan: 2,
  })),
);
watch(widths, () => columnAxis.value.measure());

const columns = computed(() =>
  columnAxis.value.getVirtualItems().map(({ index, start, size }) => ({
    index,
    start,
    label: outline.columns[index]?.label,
    style: { left: `${start}px`, width: `${size}px` },
  })),
);

const rows = computed(() =>
  rowAxis.value.getVirtualItems().map(({ index: row, start }) => {
    const down = pageAround(row, TILE_SIZE);
    const firsts = new Set(columns.value.map(({ index }) => pageAround(index, TILE_SIZE).from));
    const parts = new Map(
      [...firsts].map((first) => [
        first,
        tile({
          ...outline.view,
          rows: [down.from, down.to],
          columns: [first, first + TILE_SIZE],
        })?.[row - down.from],
      ]),
    );
    const cells = columns.value.flatMap(({ index: column, style }) => {
      const cell = parts.get(pageAround(column, TILE_SIZE).from)?.cells[column % TILE_SIZE];
      const isSelected = selected.value?.row === row && selected.value.column === column;
      return cell || isSelected ? [{ ...cell, column, style, isSelected }] : [];
    });
    return { row, start, cells, label: [...parts.values()].find((part) => part)?.label };
  }),
);
const activeId = computed(() =>
  rows.value.some(({ cells }) => cells.some(({ isSelected }) => isSelected)) ? id : undefined,
);

function selectAt(row: number, { clientX, currentTarget }: MouseEvent): void {
  const x = clientX - (currentTarget as HTMLElement).getBoundingClientRect().left;
  selected.value = { row, column: columns.value.findLast(({ start }) => start <= x)?.index ?? 0 };
}

function onKeydown(event: KeyboardEvent): void {
  if (event.altKey) return;
  const { row = 0, column = 0 } = selected.value ?? {};
  const across = event.ctrlKey || event.metaKey ? undefined : HORIZONTAL_KEYS.get(event.key);
  const page = Math.floor(((root.value?.clientHeight ?? 0) - headHeight.value) / ROW_HEIGHT);
  const next = across
    ? stepIndex(across, column, outline.columns.length)
    : stepIndex(event.key, row, outline.rowCount, page);
  if (next === undefined) return;
  event.preventDefault();
  const moved = across ? { column: next } : { row: next };
  selected.value = { row, column, ...(selected.value && moved) };
}

watch(selected, (place) => {
  if (!place) return;
  rowAxis.value.scrollToIndex(place.row);
  columnAxis.value.scrollToIndex(place.column);
});

defineExpose({ focus: (): void => root.value?.focus() });
</script>

<template>
  <div
    ref="root"
    class="grid fill scroll mono"
    role="grid"
    tabindex="0"
    :aria-label="outline.title"
    :aria-rowcount="outline.rowCount + 1"
    :aria-colcount="outline.columns.length + 1"
    :aria-activedescendant="activeId"
    :style="{ '--label-width': `${labelWidth}px`, '--line': `${ROW_HEIGHT}px` }"
    @keydown="onKeydown"
  >
    <div
      class="sheet"
      :style="{ width: `${columnAxis.getTotalSize()}px`, height: `${rowAxis.getTotalSize()}px` }"
    >
      <div class="head">
        <div v-if="sections.length > 0" class="sections" aria-hidden="true">
          <div class="label" />
          <div
            v-for="[name, width] in sections"
            :key="name"
            class="section"
            :style="{ width: `${width}px` }"
          >
            <span class="section-title">{{ name }}</span>
          </div>
        </div>
        <div class="headings" role="row" aria-rowindex="1">
          <div class="label" role="columnheader" aria-colindex="1">{{ outline.corner }}</div>
          <div
            v-for="{ index, label, style } in columns"
            :key="index"
            class="cell heading"
            :class="{ current: index === selected?.column }"
            role="columnheader"
            :aria-colindex="index + 2"
            :title="label"
            :style
          >
            {{ label }}
          </div>
        </div>
      </div>
      <div v-for="{ index, style } in columns" :key="index" class="ruling" :style />
      <div
        v-for="{ row, start, label, cells } in rows"
        :key="row"
        class="line"
        role="row"
        :aria-rowindex="row + 2"
        :style="{ top: `${start}px` }"
        @click="selectAt(row, $event)"
      >
        <div
          class="label"
          :class="{ current: row === selected?.row }"
          role="rowheader"
          aria-colindex="1"
          :title="label"
        >
          {{ label }}
        </div>
        <div
          v-for="cell in cells"
          :id="cell.isSelected ? id : undefined"
          :key="cell.column"
          class="cell"
          :class="[cell.kind, { settled: cell.isSettledByPrecedence }]"
          role="gridcell"
          :aria-colindex="cell.column + 2"
          :aria-selected="cell.isSelected"
          :style="cell.style"
        >
          {{ cell.text }}
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.grid {
  line-height: calc(var(--line) - 1px);
  user-select: none;
}

.grid[aria-activedescendant] {
  outline: none;
}

.sheet,
.headings {
  position: relative;
}

.head {
  position: sticky;
  z-index: 2;
  top: 0;
  background: var(--surface-sunken);
}

.sections,
.headings,
.line {
  height: var(--line);
  border-bottom: 1px solid var(--border);
}

.sections {
  display: flex;
}

.section {
  flex: none;
  border-right: 1px solid var(--border-strong);
  font-family: var(--font-ui);
}

.section span {
  position: sticky;
  left: var(--label-width);
  display: inline-block;
  padding: 0 6px;
}

.line,
.ruling,
.cell {
  position: absolute;
}

.line {
  width: 100%;
}

.ruling {
  top: 0;
  height: 100%;
}

.label,
.cell {
  height: 100%;
  padding: 0 6px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.ruling,
.heading,
.label {
  border-right: 1px solid var(--border);
}

.label {
  position: sticky;
  z-index: 1;
  left: 0;
  flex: none;
  width: var(--label-width);
  background: var(--surface-sunken);
}

.cell {
  top: 0;
  contain: strict;
}

.current {
  background: var(--surface-selected);
}

.shift {
  color: var(--accent);
}

.reduce {
  color: var(--success);
}

.recovery {
  color: var(--text-muted);
  font-style: italic;
}

.conflict {
  background: var(--warning-soft);
  color: var(--warning);
  box-shadow: inset -1px 0 var(--border-strong);
  font-weight: 700;
}

.settled {
  text-decoration: underline dotted;
  text-underline-offset: 3px;
}

.cell[aria-selected='true'] {
  box-shadow: inset 0 0 0 2px var(--accent);
}
</style>
