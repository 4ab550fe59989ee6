<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { folderLabel, keysOf, RATING_LOOKS, STATUS_LOOKS } from '../../cases/looks';
import type { CaseFilter, SortKey } from '../../cases/types';
import { runCommand } from '../../frame/commands';
import { UiIcon, UiIconButton, UiMenu, UiTextField, UiToolbar, type MenuEntry } from '../../kit';
import { useBench } from './store';

const SORTS: Record<SortKey, string> = {
  change: 'Worse, then better',
  grade: 'Poorest grade',
  status: 'Changed and new',
  diagnostics: 'Most diagnostics',
  name: 'Name',
};

defineEmits<{ done: [] }>();
const bench = useBench();
const field = useTemplateRef('field');

const narrow = (part: CaseFilter): void => bench.setFilter({ ...bench.filter, ...part });
const text = computed({ get: () => bench.filter.text ?? '', set: (text) => narrow({ text }) });

function toggle(key: 'status' | 'verdict' | 'level', value: string, hint = 0): MenuEntry[] {
  const checked = bench.filter[key] === value;
  const run = (): void => narrow({ [key]: checked ? undefined : value });
  return hint > 0 || checked
    ? [{ label: describe({ [key]: value })[0].label, hint, checked, run }]
    : [];
}

function describe(filter: CaseFilter): { key: string; label: string }[] {
  const { folder, status, grade, change, verdict, level, winner } = filter;
  return Object.entries({
    folder: folder && `in ${folderLabel(folder)}`,
    ...{ status, grade, change },
    verdict: verdict && `judged ${verdict}`,
    level: level && `${level} recovery`,
    winner: winner && `won by ${winner.list} model ${winner.model + 1}`,
  }).flatMap(([key, label]) => (label ? [{ key, label }] : []));
}

const choices = computed(() => {
  const { statuses, verdicts, levels = [] } = bench.totals ?? {};
  return [
    keysOf(STATUS_LOOKS).flatMap((status) => toggle('status', status, statuses?.[status])),
    keysOf(RATING_LOOKS).flatMap((rating) => toggle('verdict', rating, verdicts?.[rating])),
    levels.flatMap(({ level, count }) => toggle('level', level, count)),
  ];
});
const sorts = computed(() =>
  keysOf(SORTS).map((key) => ({
    label: SORTS[key],
    checked: bench.sort === key,
    run: (): unknown => (bench.sort = key),
  })),
);

defineExpose({ focus: (): void => field.value?.focus() });
</script>

<template>
  <UiToolbar label="Filter and sort">
    <UiTextField
      ref="field"
      v-model="text"
      class="fill"
      icon="search"
      label="Filter cases"
      placeholder="Name or message"
      @keydown.down.enter.prevent="$emit('done')"
      @keydown.escape="text = ''"
    />
    <div class="menus">
      <UiMenu :groups="choices"><UiIconButton icon="filter" label="Show only…" /></UiMenu>
      <UiMenu :groups="[sorts]"><UiIconButton icon="sort-precedence" label="Sort by…" /></UiMenu>
    </div>
  </UiToolbar>
  <div v-if="bench.isFiltered" class="applied row">
    <button
      v-for="{ key, label } in describe(bench.filter)"
      :key
      type="button"
      class="chip row"
      :aria-label="`Remove the filter: ${label}`"
      @click="narrow({ [key]: undefined })"
    >
      {{ label }} <UiIcon name="close" />
    </button>
    <span class="muted count" role="status">
      {{ bench.names.length.toLocaleString('en') }} of
      {{ bench.totals?.cases.toLocaleString('en') }}
    </span>
    <button
      v-if="bench.hasUnaccepted && bench.names.length > 0"
      type="button"
      class="link"
      @click="runCommand('bench.acceptListed')"
    >
      Accept Listed
    </button>
  </div>
</template>

<style scoped>
.menus {
  display: flex;
}

.applied {
  flex: none;
  flex-wrap: wrap;
  gap: 4px;
  padding: 3px 10px 3px 8px;
  border-bottom: 1px solid var(--border);
  font-size: var(--text-small);
}

.chip {
  gap: 2px;
  padding: 0 3px 0 8px;
  border-radius: 9px;
  background: var(--accent-soft);
  color: var(--accent);
  line-height: 18px;
}

.count {
  margin-left: auto;
}
</style>
