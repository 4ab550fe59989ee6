<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue';
import { useJob } from '../../bridge/use-job';
import { useQuery } from '../../bridge/use-query';
import { reportError } from '../../frame/notices';
import { counted, EmptyState, ProgressBar, QueryView, SplitPanes, UiBadge } from '../../kit';
import { UiButton, UiTabs, UiToolbar, VirtualList } from '../../kit';
import { addPrograms } from '../bench/add-cases';
import StateCoverage from './StateCoverage.vue';
import UnwordedErrors from './UnwordedErrors.vue';

const query = useQuery('coverage.states', () => ({}));
const making = useJob('coverage.programs');
const list = useTemplateRef('list');
const showing = shallowRef<'missed' | 'all' | 'unworded'>('missed');
const position = shallowRef(0);
const unworded = useQuery('messages.unworded', () =>
  showing.value === 'unworded' ? {} : undefined,
);

const all = computed(() => query.data ?? []);
const missed = computed(() => all.value.filter(({ cases }) => cases === 0));
const rows = computed(() => (showing.value === 'all' ? all : missed).value);
/** By position, so that when a state is covered the next one takes its place. */
const selected = computed(() => Math.min(position.value, rows.value.length - 1));
const tally = computed(() => {
  if (showing.value !== 'unworded') {
    const [total, reached] = [all.value.length, all.value.length - missed.value.length];
    const text = `Cases reach ${reached} of the ${counted(total, 'state')} that can detect an error.`;
    return { share: reached / (total || 1), text };
  }
  const { total = 0, worded = 0 } = unworded.data ?? {};
  const text = `Your messages cover ${worded} of the ${counted(total, 'error')} in the cases.`;
  return total > 0 ? { share: worded / total, text } : undefined;
});
const tabs = computed(() => [
  { value: 'missed' as const, label: 'Not reached', count: missed.value.length },
  { value: 'all' as const, label: 'All', count: all.value.length },
  { value: 'unworded' as const, label: 'Without a message' },
]);

async function coverAll(): Promise<void> {
  const cases = await making.run({ states: missed.value.map(({ state }) => state) });
  if (making.error) reportError(making.error);
  if (cases) await addPrograms(cases, 'coverage');
}

defineExpose({ focus: (): void => list.value?.focus() });
</script>

<template>
  <QueryView :query label="Finding the states">
    <UiToolbar label="Coverage">
      <UiTabs v-model="showing" label="States" :options="tabs" @update:model-value="position = 0" />
      <div v-if="tally" class="meter" aria-hidden="true">
        <div :style="{ width: `${100 * tally.share}%` }" />
      </div>
      <p v-if="tally">{{ tally.text }}</p>
      <template v-if="showing !== 'unworded'" #end>
        <ProgressBar
          v-if="making.isRunning"
          label="Making programs"
          :progress="making.progress"
          @cancel="making.cancel()"
        />
        <UiButton
          v-else-if="missed.length > 0"
          icon="sparkle"
          @click="coverAll().catch(reportError)"
        >
          Make All {{ missed.length }}
        </UiButton>
      </template>
    </UiToolbar>
    <UnwordedErrors v-if="showing === 'unworded'" ref="list" :query="unworded" />
    <EmptyState
      v-else-if="rows.length === 0"
      icon="check"
      tone="success"
      title="Every state is reached"
    >
      Each state that can detect an error does so in some case.
    </EmptyState>
    <SplitPanes v-else id="coverage" label="Resize the list of states" :initial="0.46">
      <template #first>
        <VirtualList
          ref="list"
          v-slot="{ item }"
          label="States that can detect an error"
          :items="rows"
          :selected
          @update:selected="position = $event"
        >
          <span class="muted state">{{ item.state }}</span>
          <code v-if="item.after" class="truncate fill">{{ item.after }} •</code>
          <span v-else class="fill">At the start</span>
          <UiBadge v-if="item.cases > 0" tone="success">{{ counted(item.cases, 'case') }}</UiBadge>
        </VirtualList>
      </template>
      <template #second><StateCoverage :state="rows[selected].state" /></template>
    </SplitPanes>
  </QueryView>
</template>

<style scoped>
.meter {
  width: 90px;
  height: 6px;
  margin-left: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}

.meter > div {
  height: 100%;
  background: var(--success);
}

.state {
  flex: 0 0 34px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
