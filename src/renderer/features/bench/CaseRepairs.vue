<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import EntryButtons from '../../cases/EntryButtons.vue';
import { CHANGE_LOOKS } from '../../cases/looks';
import RepairCard from '../../cases/RepairCard.vue';
import RepairedSource from '../../cases/RepairedSource.vue';
import type { CaseDetail, ShownReport, Version } from '../../cases/types';
import { asSentence, counted, DiffLines, UiIcon } from '../../kit';
import { useWhy } from '../../subjects/why';
import { useBaseline } from '../../workspace/baseline';
import { useBench } from './store';

const { detail } = defineProps<{ detail: CaseDetail }>();
const baseline = useBaseline();
const bench = useBench();
const why = useWhy();
const root = useTemplateRef('root');

function explain({ start }: ShownReport, version?: Version): void {
  bench.select(detail.name);
  why.explain({ caseName: detail.name, offset: start, version });
}

function explainedIn(version?: Version): number | undefined {
  const { caseName, version: explained } = why.subject ?? {};
  return caseName === detail.name && explained === version ? why.explainedOffset : undefined;
}

// The first diagnostic that matters is brought into sight.
watch(
  [root, (): unknown => detail.comparison?.change],
  () => root.value?.querySelector('.diagnostic:not(.faint)')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div ref="root" class="fill scroll" tabindex="0" role="group" aria-label="Repairs">
    <div class="cards">
      <RepairCard v-if="detail.before" :title="baseline.name" :grade="detail.before.grade">
        <RepairedSource
          :program="detail.program"
          :view="detail.before"
          :against="detail.after"
          :current="explainedIn(baseline.version)"
          @explain="explain($event, baseline.version)"
        />
      </RepairCard>
      <RepairCard title="now" :grade="detail.after.grade">
        <template #end>
          <span v-if="detail.comparison" class="row muted reason">
            <UiIcon
              :tone="CHANGE_LOOKS[detail.comparison.change].tone"
              :name="CHANGE_LOOKS[detail.comparison.change].icon"
            />
            <span class="truncate"
              >{{ detail.comparison.change }}: {{ detail.comparison.reason }}</span
            >
          </span>
          <span v-else-if="detail.after.reports.length === 0" class="muted">no diagnostics</span>
        </template>
        <RepairedSource
          v-slot="{ report, index }"
          :program="detail.program"
          :view="detail.after"
          :against="detail.before"
          :current="explainedIn()"
          @explain="explain($event)"
        >
          <EntryButtons
            v-if="detail.takesEntry[index]"
            :subject="{ caseName: detail.name, offset: report.start }"
            :is-repaired="report.edits.length > 0"
            @open="bench.select(detail.name)"
          />
        </RepairedSource>
      </RepairCard>
      <RepairCard
        v-if="detail.meant && detail.after.grade !== 'exact' && detail.before?.grade !== 'exact'"
        title="meant"
      >
        <RepairedSource :program="detail.program" :edits="detail.meant" />
      </RepairCard>
    </div>
    <RepairCard v-if="detail.diff.length > 0" title="Accepted against current diagnostics">
      <DiffLines :lines="detail.diff" />
      <p v-if="detail.diffHidden" class="muted note">
        And {{ counted(detail.diffHidden, 'more line') }}, which “emend test” prints.
      </p>
    </RepairCard>
    <RepairCard v-if="detail.fault" title="Accepted diagnostics">
      <p class="note" role="alert">
        {{ asSentence(`cannot use ${detail.name}.expected.json: ${detail.fault}`) }} Mend or delete
        that file.
      </p>
    </RepairCard>
  </div>
</template>

<style scoped>
.cards {
  display: flex;
  flex-wrap: wrap;
}

.reason {
  gap: 3px;
  min-width: 0;
  font-size: var(--text-small);
}

.note {
  padding: 2px 12px 8px;
}
</style>
