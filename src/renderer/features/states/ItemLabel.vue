<script setup lang="ts">
import { computed } from 'vue';

/** An item on one line. Where room is short its end gives way, then its left part, but not its dot. */
const { text = '' } = defineProps<{ text?: string }>();

const parts = computed(() => {
  const right = /^\S*(?: …)?/.exec(text)?.[0].length;
  const rest = text.indexOf('•') + 1;
  return { left: text.slice(0, right), read: text.slice(right, rest), rest: text.slice(rest) };
});
</script>

<template>
  <code class="label fill">
    <span class="head">
      <span class="truncate">{{ parts.left }}</span>
      <span>{{ parts.read }}</span>
    </span>
    <span class="truncate fill">{{ parts.rest }}</span>
  </code>
</template>

<style scoped>
.label,
.head {
  display: flex;
  overflow: hidden;
  text-align: left;
}

span:not(.head) {
  white-space: pre;
}
</style>
