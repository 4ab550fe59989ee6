<script setup lang="ts">
import type { LiveQuery } from '../../bridge/use-query';
import { asSentence, ProgressBar, UiButton, UiIcon } from '../../kit';
import { useLasting } from '../../kit/use-lasting';
import { useWorkspace } from '../../workspace/workspace';
import type { Advice } from './store';

const { advice } = defineProps<{ advice: LiveQuery<Advice> }>();
const workspace = useWorkspace();
const isSlow = useLasting(() => advice.isRunning);
</script>

<template>
  <section class="offer" aria-label="Mend">
    <ProgressBar
      v-if="advice.isRunning && (isSlow || !advice.data)"
      label="Looking for a mend"
      :progress="advice.progress"
      @cancel="advice.cancel()"
    />
    <p v-else-if="advice.error || advice.isCancelled || !advice.data" class="row">
      <span class="muted fill truncate">
        {{ advice.error ? asSentence(advice.error) : 'The search for a mend was cancelled.' }}
      </span>
      <UiButton @click="advice.rerun()">Search Again</UiButton>
    </p>
    <template v-else-if="advice.data.mend">
      <p class="row">
        <UiIcon name="lightbulb" tone="warning" />
        <span class="fill">
          {{ advice.data.mend.tally }} with this added to {{ workspace.fileNames.manifest }}:
        </span>
        <UiButton
          variant="primary"
          :disabled="advice.isRunning"
          @click="workspace.setText('manifest', advice.data.mend.manifest)"
        >
          Add to the Manifest
        </UiButton>
      </p>
      <pre class="mono scroll" tabindex="0">{{ advice.data.mend.lines.join('\n') }}</pre>
    </template>
    <p v-else class="muted row">
      Emend found no entry for the manifest that makes more of them parse.
    </p>
  </section>
</template>

<style scoped>
.offer {
  display: flex;
  flex: none;
  flex-direction: column;
  max-height: 50%;
  padding: 5px 8px 5px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-sunken);
}

p {
  flex: none;
  min-height: var(--row-height);
}

pre {
  margin: 0 0 2px 22px;
}
</style>
