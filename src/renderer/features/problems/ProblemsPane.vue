<script setup lang="ts">
import { computed, reactive, ref, useTemplateRef } from 'vue';
import { reportError } from '../../frame/notices';
import {
  counted,
  EmptyState,
  type MenuEntry,
  QueryView,
  SEVERITY_LOOKS,
  UiBadge,
  UiButton,
  UiIcon,
  UiMenu,
  UiTextField,
  UiToolbar,
  VirtualList,
} from '../../kit';
import { setListed } from '../../workspace/manifest-lists';
import { placeOf } from '../../workspace/place';
import { useProjectStatus } from '../../workspace/project-status';
import { useWorkspace } from '../../workspace/workspace';
import { useBench } from '../bench/store';
import { applyFix } from './apply-fix';
import { type Problem, type ProblemRow, rowsOf } from './problem-rows';

/** A row may cut such a message short, so the chosen one is also shown whole. */
const LONG_MESSAGE = 100;

const workspace = useWorkspace();
const status = useProjectStatus();
const list = useTemplateRef('list');
const filter = ref('');
const selected = ref(-1);
const openGroups = reactive(new Set<string>());

const problems = computed((): Problem[] => [...status.problems, ...status.caseProblems]);
const rows = computed(() => {
  const wanted = filter.value.toLowerCase();
  if (wanted === '') {
    const ofCases = status.caseProblems.map((problem) => [problem]);
    return rowsOf([...status.problemGroups, ...ofCases], openGroups);
  }
  const found = problems.value.filter((problem) =>
    `${problem.message} ${problem.code} ${fileNameOf(problem)}`.toLowerCase().includes(wanted),
  );
  // What was searched for must not be folded away.
  return rowsOf(
    found.map((problem) => [problem]),
    openGroups,
  );
});
const chosenRow = computed((): ProblemRow | undefined => rows.value[selected.value]);
const chosen = computed(() => (chosenRow.value?.heading ? undefined : chosenRow.value?.problem));
const mutable = computed(() => {
  const problem = chosenRow.value?.problem;
  return problem?.severity === 'error' ? undefined : problem?.code;
});
const mutedCount = computed(() => status.muted.reduce((sum, { count }) => sum + count, 0));
const unmuting = computed(() =>
  status.muted.map(({ code, count }): MenuEntry => ({
    label: `Unmute ${code}`,
    icon: 'bell',
    hint: count,
    run: () => setMuted(code, false),
  })),
);

function setMuted(code: string, isMuted: boolean): void {
  selected.value = -1;
  setListed('mute', code, isMuted).catch(reportError);
}

function fileNameOf(problem: Problem): string {
  return 'file' in problem ? workspace.fileNames[problem.file] : problem.fileName;
}

function whereIs(problem: Problem): string {
  if ('file' in problem) return placeOf(problem);
  return `${problem.fileName}:${problem.line}:${problem.column}`;
}

function reveal(problem: Problem): void {
  if ('file' in problem) workspace.reveal(problem.file, problem);
  else useBench().editAt({ ...problem, part: 'intended' });
}

function activate({ problem, heading }: ProblemRow): void {
  if (!heading) reveal(problem);
  else if (!openGroups.delete(heading.key)) openGroups.add(heading.key);
}

function unfold(isOpen: boolean): void {
  const row = chosenRow.value;
  if (row?.heading && row.heading.isOpen !== isOpen) activate(row);
}

function focus(): void {
  if (!chosenRow.value) selected.value = 0;
  list.value?.focus();
}

defineExpose({ focus });
</script>

<template>
  <QueryView :query="status.query" label="Building">
    <UiToolbar v-if="problems.length + status.muted.length > 0" label="Problems">
      <UiTextField v-model="filter" icon="filter" label="Filter problems" placeholder="Filter" />
      <UiMenu v-if="status.muted.length > 0" :groups="[unmuting]">
        <UiButton variant="ghost" class="muted" icon="bell-slash">
          {{ mutedCount.toLocaleString('en') }} muted <UiIcon name="chevron-down" />
        </UiButton>
      </UiMenu>
      <template v-if="chosenRow" #end>
        <template v-if="chosen && 'file' in chosen">
          <UiButton
            v-for="fix in chosen.fixes?.slice(0, 3)"
            :key="fix.title"
            icon="lightbulb"
            :disabled="status.query.isRunning"
            @click="applyFix(chosen.file, fix)"
          >
            {{ fix.title }}
          </UiButton>
        </template>
        <UiButton
          v-if="mutable"
          icon="bell-slash"
          :title="`Hide this code, by a line in ${workspace.fileNames.manifest}`"
          @click="setMuted(mutable, true)"
        >
          Mute {{ mutable }}
        </UiButton>
      </template>
    </UiToolbar>
    <EmptyState v-if="problems.length === 0" icon="check" tone="success" title="No problems">
      The grammar, the lexer, the spec and the cases’ intended programs are checked as you type.
    </EmptyState>
    <EmptyState v-else-if="rows.length === 0" icon="filter" title="No problem matches the filter" />
    <VirtualList
      v-else
      ref="list"
      v-slot="{ item: { problem, heading, isInGroup } }"
      v-model:selected="selected"
      label="Problems"
      :items="rows"
      @activate="activate"
      @keydown.right="unfold(true)"
      @keydown.left="unfold(false)"
    >
      <UiIcon
        :class="{ member: isInGroup }"
        :name="SEVERITY_LOOKS[problem.severity].icon"
        :tone="SEVERITY_LOOKS[problem.severity].tone"
        :label="problem.severity"
      />
      <template v-if="heading">
        <UiIcon
          :name="heading.isOpen ? 'chevron-down' : 'chevron-right'"
          :label="heading.isOpen ? 'unfolded' : 'folded'"
        />
        <UiBadge>{{ counted(heading.size, problem.severity) }}</UiBadge>
        <span v-if="!heading.isOpen" class="truncate muted">such as: {{ problem.message }}</span>
      </template>
      <template v-else>
        <span class="truncate" :title="problem.message">{{ problem.message }}</span>
        <UiIcon
          v-if="problem.fixes?.length"
          name="lightbulb"
          tone="warning"
          label="has a quick fix"
        />
      </template>
      <span class="muted code">{{ problem.code }}</span>
      <span class="muted place">
        {{ heading ? fileNameOf(problem) : whereIs(problem) }}
      </span>
    </VirtualList>
    <p v-if="chosen && chosen.message.length > LONG_MESSAGE" class="whole">
      {{ chosen.message }}
    </p>
  </QueryView>
</template>

<style scoped>
.code {
  margin: 0 10px 0 auto;
  padding-left: 10px;
  font-size: var(--text-small);
}

.member {
  margin-left: 22px;
}

.place {
  flex: none;
  min-width: 130px;
}

.whole {
  flex: none;
  padding: 6px 10px;
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
  overflow-wrap: anywhere;
}
</style>
