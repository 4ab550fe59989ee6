<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { FILE_ROLES } from '../../../common/snapshot';
import type { Range, TextEdit } from '../../../preload/api';
import { useQuery } from '../../bridge/use-query';
import ProgramEditor from '../../cases/ProgramEditor.vue';
import { useColours } from '../../cases/use-colours';
import CodeEditor from '../../editor/CodeEditor.vue';
import { runCommand } from '../../frame/commands';
import { counted, EmptyState, persisted, QueryView, SplitPanes } from '../../kit';
import { UiButton, UiSelect, UiTabs, UiToolbar } from '../../kit';
import { usePlayground } from '../../subjects/playground';
import { useProjectStatus } from '../../workspace/project-status';
import { useWorkspace } from '../../workspace/workspace';
import { useBench } from '../bench/store';
import DiagnosticList from './DiagnosticList.vue';
import LexerNote from './LexerNote.vue';
import StepView from './StepView.vue';
import TokenList from './TokenList.vue';
import TreeView from './TreeView.vue';

type Tab = 'diagnostics' | 'tokens' | 'repaired' | 'tree' | 'steps';

const workspace = useWorkspace();
const status = useProjectStatus();
const bench = useBench();
const playground = usePlayground();
const editor = useTemplateRef('editor');
const tab = persisted<Tab>('playground.tab', 'diagnostics');
const highlight = shallowRef<Range>();

const names = useQuery('playground.strategies', () => ({}), { dependsOn: [] });
const parse = useQuery('playground.parse', () => playground.trial, { dependsOn: FILE_ROLES });
const outline = useQuery(
  'playground.outline',
  () => (tab.value === 'tokens' || tab.value === 'tree' ? playground.trial : undefined),
  { dependsOn: FILE_ROLES },
);

const parsed = computed(() => (parse.data?.program === '' ? undefined : parse.data));
const repairedColours = useColours('colours.byLine', () =>
  tab.value === 'repaired' ? parsed.value?.repaired : undefined,
);
const sample = computed(() => workspace.casesByName.get(bench.selected ?? ''));
const strategies = computed(() =>
  (names.data ?? []).map((name) =>
    name === status.strategy
      ? { value: undefined, label: `${name} (the project’s)` }
      : { value: name, label: name },
  ),
);
const tabs = computed((): { value: Tab; label: string; count?: number }[] => {
  const view = parsed.value?.view;
  return [
    {
      value: 'diagnostics',
      label: 'Diagnostics',
      count: view && view.reports.length + view.hidden,
    },
    { value: 'tokens', label: 'Tokens' },
    { value: 'repaired', label: 'Repaired' },
    { value: 'tree', label: 'Tree' },
    { value: 'steps', label: 'Steps' },
  ];
});

function point(range: Range): void {
  highlight.value = range;
  editor.value?.reveal(range);
}

function onSelect(range: Range): void {
  playground.cursor = range;
  highlight.value = undefined;
}

function apply(edits: TextEdit[]): void {
  editor.value?.edit(edits);
  editor.value?.focus();
}

watch([tab, (): string => playground.program], () => (highlight.value = undefined));
watch(
  () => status.strategy === playground.strategy,
  (isSame) => isSame && (playground.strategy = undefined),
);

defineExpose({ focus: (): void => editor.value?.focus() });
</script>

<template>
  <SplitPanes id="playground" label="Resize the program" :initial="0.46">
    <template #first>
      <UiToolbar label="Program">
        <UiSelect v-model="playground.strategy" label="Strategy" :options="strategies" />
        <template #end>
          <UiButton icon="beaker" :disabled="!parsed" @click="runCommand('playground.save')">
            Save as Case
          </UiButton>
        </template>
      </UiToolbar>
      <ProgramEditor
        ref="editor"
        v-model:text="playground.program"
        label="The playground’s program"
        placeholder="Type a program in your language"
        :parsed
        :highlight
        @select="onSelect"
      />
    </template>
    <template #second>
      <UiToolbar label="Results"
        ><UiTabs v-model="tab" label="Results" :options="tabs"
      /></UiToolbar>
      <LexerNote />
      <EmptyState v-if="playground.program === ''" icon="play" title="Try your parser">
        Type a program, with a mistake if you like. It is parsed and repaired as you type.
        <template v-if="sample" #actions>
          <UiButton @click="playground.open(sample.program)">Start from {{ sample.name }}</UiButton>
        </template>
      </EmptyState>
      <StepView v-else-if="tab === 'steps'" @point="point" />
      <QueryView
        v-else-if="tab === 'tokens' || tab === 'tree'"
        v-slot="{ data }"
        :query="outline"
        label="Parsing"
      >
        <component :is="tab === 'tree' ? TreeView : TokenList" :outline="data" @point="point" />
      </QueryView>
      <QueryView v-else v-slot="{ data }" :query="parse" label="Parsing">
        <DiagnosticList
          v-if="tab === 'diagnostics'"
          :view="data.view"
          :is-stale="data.program !== playground.program"
          @point="point"
          @apply="apply"
        />
        <template v-else>
          <CodeEditor
            label="The repaired program"
            :text="data.repaired"
            :colouring="repairedColours"
            readonly
          />
          <UiToolbar v-if="data.view.reports.length > 0" label="Repaired text" class="footer">
            <span v-if="data.unrepaired > 0" class="muted">
              {{ counted(data.unrepaired, 'error') }} could not be repaired.
            </span>
            <template #end>
              <UiButton
                :disabled="data.program !== playground.program || data.repaired === data.program"
                @click="playground.program = data.repaired"
              >
                Apply All Repairs
              </UiButton>
            </template>
          </UiToolbar>
        </template>
      </QueryView>
    </template>
  </SplitPanes>
</template>

<style scoped>
.footer.toolbar {
  border-top: 1px solid var(--border);
  border-bottom: none;
}
</style>
