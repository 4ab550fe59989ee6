<script setup lang="ts">
import { computed } from 'vue';
import type { QueryInput } from '../../../preload/api';
import { request } from '../../bridge/request';
import { useJob, type JobState } from '../../bridge/use-job';
import { notify, reportError } from '../../frame/notices';
import { ProgressBar, UiButton, UiMenu } from '../../kit';
import type { MenuEntry } from '../../kit/menu-entry';
import { useLasting } from '../../kit/use-lasting';
import { useProjectStatus } from '../../workspace/project-status';
import { isLr } from '../../workspace/table-kinds';
import { useWorkspace } from '../../workspace/workspace';

const { view } = defineProps<{ view: QueryInput<'tables.outline'> }>();
const status = useProjectStatus();
const workspace = useWorkspace();
const table = useJob('tables.exportGrid', { background: true });
const automaton = useJob('tables.exportAutomaton', { background: true });
const isSlow = useLasting(() => table.isRunning || automaton.isRunning);

const kind = computed(() => view.kind ?? status.tableKind);
const groups = computed(() => [
  (['csv', 'svg'] as const).map((format) => {
    const subject = view.sheet === 'sets' ? 'sets' : kind.value;
    return entry('Table', `${subject}.${format}`, table, () => table.run({ ...view, format }));
  }),
  (isLr(kind.value) ? (['dot', 'svg'] as const) : []).map((format) =>
    entry('Automaton', `automaton.${format}`, automaton, () => automaton.run({ ...view, format })),
  ),
]);

function entry(
  title: string,
  suffix: string,
  job: JobState<string>,
  write: () => Promise<string | undefined>,
): MenuEntry {
  const extension = suffix.slice(suffix.indexOf('.') + 1);
  const format = extension.toUpperCase();

  async function save(): Promise<void> {
    const text = await write();
    if (job.error && !job.isCancelled) notify(job.error, { severity: 'warning' });
    if (text === undefined) return;
    const stem = workspace.fileNames.grammar.replace(/^.*[/\\]|\.[^./\\]*$/g, '');
    const filters = [{ name: format, extensions: [extension] }];
    const path = await request('saveFile', {
      title: 'Export',
      name: `${stem}-${suffix}`,
      text,
      filters,
    });
    if (path) notify(`Exported to ${path}`);
  }
  return { label: `${title} as ${format}…`, run: () => save().catch(reportError) };
}

function cancel(): void {
  table.cancel();
  automaton.cancel();
}
</script>

<template>
  <ProgressBar v-if="isSlow" label="Exporting" :progress="table.progress" @cancel="cancel" />
  <UiMenu v-else :groups><UiButton icon="export">Export</UiButton></UiMenu>
</template>
