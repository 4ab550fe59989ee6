<script setup lang="ts">
import { computed, reactive, shallowRef, useTemplateRef, watch } from 'vue';
import type { QueryOutput } from '../../../preload/api';
import { pageAround, usePages } from '../../bridge/use-pages';
import { UiBadge, UiIcon, VirtualList } from '../../kit';
import type { Group, Outline } from './store';

/** A group's heading stands for its first member. */
interface Row {
  group: Group;
  position: number;
  isHeading: boolean;
}

const PAGE_SIZE = 100;
/** With more members than these, groups start closed, so that all the causes can be seen. */
const MOST_OPEN = 12;

const { outline } = defineProps<{ outline: Outline }>();
const position = defineModel<number>({ required: true });
const list = useTemplateRef('list');
const page = usePages('conflicts.rows', () => outline);
const opened = reactive(new Map<string, boolean>());
const isOnHeading = shallowRef(false);

const isOpen = ({ key }: Group): boolean => opened.get(key) ?? outline.order.length <= MOST_OPEN;
const current = computed(() => outline.groups.findLast(({ first }) => first <= position.value));

const rows = computed(() =>
  outline.groups.flatMap((group): Row[] => [
    { group, position: group.first, isHeading: true },
    ...Array.from({ length: isOpen(group) ? group.count : 0 }, (_, rank) => ({
      group,
      position: group.first + rank,
      isHeading: false,
    })),
  ]),
);

const selected = computed({
  get(): number {
    const group = current.value;
    const heading = rows.value.findIndex((row) => row.group === group);
    if (!group || !isOpen(group)) return heading;
    const rank = position.value - group.first;
    return heading + (rank === 0 && isOnHeading.value ? 0 : rank + 1);
  },
  set(index: number): void {
    isOnHeading.value = rows.value[index].isHeading;
    position.value = rows.value[index].position;
  },
});

watch(
  position,
  (wanted) => current.value && wanted > current.value.first && opened.set(current.value.key, true),
  { immediate: true },
);

function setOpen(group: Group | undefined, open: boolean): void {
  if (!group) return;
  opened.set(group.key, open);
  if (!open) position.value = group.first;
}

function memberAt(at: number): QueryOutput<'conflicts.rows'> {
  const { from, to } = pageAround(at, PAGE_SIZE);
  const indices = [...outline.order.subarray(from, to)];
  return page({ list: outline.list, indices })?.slice(at - from, at - from + 1) ?? [];
}

defineExpose({ focus: (): void => list.value?.focus() });
</script>

<template>
  <VirtualList
    ref="list"
    v-slot="{ item }"
    v-model:selected="selected"
    label="Conflicts by cause"
    :items="rows"
    @activate="$event.isHeading && setOpen($event.group, !isOpen($event.group))"
    @keydown.left="setOpen(current, false)"
    @keydown.right="setOpen(current, true)"
  >
    <template v-if="item.isHeading">
      <UiIcon
        :name="isOpen(item.group) ? 'chevron-down' : 'chevron-right'"
        :label="isOpen(item.group) ? 'open' : 'closed'"
      />
      <span
        class="truncate fill"
        :class="{ mono: outline.list === 'settled' }"
        :title="item.group.title"
      >
        {{ item.group.title }}
      </span>
      <UiBadge v-if="item.group.age" :tone="item.group.age === 'new' ? 'error' : 'neutral'">{{
        item.group.age
      }}</UiBadge>
      <UiBadge :tone="outline.list === 'settled' ? 'neutral' : 'warning'">{{
        item.group.count
      }}</UiBadge>
    </template>
    <template v-for="member in item.isHeading ? [] : memberAt(item.position)" :key="member.kind">
      <code class="truncate fill lookahead">{{ member.lookahead }}</code>
      <span class="truncate muted">{{ member.nonterminal ?? `state ${member.state}` }}</span>
    </template>
  </VirtualList>
</template>

<style scoped>
.lookahead {
  padding-left: 20px;
  color: var(--syntax-terminal);
}
</style>
