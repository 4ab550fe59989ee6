<script setup lang="ts">
import { computed, nextTick, onMounted, shallowRef } from 'vue';
import type { QueryInput } from '../../../preload/api';
import { useJob } from '../../bridge/use-job';
import { notify } from '../../frame/notices';
import { asSentence, DiffLines, ProgressBar, UiButton, UiDialog, UiIcon } from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import { CHANGE_LOOKS, keysOf } from '../bench/looks';
import ScoreChange from '../bench/ScoreChange.vue';
import { useBench } from '../bench/store';
import ProposedCases from './ProposedCases.vue';

/** The edits of the spec that would give another repair, and what each would do to the bench. */
const { wish } = defineProps<{ title: string; wish: QueryInput<'why.prefer'> }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const bench = useBench();
const job = useJob('why.prefer');

const isOpen = shallowRef(true);
const index = shallowRef(0);
const proposal = computed(() => job.data?.at(index.value));

function close(): void {
  isOpen.value = false;
  // Closing gives the keyboard back, which removing would not.
  setTimeout(() => emit('close'));
}

function apply(): void {
  if (!proposal.value) return;
  const { version } = proposal.value;
  const isNew = workspace.texts.spec === undefined;
  const undo = workspace.setTexts({ spec: version.spec });
  notify('Changed the spec.', { action: isNew ? undefined : { label: 'Undo', run: undo } });
  close();
}

onMounted(async () => {
  await job.run(wish);
  await nextTick();
  document.querySelector<HTMLElement>('dialog[open] :is(input, button)')?.focus();
});
</script>

<template>
  <UiDialog :open="isOpen" :title :width="900" @update:open="close">
    <ProgressBar
      v-if="job.isRunning"
      label="Trying edits of the spec"
      :progress="job.progress"
      @cancel="close"
    />
    <p v-else-if="job.error" role="alert">{{ asSentence(job.error) }}</p>
    <p v-else-if="!proposal" role="status">
      No small edit of the spec makes that repair win.
      <template v-if="!wish.place">
        A model can change only the token in error, the one before it and those after it; the
        mistake may lie further back.
      </template>
    </p>
    <template v-else>
      <div role="radiogroup" aria-label="Edits of the spec" @keydown.enter.prevent="apply">
        <label v-for="({ title, changes, score }, at) in job.data" :key="at" class="proposal row">
          <input v-model="index" type="radio" name="proposal" :value="at" />
          <span class="fill">{{ title }}</span>
          <span
            v-for="change in keysOf(CHANGE_LOOKS)"
            :key="change"
            class="tally row"
            :class="`tone-${changes[change] > 0 ? CHANGE_LOOKS[change].tone : 'neutral'}`"
          >
            <UiIcon :name="CHANGE_LOOKS[change].icon" /> {{ changes[change] }} {{ change }}
          </span>
          <span v-if="score !== undefined" class="score">
            <ScoreChange :from="bench.totals?.score ?? score" :to="score" />
          </span>
        </label>
      </div>
      <DiffLines
        class="lines scroll"
        tabindex="0"
        role="group"
        aria-label="The edit"
        :lines="proposal.diff"
      />
      <ProposedCases
        v-if="proposal.rows.length > 0"
        :key="index"
        :rows="proposal.rows"
        :version="proposal.version"
      />
      <p v-else class="muted">It changes no case of the bench.</p>
    </template>
    <template v-if="!job.isRunning" #actions>
      <UiButton @click="close">{{ proposal ? 'Cancel' : 'Close' }}</UiButton>
      <UiButton v-if="proposal" variant="primary" @click="apply">Apply</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.proposal {
  gap: 10px;
  padding: 4px 8px;
  border-radius: var(--radius);
  cursor: pointer;
  overflow-wrap: anywhere;
}

.proposal:has(:checked) {
  background: var(--surface-selected);
}

input {
  margin: 0;
}

.tally {
  flex: none;
  gap: 2px;
  color: var(--tone);
  font-variant-numeric: tabular-nums;
}

.score {
  flex: 0 0 40px;
  text-align: right;
}

.lines {
  flex: none;
  max-height: 110px;
  border-radius: var(--radius);
}
</style>
