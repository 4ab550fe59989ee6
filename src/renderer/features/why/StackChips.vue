<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { TokenChip } from '../../kit';
import { useStates } from '../../subjects/states';
import type { ShownTrace } from '../../subjects/why';

/** The top of a parser's stack, bottom first. An entry with a state leads to it. */
const { stack, atFirst = Infinity } = defineProps<{
  stack: ShownTrace['stack'];
  hidden: number;
  /** How many entries are shown until more are asked for. */
  atFirst?: number;
}>();

const isWhole = shallowRef(false);
const folded = computed(() => (isWhole.value ? 0 : Math.max(0, stack.length - atFirst)));
</script>

<template>
  <ol class="chips" aria-label="The stack, from the bottom">
    <li v-if="folded > 0">
      <button
        type="button"
        class="link"
        aria-label="Show more of the stack"
        @click="isWhole = true"
      >
        +{{ folded + hidden }}
      </button>
    </li>
    <li v-else-if="hidden > 0" class="muted">{{ hidden.toLocaleString('en') }} more</li>
    <li v-else-if="stack.length === 0" class="muted">empty</li>
    <li v-for="({ label, isName, state }, index) in stack.slice(folded)" :key="index">
      <button
        v-if="state !== undefined"
        type="button"
        :title="`Show state ${state}`"
        :aria-label="`${label}, state ${state}`"
        @click="useStates().open(state)"
      >
        <TokenChip :index="state" :generic="isName">{{ label }}</TokenChip>
      </button>
      <TokenChip v-else :generic="isName">{{ label }}</TokenChip>
    </li>
  </ol>
</template>

<style scoped>
.chips {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 3px;
  padding: 0;
  list-style: none;
}

button :deep(.index) {
  color: var(--accent);
}

button:hover .chip {
  border-color: var(--accent);
}
</style>
