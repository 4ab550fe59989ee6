<script setup lang="ts">
import type { Tone } from './tone';

/** One token or symbol. `index` is its number around an error; `generic` marks a name, as opposed to text. */
const { tone = 'neutral' } = defineProps<{
  tone?: Tone;
  index?: number | string;
  generic?: boolean;
  struck?: boolean;
}>();
</script>

<template>
  <span class="chip" :class="[`tone-${tone}`, { generic }]">
    <span class="truncate text" :class="{ struck }"><slot /></span>
    <span v-if="index !== undefined" class="index">{{ index }}</span>
  </span>
</template>

<style scoped>
.chip {
  display: inline-flex;
  flex: none;
  align-items: baseline;
  gap: 3px;
  max-width: 240px;
  padding: 0 5px;
  border: 1px solid color-mix(in srgb, var(--tone) 30%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft);
  color: var(--tone);
  font: 12px / 18px var(--font-code);
}

.tone-neutral {
  color: var(--text);
}

.text {
  white-space: pre;
}

.generic {
  border-style: dashed;
  font-style: italic;
}

.struck {
  text-decoration: line-through;
}

.index {
  position: relative;
  top: 2px;
  color: var(--tone);
  font-size: 9px;
  font-style: normal;
}
</style>
