<script setup lang="ts">
import { computed } from 'vue';
import type { QueryOutput } from '../../preload/api';
import { TOKEN_COLOURS } from '../styles/token-colours';

const TOKEN_WORDS = 3;

/** A stretch of a program, in the colours of its tokens. Without `start`, it is plain. */
const { text, start, colours } = defineProps<{
  text: string;
  start?: number;
  colours?: QueryOutput<'colours.byOffset'>;
}>();

const runs = computed((): { text: string; colour?: string }[] => {
  if (start === undefined || !colours) return [{ text }];
  const { tokens, classes } = colours;
  const found = [];
  let passed = 0;
  for (let at = 0; at < tokens.length && tokens[at] < start + text.length; at += TOKEN_WORDS) {
    const colour = tokens[at + 1] > start && TOKEN_COLOURS[classes[tokens[at + 2]]];
    if (!colour) continue;
    const [from, to] = [Math.max(0, tokens[at] - start), tokens[at + 1] - start];
    found.push({ text: text.slice(passed, from) }, { text: text.slice(from, to), colour });
    passed = to;
  }
  return [...found, { text: text.slice(passed) }];
});
</script>

<template>
  <template v-for="(run, index) in runs" :key="index">
    <span
      v-if="run.colour"
      :class="`syntax-${run.colour}`"
      :style="{ color: `var(--syntax-${run.colour})` }"
      >{{ run.text }}</span
    >
    <template v-else>{{ run.text }}</template>
  </template>
</template>

<style scoped>
.syntax-comment {
  font-style: italic;
}
</style>
