<script setup lang="ts">
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import type { QueryInput } from '../../../preload/api';
import { request } from '../../bridge/request';
import { useJob } from '../../bridge/use-job';
import { useQuery } from '../../bridge/use-query';
import { folderLabel } from '../../cases/looks';
import {
  asSentence,
  counted,
  ProgressBar,
  UiButton,
  UiCheckbox,
  UiDialog,
  UiSelect,
} from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import { useValid } from '../valid/store';
import { addCases, openAdded } from './add-cases';
import { isGenerating } from './commands';

type Source = QueryInput<'cases.slips'>['source'];
type Origin = Source['origin'];

const TARGET_FOLDER = 'slips';

const workspace = useWorkspace();
const valid = useValid();
const job = useJob('cases.slips', { background: true });
const origin = shallowRef<Origin>('grammar');
const count = shallowRef(100);
const seed = shallowRef(1);
const fault = shallowRef<string>();
/** The folders that the user has ticked or unticked, by origin and name. */
const ticks = shallowReactive(new Map<string, boolean>());

const origins = computed((): { value: Origin; label: string; disabled?: boolean }[] => [
  {
    value: 'bench',
    label: 'The cases’ intended programs',
    disabled: workspace.cases.length === 0,
  },
  { value: 'valid', label: 'The project’s valid programs', disabled: !valid.hasPrograms },
  { value: 'files', label: 'Valid programs in files that I choose' },
  { value: 'grammar', label: 'Sentences that the grammar generates' },
]);

const byFolder = computed(() =>
  origin.value === 'bench' || origin.value === 'valid' ? origin.value : undefined,
);
const listing = useQuery(
  'cases.slipFolders',
  () => (isGenerating.value ? byFolder.value : undefined),
  {
    dependsOn: ['manifest', 'cases'],
    background: true,
  },
);
const folders = computed(() => {
  const listed = listing.data?.origin === origin.value ? listing.data.folders : [];
  return listed.map(({ folder, size }) => {
    const key = `${origin.value} ${folder}`;
    const isOfBench = origin.value === 'bench';
    // Earlier slips would crowd out the programs that people wrote.
    const isGenerated = isOfBench && folder === TARGET_FOLDER && listed.length > 1;
    const label = isOfBench
      ? folderLabel(folder)
      : folder === '.'
        ? 'The project’s folder'
        : folder;
    return { folder, size, key, label, isTicked: ticks.get(key) ?? !isGenerated };
  });
});
const ticked = computed(() => folders.value.filter((it) => it.isTicked).map((it) => it.folder));
const shownFault = computed(() => {
  const isEmpty = listing.data?.origin === origin.value && folders.value.length === 0;
  return fault.value ?? listing.error ?? (isEmpty ? 'there are no such programs' : undefined);
});

/** Undefined if the user chose no file. */
async function chooseSource(): Promise<Source | undefined> {
  if (byFolder.value) return { origin: byFolder.value, folders: ticked.value };
  if (origin.value === 'grammar') return { origin: 'grammar' };
  const files = await request('pickFiles', { title: 'Choose valid programs', multiple: true });
  return files.length > 0
    ? { origin: 'files', programs: files.map(({ text }) => text) }
    : undefined;
}

async function generate(): Promise<void> {
  fault.value = undefined;
  const source = await chooseSource();
  if (!source) return;
  const cases = await job.run({ count: count.value, seed: seed.value, source });
  fault.value = job.error;
  if (cases?.length === 0) {
    fault.value =
      source.origin !== 'grammar'
        ? 'none of these programs is valid and allows a slip that the bench lacks'
        : 'the grammar has no sentence that the lexer can write and a new slip can break';
  }
  if (!cases?.length) return;
  isGenerating.value = false;
  seed.value++;
  openAdded(await addCases(cases, TARGET_FOLDER));
}

watch(isGenerating, (isOpen) => {
  if (!isOpen) return job.cancel();
  fault.value = undefined;
  if (workspace.cases.some(({ intended }) => intended)) origin.value = 'bench';
  else origin.value = valid.hasPrograms ? 'valid' : 'grammar';
});
watch(origin, () => (fault.value = undefined));
</script>

<template>
  <UiDialog v-model:open="isGenerating" title="Generate cases">
    <p class="muted">
      Each case is a valid program with one slip, such as a dropped semicolon or a misspelt keyword.
      The original is its intended program. The cases go into {{ folderLabel(TARGET_FOLDER) }},
      which has its own score. From the same bench, the same seed makes the same cases.
    </p>
    <form
      id="generate-cases"
      @submit.prevent="generate().catch((error) => (fault = error.message))"
    >
      <UiSelect v-model="origin" label="Slip in" show-label :options="origins" />
      <ul v-if="folders.length > 0" class="folders" aria-label="Folders">
        <li v-for="{ key, label, size, isTicked } in folders" :key class="row">
          <UiCheckbox
            :label
            :title="label"
            :model-value="isTicked"
            @update:model-value="ticks.set(key, $event)"
          />
          <span class="muted size">{{ counted(size, 'program') }}</span>
        </li>
      </ul>
      <div class="row">
        <label class="row">
          <span class="muted">Cases</span>
          <input
            v-model.number="count"
            class="control"
            type="number"
            min="1"
            max="10000"
            required
          />
        </label>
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
      </div>
    </form>
    <p v-if="shownFault" class="fault" role="alert">{{ asSentence(shownFault) }}</p>
    <template #actions>
      <ProgressBar
        v-if="job.isRunning"
        class="fill"
        label="Making slips"
        :progress="job.progress"
        @cancel="job.cancel()"
      />
      <template v-else>
        <UiButton @click="isGenerating = false">Cancel</UiButton>
        <UiButton
          variant="primary"
          type="submit"
          form="generate-cases"
          :disabled="!!byFolder && ticked.length === 0"
          >Generate</UiButton
        >
      </template>
    </template>
  </UiDialog>
</template>

<style scoped>
form {
  display: grid;
  gap: 10px;
}

form > div {
  gap: 16px;
}

input {
  width: 90px;
}

.folders {
  max-height: 140px;
  margin: 0;
  padding: 4px 8px;
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  list-style: none;
}

.folders li {
  min-height: 24px;
}

.folders .checkbox {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.size {
  flex: none;
}

.fault {
  color: var(--error);
}
</style>
