<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { CaseSource } from '../../../preload/api';
import { useLastResult } from '../../bridge/use-last-result';
import { useQuery } from '../../bridge/use-query';
import { keysOf, RATING_LOOKS, STATUS_LOOKS } from '../../cases/looks';
import RepairedSource from '../../cases/RepairedSource.vue';
import { runCommand } from '../../frame/commands';
import { UiBadge, UiButton, UiIconButton, UiMenu, UiToolbar } from '../../kit';
import { useBaseline } from '../../workspace/baseline';
import CaseEditors from './CaseEditors.vue';
import CaseRepairs from './CaseRepairs.vue';
import { judgeCase } from './change-cases';
import { menuOf } from './commands';
import ProblemBanner from './ProblemBanner.vue';
import { useBench } from './store';

const { source } = defineProps<{ source: CaseSource }>();
const baseline = useBaseline();
const bench = useBench();
const editors = useTemplateRef('editors');

const query = useQuery('bench.detail', () => ({ name: source.name, before: baseline.version }));
const last = useLastResult(query);
const detail = computed(() => (last.value?.name === source.name ? last.value : undefined));
/** The case before stays for the moment that the next one takes, so that stepping does not flicker. */
const shown = computed(() => (query.isRunning ? last.value : detail.value));
const problem = computed(() => bench.problems.get(source.name));
const actions = computed(() => [
  menuOf('bench.meant', 'bench.playground'),
  menuOf('bench.rename', 'bench.delete'),
]);

defineExpose({ focus: (): void => editors.value?.focus() });
</script>

<template>
  <section class="pane fill" aria-label="The chosen case">
    <UiToolbar label="Case" class="heading">
      <h2 class="truncate" :title="source.name">{{ source.name }}</h2>
      <UiBadge
        v-if="shown"
        :tone="STATUS_LOOKS[shown.status].tone"
        :title="STATUS_LOOKS[shown.status].meaning"
      >
        {{ shown.status }}
      </UiBadge>
      <span v-if="shown?.lapsedVerdict" class="muted truncate">
        “{{ shown.lapsedVerdict }}” has lapsed
      </span>
      <template #end>
        <UiButton
          v-if="shown?.status === 'changed' || shown?.status === 'new'"
          icon="check"
          title="Make these the expected diagnostics (A)"
          @click="runCommand('bench.accept')"
        >
          Accept
        </UiButton>
        <div class="verdicts" role="group" aria-label="Your verdict">
          <UiIconButton
            v-for="rating in keysOf(RATING_LOOKS)"
            :key="rating"
            :icon="RATING_LOOKS[rating].icon"
            :label="`Judge this repair ${rating} (${RATING_LOOKS[rating].key})`"
            :pressed="shown?.verdict === rating"
            :disabled="!!query.error || shown?.status === 'unreadable'"
            @click="judgeCase(source.name, shown?.verdict === rating ? undefined : rating)"
          />
        </div>
        <UiIconButton
          icon="edit"
          label="Edit the program and the intended one (E)"
          :pressed="bench.isEditing"
          @click="runCommand('bench.edit')"
        />
        <UiMenu :groups="actions"
          ><UiIconButton icon="ellipsis" label="More for this case"
        /></UiMenu>
      </template>
    </UiToolbar>
    <ProblemBanner
      v-if="problem && !bench.isEditing"
      :text="`Line ${problem.line} of the intended program: ${problem.cause}`"
      action="Go There"
      @follow="bench.editAt({ ...problem, part: 'intended' })"
    />
    <CaseEditors v-if="bench.isEditing" ref="editors" :source :detail />
    <CaseRepairs v-else-if="shown" :key="shown.name" :detail="shown" />
    <div v-else-if="!query.isRunning" class="fill scroll">
      <RepairedSource :program="source.program" />
    </div>
  </section>
</template>

<style scoped>
.heading.toolbar {
  flex-wrap: nowrap;
  padding-left: 12px;
}

h2 {
  font-size: inherit;
  font-weight: 600;
}

.verdicts {
  display: flex;
  padding-right: 6px;
  border-right: 1px solid var(--border);
}
</style>
