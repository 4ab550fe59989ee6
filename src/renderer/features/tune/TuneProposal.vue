<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { QueryOutput } from '../../../preload/api';
import { formatScore, GRADE_LOOKS, keysOf } from '../../cases/looks';
import { counted, DiffLines, UiIcon, UiTabs } from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import ProposedCases from '../why/ProposedCases.vue';

const VERDICT_LOOKS = {
  better: { icon: 'pass', tone: 'success' },
  unproven: { icon: 'warning', tone: 'warning' },
  worse: { icon: 'error', tone: 'error' },
  'within-chance': { icon: 'warning', tone: 'warning' },
  'too-few': { icon: 'warning', tone: 'warning' },
};

const { proposal } = defineProps<{ proposal: QueryOutput<'tune.propose'> }>();
const workspace = useWorkspace();
const tab = shallowRef('diff');

const looks = computed(() => VERDICT_LOOKS[proposal.heldOut.verdict]);
const tabs = computed(() => {
  const { better, worse } = proposal.changes;
  return [
    { value: 'diff', label: `Changes to ${workspace.fileNames[proposal.file]}` },
    { value: 'cases', label: `The bench: ${better} better, ${worse} worse` },
  ];
});
</script>

<template>
  <div class="summary">
    <div>
      <p class="verdict" role="status">
        <UiIcon :name="looks.icon" :class="`tone-${looks.tone}`" /> {{ proposal.verdict }}
      </p>
      <p v-if="proposal.loss" class="tone-warning">{{ proposal.loss }}</p>
      <p class="muted">{{ proposal.lessons }}</p>
      <p v-if="proposal.version.manifest !== workspace.texts.manifest" class="muted">
        Accepting also makes this the project’s strategy.
      </p>
    </div>
    <table v-if="proposal.heldOut.cases > 0" class="data-table">
      <thead>
        <tr>
          <th scope="col">Held out</th>
          <th scope="col">Score</th>
          <th v-for="grade in keysOf(GRADE_LOOKS)" :key="grade" scope="col">{{ grade }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="when in ['before', 'after'] as const" :key="when">
          <th scope="row">{{ when }}</th>
          <td>{{ formatScore(proposal.heldOut[when].score ?? 0) }}</td>
          <td v-for="grade in keysOf(GRADE_LOOKS)" :key="grade">
            {{ proposal.heldOut[when].grades[grade] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-if="proposal.diff.length === 0">Tuning found nothing to improve.</p>
  <template v-else>
    <UiTabs v-model="tab" class="pages" label="The proposal" :options="tabs" />
    <div v-if="tab === 'diff'" class="page scroll" tabindex="0" role="group" aria-label="The edit">
      <DiffLines :lines="proposal.diff" />
      <p v-if="proposal.diffHidden > 0" class="muted">
        and {{ counted(proposal.diffHidden, 'more line') }}
      </p>
    </div>
    <ProposedCases
      v-else-if="proposal.rows.length > 0"
      class="page"
      :rows="proposal.rows"
      :version="proposal.version"
    />
    <p v-else class="page muted">It changes no case of the bench.</p>
  </template>
</template>

<style scoped>
.summary {
  display: grid;
  grid-template-columns: 1fr 300px;
  gap: 24px;
  align-items: start;
}

.verdict {
  margin-bottom: 6px;
}

.verdict > :first-child {
  color: var(--tone);
  vertical-align: text-bottom;
}

table :is(th, td):not(:first-child) {
  text-align: right;
  font-variant-numeric: tabular-nums;
}

th {
  text-transform: capitalize;
}

.pages {
  align-self: start;
}

.summary ~ .page {
  flex: none;
  height: min(320px, 42vh);
}
</style>
