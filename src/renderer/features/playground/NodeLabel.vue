<script setup lang="ts">
import { computed } from 'vue';
import { TokenChip, UiBadge } from '../../kit';
import { rangeOf, typeOf, type Outline } from './outline-rows';

const LONGEST_TEXT = 80;

const { outline, row } = defineProps<{ outline: Outline; row: number }>();

const type = computed(() => typeOf(outline, row));
const text = computed(() => {
  const { start, end } = rangeOf(outline, row);
  const whole = outline.texts[row] ?? outline.program.slice(start, end);
  return whole.slice(0, LONGEST_TEXT).replace(/\s+/g, ' ');
});
</script>

<template>
  <template v-if="type.kind === 'token'">
    <TokenChip :generic="!!type.name">{{ type.name ?? text }}</TokenChip>
    <span v-if="type.isGeneric && type.labels[0] !== type.name" class="muted truncate">
      {{ type.labels[0] }}
    </span>
  </template>
  <template v-else-if="type.kind === 'inserted'">
    <TokenChip tone="success" :generic="type.isGeneric || !!type.name">
      {{ type.name ?? type.labels[0] }}
    </TokenChip>
    <span class="muted">{{ type.isVirtual ? 'assumed' : 'by a repair' }}</span>
  </template>
  <template v-else-if="type.kind === 'skipped'">
    <TokenChip tone="error" struck :generic="!!type.name">{{ type.name ?? text }}</TokenChip>
    <span class="muted">left out</span>
  </template>
  <template v-else>
    <span class="truncate" :title="type.labels.join(' › ')">
      {{
        type.labels.length > 3
          ? [type.labels[0], '…', type.labels.at(-1)].join(' › ')
          : type.labels.join(' › ')
      }}
    </span>
    <UiBadge v-if="type.kind === 'error'" tone="warning">error node</UiBadge>
    <span class="muted mono truncate text">{{ text || '%empty' }}</span>
  </template>
</template>

<style scoped>
.text {
  flex: 1 1 0;
  margin-left: 6px;
  font-size: 11px;
}
</style>
