<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { QueryOutput, Range } from '../../../preload/api';
import { useQuery } from '../../bridge/use-query';
import { QueryView, UiIconButton, UiToolbar, VirtualList, type Tone } from '../../kit';
import { usePlayground } from '../../subjects/playground';
import StackChips from '../why/StackChips.vue';

type Step = QueryOutput<'playground.steps'>['page'][number];

const PAGE = 60;
const TONES: Partial<Record<Step['kind'], Tone>> = {
  reduce: 'accent',
  predict: 'accent',
  error: 'error',
  halt: 'error',
  insert: 'success',
  accept: 'success',
  skip: 'warning',
  recover: 'warning',
};

const emit = defineEmits<{ point: [range: Range] }>();
const playground = usePlayground();

const position = shallowRef(0);
const firstRow = shallowRef(0);
const from = computed(() => Math.max(0, Math.floor(firstRow.value / PAGE) - 1) * PAGE);
const query = useQuery('playground.steps', () => ({
  ...playground.trial,
  from: from.value,
  count: 3 * PAGE,
}));

const total = computed(() => query.data?.total ?? 0);
const rows = computed(() => new Array<undefined>(total.value));
const stepAt = (index: number): Step | undefined => query.data?.page[index - query.data.from];
/** It stays while the list is scrolled away from it. */
const step = computed<Step | undefined>((last) => stepAt(position.value) ?? last);
const previousError = computed(() => query.data?.errors.findLast((at) => at < position.value));
const nextError = computed(() => query.data?.errors.find((at) => at > position.value));

function go(to = position.value): void {
  position.value = Math.max(0, Math.min(total.value - 1, to));
}

watch(total, () => go());
watch(step, (now) => now && emit('point', now));
</script>

<template>
  <QueryView :query label="Parsing">
    <UiToolbar label="Stepper">
      <div class="buttons">
        <UiIconButton icon="debug-restart" label="First step" @click="go(0)" />
        <UiIconButton
          icon="debug-reverse-continue"
          label="Back to the previous error"
          @click="go(previousError ?? 0)"
        />
        <UiIconButton icon="arrow-left" label="Step back" @click="go(position - 1)" />
        <UiIconButton icon="arrow-right" label="Step forward" @click="go(position + 1)" />
        <UiIconButton
          icon="debug-continue"
          label="On to the next error"
          @click="go(nextError ?? total)"
        />
      </div>
      <input
        v-model.number="position"
        class="fill"
        type="range"
        aria-label="Step"
        :max="total - 1"
      />
      <span class="muted place"
        >{{ position.toLocaleString('en') }} of {{ (total - 1).toLocaleString('en') }}</span
      >
    </UiToolbar>
    <div class="columns fill">
      <VirtualList
        v-slot="{ index }"
        v-model:selected="position"
        label="Steps"
        :items="rows"
        :row-height="22"
        @scrolled="firstRow = $event"
      >
        <span class="kind" :class="`tone-${TONES[stepAt(index)?.kind ?? 'start'] ?? 'neutral'}`">
          {{ stepAt(index)?.kind }}
        </span>
        <code class="truncate" :title="stepAt(index)?.text">{{ stepAt(index)?.text }}</code>
      </VirtualList>
      <section class="stack scroll" aria-label="Stack" tabindex="0">
        <h3 class="section-title">Stack</h3>
        <StackChips v-if="step" :stack="step.stack" :hidden="step.stackHidden" />
      </section>
    </div>
  </QueryView>
</template>

<style scoped>
.buttons,
.columns {
  display: flex;
}

input {
  height: 16px;
}

.place {
  font-variant-numeric: tabular-nums;
}

.kind {
  flex: 0 0 48px;
  color: var(--tone);
}

.stack {
  flex: 0 0 40%;
  padding: 6px 10px;
  border-left: 1px solid var(--border);
}

h3 {
  margin-bottom: 4px;
}
</style>
