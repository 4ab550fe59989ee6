<script setup lang="ts">
import type { DiffLine } from '../../preload/api';

const TAGS = { same: 'span', removed: 'del', added: 'ins' };

defineProps<{ lines: readonly DiffLine[] }>();
</script>

<template>
  <div class="diff mono">
    <component :is="TAGS[change]" v-for="({ change, text }, index) in lines" :key="index">{{
      text
    }}</component>
  </div>
</template>

<style scoped>
.diff > * {
  display: block;
  position: relative;
  min-height: 18px;
  padding: 0 8px 0 32px;
  color: var(--text-muted);
  line-height: 18px;
  overflow-wrap: anywhere;
  text-decoration: none;
  white-space: pre-wrap;
}

.diff > ::before {
  position: absolute;
  left: 14px;
}

.diff > del {
  background: var(--error-soft);
  color: var(--error);
}

.diff > del::before {
  content: '−';
}

.diff > ins {
  background: var(--success-soft);
  color: var(--success);
}

.diff > ins::before {
  content: '+';
}
</style>
