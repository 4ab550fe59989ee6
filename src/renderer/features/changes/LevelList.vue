<script setup lang="ts">
import { computed, nextTick, onMounted, shallowRef, useTemplateRef } from 'vue';
import { TokenChip, UiIcon, UiSelect } from '../../kit';
import { type Level, moved, slotOfLevel, stepped, unrankedSlot } from './ranking';

const ASSOCIATIVITIES = (['left', 'right', 'nonassoc', 'precedence'] as const).map((value) => ({
  value,
  label: `%${value}`,
}));

/** `tokens` are all that may be ranked. */
const { tokens } = defineProps<{ tokens: readonly string[] }>();
const levels = defineModel<Level[]>({ required: true });
const list = useTemplateRef('list');
const dragged = shallowRef<readonly string[]>();
const target = shallowRef<number>();

/** The last has the tokens without a level. */
const rows = computed((): Partial<Level>[] => [
  ...levels.value,
  { tokens: tokens.filter((token) => !levels.value.some((it) => it.tokens.includes(token))) },
]);

function pickUp(event: DragEvent, picked: readonly string[] = []): void {
  event.dataTransfer?.setData('text/plain', picked.join(' '));
  dragged.value = picked;
}

function dropZone(slot: number): Record<string, (event: DragEvent) => void> {
  return {
    dragover(event): void {
      if (!dragged.value) return;
      event.preventDefault();
      target.value = slot;
    },
    dragleave: () => (target.value = undefined),
    drop(event): void {
      event.preventDefault();
      if (dragged.value) levels.value = moved(levels.value, dragged.value, slot);
      letGo();
    },
  };
}

function letGo(): void {
  dragged.value = target.value = undefined;
}

async function step(token: string, by: 1 | -1): Promise<void> {
  levels.value = stepped(levels.value, token, by);
  await nextTick();
  const chips = list.value?.querySelectorAll<HTMLElement>('[data-token]') ?? [];
  [...chips].find((chip) => chip.dataset.token === token)?.focus();
}

onMounted(() => list.value?.querySelector<HTMLElement>('[data-token]')?.focus());

function associate(index: number, associativity: Level['associativity']): void {
  levels.value = levels.value.with(index, { ...levels.value[index], associativity });
}
</script>

<template>
  <div ref="list" class="levels" @dragend="letGo">
    <p class="section-title">Binds loosest</p>
    <template v-for="(row, index) in rows" :key="index">
      <div class="gap" :class="{ target: target === 2 * index }" v-on="dropZone(2 * index)">
        <p v-if="slotOfLevel(index) === unrankedSlot(levels)" class="section-title">
          Binds tightest
        </p>
      </div>
      <div
        class="level row"
        :class="{ target: target === slotOfLevel(index), unranked: !row.associativity }"
        role="group"
        :aria-label="row.associativity ? `Level ${index + 1}` : 'Without precedence'"
        v-on="dropZone(slotOfLevel(index))"
      >
        <template v-if="row.associativity">
          <span
            class="grip"
            draggable="true"
            title="Drag the whole level"
            @dragstart="pickUp($event, row.tokens)"
          >
            <UiIcon name="gripper" tone="neutral" />
          </span>
          <UiSelect
            class="kind mono"
            :model-value="row.associativity"
            :label="`Associativity of level ${index + 1}`"
            :options="ASSOCIATIVITIES"
            @update:model-value="associate(index, $event)"
          />
        </template>
        <span v-else class="muted kind">No precedence</span>
        <span class="tokens fill">
          <span
            v-for="token in row.tokens"
            :key="token"
            class="token"
            role="button"
            tabindex="0"
            draggable="true"
            :data-token="token"
            aria-keyshortcuts="ArrowUp ArrowDown"
            @dragstart="pickUp($event, [token])"
            @keydown.up.prevent="step(token, -1)"
            @keydown.down.prevent="step(token, 1)"
          >
            <TokenChip>{{ token }}</TokenChip>
          </span>
        </span>
      </div>
    </template>
  </div>
</template>

<style scoped>
.level {
  min-height: 32px;
  padding: 3px 6px 3px 2px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

.unranked {
  padding-left: 10px;
  border-style: dashed;
  background: none;
}

.gap {
  min-height: 12px;
  border-radius: var(--radius);
}

.gap p {
  padding-block: 10px 12px;
  pointer-events: none;
}

.target {
  outline: 1px solid var(--accent);
  outline-offset: -1px;
  background: var(--accent-soft);
}

.kind {
  flex: none;
}

.tokens {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}

.grip,
.token {
  display: inline-flex;
  border-radius: var(--radius);
  cursor: grab;
}
</style>
