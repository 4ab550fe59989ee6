<script setup lang="ts">
import { computed, nextTick, shallowRef, watch } from 'vue';
import type { QueryInput } from '../../../preload/api';
import { useJob } from '../../bridge/use-job';
import { useLayout } from '../../frame/layout';
import { notify } from '../../frame/notices';
import { asSentence, ProgressBar, UiButton, UiDialog, UiSelect } from '../../kit';
import { useProjectStatus } from '../../workspace/project-status';
import { useWorkspace } from '../../workspace/workspace';
import { isTuning } from './is-tuning';
import TuneProposal from './TuneProposal.vue';

type Strategy = QueryInput<'tune.propose'>['strategy'];

const STRATEGIES: { value: Strategy; label: string }[] = [
  { value: 'models', label: 'models: the order and sets of the recovery spec' },
  { value: 'search', label: 'search: a profile of edit costs and usual phrases' },
];

const workspace = useWorkspace();
const status = useProjectStatus();
const job = useJob('tune.propose', { background: true });
const strategy = shallowRef<Strategy>('models');
const seed = shallowRef(1);
const proposal = shallowRef<typeof job.data>();
const fault = shallowRef<string>();
/** A file can change on disk while the dialog is open. */
const tunedTexts = shallowRef(workspace.texts);

const isStale = computed(() => tunedTexts.value !== workspace.texts);

async function start(): Promise<void> {
  fault.value = undefined;
  tunedTexts.value = workspace.texts;
  proposal.value = await job.run({ strategy: strategy.value, seed: seed.value });
  fault.value = job.error;
  await nextTick();
  document.querySelector<HTMLElement>('dialog[open] .actions button')?.focus();
}

function accept(): void {
  if (!proposal.value) return;
  const { file, version } = proposal.value;
  workspace.setTexts({ [file]: version[file], manifest: version.manifest });
  isTuning.value = false;
  useLayout().show(file);
  notify(`Tuned ${workspace.fileNames[file]}. Save to keep it.`);
}

watch(isTuning, (isOpen) => {
  if (!isOpen) return job.cancel();
  proposal.value = fault.value = undefined;
  strategy.value = status.strategy === 'models' ? 'models' : 'search';
});
</script>

<template>
  <UiDialog v-model:open="isTuning" title="Tune" :width="proposal ? 960 : 500">
    <TuneProposal v-if="proposal" :proposal />
    <template v-else>
      <p class="muted">
        Tuning learns from the cases that have an intended program, and from the project’s valid
        programs. Nothing changes until you accept its proposal.
      </p>
      <form id="tune" @submit.prevent="start">
        <fieldset :disabled="job.isRunning">
          <UiSelect v-model="strategy" label="Strategy" show-label :options="STRATEGIES" />
          <label class="row">
            <span class="muted">Seed</span>
            <input
              v-model.number="seed"
              class="control"
              type="number"
              min="0"
              max="999999999"
              required
            />
          </label>
        </fieldset>
      </form>
      <p v-if="fault" class="tone-error fault" role="alert">{{ asSentence(fault) }}</p>
    </template>
    <template #actions>
      <ProgressBar
        v-if="job.isRunning"
        class="fill"
        label="Tuning"
        :progress="job.progress"
        @cancel="job.cancel()"
      />
      <template v-else-if="proposal?.diff.length">
        <span v-if="isStale" class="fill muted" role="alert">
          The project has changed since; tune again.
        </span>
        <UiButton @click="isTuning = false">Discard</UiButton>
        <UiButton variant="primary" :disabled="isStale" @click="accept">Accept</UiButton>
      </template>
      <UiButton v-else-if="proposal" @click="isTuning = false">Close</UiButton>
      <template v-else>
        <UiButton @click="isTuning = false">Cancel</UiButton>
        <UiButton variant="primary" type="submit" form="tune">Tune</UiButton>
      </template>
    </template>
  </UiDialog>
</template>

<style scoped>
fieldset {
  display: grid;
  gap: 10px;
  justify-items: start;
  margin: 0;
  padding: 2px;
  border: 0;
}

fieldset :deep(label > span:first-child) {
  width: 56px;
}

input {
  width: 100px;
}

.fault {
  color: var(--tone);
}
</style>
