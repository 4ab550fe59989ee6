<script setup lang="ts">
import { computed } from 'vue';
import { reportError } from '../../frame/notices';
import { asSentence, DerivationTree, UiBadge, UiIcon, UiIconButton } from '../../kit';
import { usePlayground } from '../../subjects/playground';
import { KIND_LOOKS } from './looks';
import type { Difference } from './store';

/** `isLive`: the new parser is the project's own, so the example can be tried. */
const { difference } = defineProps<{ difference: Difference; isLive?: boolean }>();

/** Of a long program, so many characters on each side of the place. */
const CONTEXT = 160;
const SIDES = ['Before', 'After'];

const text = computed(() => {
  const { example, range } = difference;
  const end = Math.min(range.end, range.start + 2 * CONTEXT);
  return {
    head:
      (range.start > CONTEXT ? '…' : '') +
      example.slice(Math.max(0, range.start - CONTEXT), range.start),
    marked: example.slice(range.start, end),
    tail: example.slice(end, end + CONTEXT) + (example.length > end + CONTEXT ? '…' : ''),
  };
});
</script>

<template>
  <figure class="card" :aria-label="`${difference.kind} program`">
    <figcaption>
      <UiBadge :tone="KIND_LOOKS[difference.kind].tone">{{ difference.kind }}</UiBadge>
      <p class="mono fill program">
        <span v-if="difference.example === ''" class="muted">an empty program</span>
        <template v-else
          >{{ text.head }}<mark v-if="text.marked">{{ text.marked }}</mark
          >{{ text.tail }}</template
        >
      </p>
      <span v-if="difference.start" class="muted">as {{ difference.start }}</span>
      <span v-if="difference.file" class="muted">{{ difference.file }}</span>
      <UiIconButton
        v-if="isLive"
        icon="play"
        label="Open in the Playground"
        @click="usePlayground().open(difference.example).catch(reportError)"
      />
    </figcaption>
    <div class="sides">
      <section v-for="(outcome, side) in difference.outcomes" :key="side" :aria-label="SIDES[side]">
        <h4 class="section-title">{{ SIDES[side] }}</h4>
        <p v-if="'error' in outcome" class="rejection">
          <UiIcon name="circle-slash" tone="error" /> {{ asSentence(outcome.error) }}
        </p>
        <DerivationTree v-else :tree="outcome.tree" is-inert />
      </section>
    </div>
  </figure>
</template>

<style scoped>
.card {
  flex: none;
  min-width: 0;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}

figcaption {
  display: flex;
  align-items: center;
  gap: 8px;
  min-height: 30px;
  padding: 3px 4px 3px 10px;
  background: var(--surface-sunken);
}

.program {
  overflow-wrap: break-word;
  white-space: pre-wrap;
}

mark {
  border-radius: 3px;
  background: var(--accent-soft);
  box-shadow: 0 1px 0 var(--accent);
  color: inherit;
}

.sides {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
}

section + section {
  border-left: 1px solid var(--border);
}

h4 {
  padding: 5px 10px 0;
}

.rejection {
  display: flex;
  align-items: baseline;
  gap: 6px;
  padding: 6px 10px 8px;
}

.rejection > :first-child {
  align-self: flex-start;
  margin-top: 1px;
}
</style>
