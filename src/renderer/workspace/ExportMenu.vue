<script setup lang="ts">
import { computed, onScopeDispose, shallowRef } from 'vue';
import type { Progress } from '../../preload/api';
import { request } from '../bridge/request';
import type { QueryOptions } from '../bridge/run-query';
import { notify, reportError } from '../frame/notices';
import { type MenuEntry, ProgressBar, UiButton, UiMenu } from '../kit';
import { useLasting } from '../kit/use-lasting';
import { useWorkspace } from './workspace';

/** Something that a query writes, and that is saved as `GRAMMAR-name.format`. */
export interface Export {
  title: string;
  name: string;
  format: string;
  write(options: QueryOptions): Promise<string>;
}

const { groups } = defineProps<{ groups: readonly (readonly Export[])[] }>();
const workspace = useWorkspace();
const running = shallowRef<AbortController>();
const progress = shallowRef<Progress>();
const isSlow = useLasting(() => running.value !== undefined);

const entries = computed(() =>
  groups.map((group) =>
    group.map((one): MenuEntry => ({
      label: `${one.title} as ${one.format.toUpperCase()}…`,
      run: () => save(one).catch(reportError),
    })),
  ),
);

/** Undefined if it is cancelled, or past a limit. */
async function textOf({ write }: Export): Promise<string | undefined> {
  running.value?.abort();
  const { signal } = (running.value = new AbortController());
  progress.value = undefined;
  try {
    return await write({ background: true, signal, onProgress: (now) => (progress.value = now) });
  } catch (error) {
    if (!signal.aborted) notify((error as Error).message, { severity: 'warning' });
    return undefined;
  } finally {
    if (running.value?.signal === signal) running.value = undefined;
  }
}

async function save(one: Export): Promise<void> {
  const text = await textOf(one);
  if (text === undefined) return;
  const stem = workspace.fileNames.grammar.replace(/^.*[/\\]|\.[^./\\]*$/g, '');
  const path = await request('saveFile', {
    title: 'Export',
    name: `${stem}-${one.name}.${one.format}`,
    text,
    filters: [{ name: one.format.toUpperCase(), extensions: [one.format] }],
  });
  if (path) notify(`Exported to ${path}`);
}

onScopeDispose(() => running.value?.abort());
</script>

<template>
  <ProgressBar v-if="isSlow" label="Exporting" :progress @cancel="running?.abort()" />
  <UiMenu v-else :groups="entries"><UiButton icon="export">Export</UiButton></UiMenu>
</template>
