<script setup lang="ts">
import { computed } from 'vue';
import { runQuery } from '../../bridge/run-query';
import { notify, reportError } from '../../frame/notices';
import { DerivationTree, UiBadge, UiIconButton } from '../../kit';
import { usePlayground } from '../../subjects/playground';
import type { Reading } from './store';

/** The slot stands between the example and its tree. */
const { reading } = defineProps<{ reading: Reading; isChosen: boolean }>();
const emit = defineEmits<{ showRule: [rule: number] }>();

const parts = computed(() => {
  const { before, after, span } = reading;
  const start = before.length - span.before;
  return {
    head: before.slice(0, start).join(' '),
    read: before
      .slice(start)
      .map((word) => `${word} `)
      .join(''),
    unread: after
      .slice(0, span.after)
      .map((word) => ` ${word}`)
      .join(''),
    tail: after.slice(span.after).join(' '),
  };
});

/** The words on the card are for reading: a program also needs the layout that its lexer wants. */
function withProgram(use: (program: string) => Promise<void>): void {
  runQuery('examples.program', { terminals: reading.terminals })
    .then((written) =>
      'program' in written
        ? use(written.program)
        : notify(`This example cannot be written as a program: ${written.obstacle}`, {
            severity: 'warning',
          }),
    )
    .catch(reportError);
}

async function copy(program: string): Promise<void> {
  await navigator.clipboard.writeText(program);
  notify('Copied the example.');
}

function showOwnRule(): void {
  const rule = reading.tree.find(({ isConflict }) => isConflict)?.rule;
  if (rule !== undefined) emit('showRule', rule);
}
</script>

<template>
  <figure class="card" :aria-label="reading.action">
    <figcaption class="row">
      <button type="button" class="link mono truncate" :title="reading.action" @click="showOwnRule">
        {{ reading.action }}
      </button>
      <UiBadge v-if="isChosen" tone="success">chosen</UiBadge>
    </figcaption>
    <div class="example">
      <p class="mono sentence">
        {{ parts.head }}
        <mark>{{ parts.read }}<b>•</b>{{ parts.unread }}</mark>
        {{ parts.tail }}
      </p>
      <div class="buttons">
        <UiIconButton
          icon="play"
          label="Open in the Playground"
          @click="withProgram(usePlayground().open)"
        />
        <UiIconButton icon="copy" label="Copy the example" @click="withProgram(copy)" />
      </div>
    </div>
    <slot />
    <DerivationTree
      :tree="reading.tree"
      :lookahead="reading.after[0]"
      @show-rule="emit('showRule', $event)"
    />
  </figure>
</template>

<style scoped>
.card {
  min-width: 0;
  overflow: hidden;
  overflow-wrap: break-word;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}

figcaption {
  padding: 5px 10px 0;
  background: var(--surface-sunken);
}

.example {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 8px;
  padding: 0 4px 3px 10px;
  background: var(--surface-sunken);
}

.sentence {
  flex: 1 1 220px;
  min-width: 0;
}

.buttons {
  display: flex;
  align-items: center;
  gap: 2px;
  margin-left: auto;
}

mark {
  padding: 1px 3px;
  border-radius: 3px;
  background: var(--accent-soft);
  box-shadow: 0 1px 0 var(--accent);
  color: inherit;
}

b {
  color: var(--error);
}
</style>
