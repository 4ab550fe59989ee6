<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { UiIcon } from '../../kit';
import type { ShownAttempt, ShownCandidate } from '../../subjects/why';
import CandidateRow from './CandidateRow.vue';

/** A spec has many models, and a strategy without them few attempts. */
const RUNNERS_UP = { ofModel: 1, ofOther: 3 };

/** One model or phase. At first it shows only the candidates that came close. */
const { attempt, onShowModel } = defineProps<{
  attempt: ShownAttempt;
  onShowModel?(model: number): unknown;
}>();
defineSlots<{ default(props: { candidate: ShownCandidate }): unknown }>();

const isOpen = shallowRef(false);
const notable = computed(() => {
  const runnersUp = attempt.candidates
    .filter(({ verdict }) => verdict === 'outranked' || verdict === 'penalised')
    .slice(0, attempt.model === undefined ? RUNNERS_UP.ofOther : RUNNERS_UP.ofModel);
  return attempt.candidates.filter(
    (candidate) =>
      candidate.verdict === 'chosen' ||
      (candidate.verdict === 'step' && attempt.model === undefined) ||
      candidate.isMeant ||
      runnersUp.includes(candidate),
  );
});
const isQuiet = computed(() => notable.value.length === 0 && attempt.model !== undefined);
/** What opening it would add. */
const tally = computed(() => {
  const rest = attempt.candidates.filter(
    (one) => !notable.value.includes(one) && one.verdict !== 'step',
  );
  if (rest.length === 0) return undefined;
  const isAllRejected = rest.every(({ verdict }) => verdict === 'rejected');
  return `${rest.length} ${isAllRejected ? 'rejected' : 'more'}`;
});
</script>

<template>
  <li class="attempt">
    <div class="heading">
      <button
        v-if="onShowModel && attempt.model !== undefined"
        type="button"
        class="title model"
        :class="{ muted: isQuiet }"
        title="Show this model in the spec"
        @click="onShowModel(attempt.model)"
      >
        {{ attempt.title }}
      </button>
      <span v-else class="title" :class="{ muted: isQuiet }">{{ attempt.title }}</span>
      <span class="muted detail" :class="{ truncate: isQuiet && !isOpen }" :title="attempt.detail">
        {{ attempt.detail }}
      </span>
      <button
        v-if="tally"
        type="button"
        class="muted tally row"
        :aria-expanded="isOpen"
        @click="isOpen = !isOpen"
      >
        {{ tally }} <UiIcon :name="isOpen ? 'chevron-down' : 'chevron-right'" />
      </button>
    </div>
    <ul v-if="isOpen || notable.length > 0">
      <CandidateRow
        v-for="candidate in isOpen ? attempt.candidates : notable"
        :key="candidate.index"
        :candidate
      >
        <slot :candidate />
      </CandidateRow>
      <li v-if="isOpen && attempt.hidden > 0" class="muted">And {{ attempt.hidden }} more.</li>
    </ul>
  </li>
</template>

<style scoped>
.heading {
  display: flex;
  align-items: baseline;
  gap: 8px;
  padding: 2px 0 2px 4px;
  overflow-wrap: anywhere;
}

.title {
  flex: none;
  max-width: 55%;
  font-weight: 600;
}

.detail {
  flex: 1 1 0;
  min-width: 0;
}

.tally {
  flex: none;
  gap: 0;
  font-size: var(--text-small);
}

.model:hover,
.tally:hover {
  color: var(--accent);
}

ul {
  padding: 0 0 4px 4px;
  list-style: none;
}
</style>
