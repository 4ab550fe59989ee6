<script setup lang="ts">
import { counted, TokenChip } from '../../kit';
import type { Explanation } from '../../subjects/why';
import StackChips from './StackChips.vue';

const FEW_TOKENS = 8;
const STACK_AT_FIRST = 4;

/** Where the parser stood. The slot takes more terms and their values. */
defineProps<{ explanation: Explanation }>();
</script>

<template>
  <dl>
    <template v-if="explanation.trace?.stack.length">
      <dt class="section-title">Stack</dt>
      <dd>
        <StackChips
          :stack="explanation.trace.stack"
          :hidden="explanation.trace.stackHidden"
          :at-first="STACK_AT_FIRST"
        />
      </dd>
    </template>
    <template v-if="explanation.trace?.window.length">
      <dt class="section-title">
        {{ explanation.report.method === 'scanner' ? 'Text' : 'Tokens' }}
      </dt>
      <dd class="chips">
        <TokenChip
          v-for="{ number, text, isName } in explanation.trace.window"
          :key="number"
          :index="number"
          :generic="isName"
          :tone="number === (explanation.report.method === 'scanner' ? 0 : 1) ? 'error' : 'neutral'"
          >{{ text }}</TokenChip
        >
      </dd>
    </template>
    <template v-if="explanation.expected.length > 0">
      <dt class="section-title">Expected</dt>
      <dd>
        <details v-if="explanation.expected.length > FEW_TOKENS">
          <summary class="muted">{{ counted(explanation.expected.length, 'token') }}</summary>
          <code>{{ explanation.expected.join('  ') }}</code>
        </details>
        <code v-else>{{ explanation.expected.join('  ') }}</code>
      </dd>
    </template>
    <slot />
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: baseline;
  gap: 4px 10px;
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
}

dl:not(:has(dt)) {
  display: none;
}

.chips {
  display: flex;
  flex-wrap: wrap;
  gap: 3px;
}

code {
  white-space: pre-wrap;
}

summary {
  cursor: pointer;
}
</style>
