<script setup lang="ts">
import { computed, reactive, shallowRef, useTemplateRef, watch } from 'vue';
import { FILE_ROLES } from '../../../common/snapshot';
import type { QueryOutput } from '../../../preload/api';
import { useQuery } from '../../bridge/use-query';
import { counted, EmptyState, QueryView, UiBadge, UiIcon, UiIconButton } from '../../kit';
import { UiTextField, UiToolbar, VirtualList } from '../../kit';
import { ROLES } from '../../workspace/roles';
import { useWorkspace } from '../../workspace/workspace';
import { useBench } from '../bench/store';
import { useSearch } from './store';

type Group = QueryOutput<'search.find'>['groups'][number];

/** Without a hit, it is the heading of a file. */
interface Row {
  group: Group;
  hit?: Group['hits'][number];
}

const TOGGLES = [
  { option: 'matchesCase', icon: 'case-sensitive', label: 'Match case' },
  { option: 'isWholeWord', icon: 'whole-word', label: 'Match whole words' },
  { option: 'isPattern', icon: 'regex', label: 'Use a regular expression' },
] as const;

const search = useSearch();
const workspace = useWorkspace();
const field = useTemplateRef('field');
const list = useTemplateRef('list');
const selected = shallowRef(-1);
const folded = reactive(new Set<string>());

const found = useQuery(
  'search.find',
  () => (search.text === '' ? undefined : { text: search.text, ...search.options }),
  // A regular expression may take for ever, and must not hold up the editors.
  { dependsOn: [...FILE_ROLES, 'cases'], background: true },
);
const groups = computed(() => found.data?.groups ?? []);
const rows = computed(() =>
  groups.value.flatMap((group): Row[] => [
    { group },
    ...(folded.has(nameOf(group)) ? [] : group.hits.map((hit) => ({ group, hit }))),
  ]),
);
const tally = computed(() => {
  const hits = groups.value.reduce((sum, { hits }) => sum + hits.length, 0);
  if (hits === 0) return '';
  const matches = counted(hits, 'match', 'matches');
  return found.data?.isCut
    ? `The first ${matches}`
    : `${matches} in ${counted(groups.value.length, 'file')}`;
});

function nameOf({ where }: Group): string {
  if ('file' in where) return workspace.fileNames[where.file];
  return where.part === 'intended' ? `${where.caseName} (intended)` : where.caseName;
}

function activate({ group, hit }: Row): void {
  const { where } = group;
  if (!hit) setFolded(group, !folded.has(nameOf(group)));
  else if ('file' in where) workspace.reveal(where.file, hit);
  else useBench().editAt({ ...where, start: hit.start, end: hit.end });
}

function setFolded(group: Group | undefined, isFolded: boolean): void {
  if (!group) return;
  if (isFolded) folded.add(nameOf(group));
  else folded.delete(nameOf(group));
  if (isFolded) selected.value = rows.value.findIndex((row) => row.group === group);
}

/** The key may come before the results do. */
function enterList(): void {
  if (found.isRunning) {
    watch(() => found.isRunning, enterList, { once: true, flush: 'post' });
    return;
  }
  if (!(selected.value in rows.value)) selected.value = rows.value.findIndex(({ hit }) => hit);
  list.value?.focus();
}

watch([(): string => search.text, search.options], () => {
  selected.value = -1;
  folded.clear();
});

defineExpose({ focus: (): void => field.value?.select() });
</script>

<template>
  <UiToolbar label="Search">
    <UiTextField
      ref="field"
      v-model="search.text"
      class="field"
      icon="search"
      label="Search in all files"
      placeholder="Text to find"
      mono
      @keydown.enter="enterList"
      @keydown.down.prevent="enterList"
    />
    <UiIconButton
      v-for="{ option, icon, label } in TOGGLES"
      :key="option"
      :icon
      :label
      :pressed="search.options[option]"
      @click="search.options[option] = !search.options[option]"
    />
    <span class="muted" role="status">{{ tally }}</span>
  </UiToolbar>
  <QueryView :query="found" label="Searching">
    <template #idle>
      <EmptyState icon="search" title="Search the whole project">
        Type a text to find it in the project’s files and its cases, unsaved edits included.
      </EmptyState>
    </template>
    <template #default="{ data }">
      <EmptyState
        v-if="data.fault"
        icon="warning"
        tone="warning"
        title="This is not a regular expression"
      >
        {{ data.fault }}.
      </EmptyState>
      <EmptyState v-else-if="rows.length === 0" icon="search" title="Nothing matches" />
      <VirtualList
        v-else
        ref="list"
        v-slot="{ item: { group, hit } }"
        v-model:selected="selected"
        label="Matches"
        :items="rows"
        @activate="activate"
        @keydown.left.exact="setFolded(rows[selected]?.group, true)"
        @keydown.right.exact="setFolded(rows[selected]?.group, false)"
      >
        <template v-if="hit">
          <span class="muted line">{{ hit.line }}</span>
          <code class="truncate fill"
            >{{ hit.before }}<mark>{{ hit.match }}</mark
            >{{ hit.after }}</code
          >
        </template>
        <template v-else>
          <UiIcon
            :name="folded.has(nameOf(group)) ? 'chevron-right' : 'chevron-down'"
            :label="folded.has(nameOf(group)) ? 'folded' : 'unfolded'"
          />
          <UiIcon
            :name="'file' in group.where ? ROLES[group.where.file].icon : 'beaker'"
            tone="neutral"
          />
          <span class="truncate">{{ nameOf(group) }}</span>
          <UiBadge>{{ group.hits.length.toLocaleString('en') }}</UiBadge>
        </template>
      </VirtualList>
    </template>
  </QueryView>
</template>

<style scoped>
.field {
  width: 320px;
}

.line {
  flex: none;
  min-width: 38px;
  margin-right: 4px;
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
  text-align: right;
}

mark {
  border-radius: 3px;
  background: var(--warning-soft);
  box-shadow: 0 1px 0 var(--warning);
  color: inherit;
}
</style>
