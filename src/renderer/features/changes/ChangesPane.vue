<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { runCommand } from '../../frame/commands';
import { EmptyState, QueryView, UiButton, UiIcon, UiToolbar } from '../../kit';
import { useBaseline } from '../../workspace/baseline';
import { useWorkspace } from '../../workspace/workspace';
import ChangeHeadline from './ChangeHeadline.vue';
import DifferenceCard from './DifferenceCard.vue';
import { useChanges } from './store';

const changes = useChanges();
const baseline = useBaseline();
const workspace = useWorkspace();
// An earlier verdict would vouch for a text that has none.
const data = computed(() => (changes.query.error ? undefined : changes.summary));
const report = useTemplateRef('report');

defineExpose({ focus: (): void => report.value?.focus() });
</script>

<template>
  <QueryView :query="{ ...changes.query, data }" label="Comparing the parsers">
    <template v-if="data">
      <UiToolbar label="Changes">
        <ChangeHeadline class="verdict" role="status" :change="data.change" />
        <template #end>
          <span class="muted">Against the {{ baseline.name }} version</span>
          <UiButton icon="pin" @click="runCommand('bench.pin')">Pin This One</UiButton>
          <UiButton v-if="baseline.pinned" @click="runCommand('bench.unpin')">Unpin</UiButton>
        </template>
      </UiToolbar>
      <article ref="report" class="report fill scroll" tabindex="0" aria-label="Differences">
        <p v-for="{ message, range } in data.blames" :key="message" class="row">
          <UiIcon name="git-compare" tone="warning" />
          <button
            v-if="range"
            type="button"
            class="link"
            @click="workspace.reveal('grammar', range)"
          >
            {{ message }}
          </button>
          <template v-else>{{ message }}</template>
        </p>
        <DifferenceCard
          v-for="(difference, index) in data.change.differences"
          :key="index"
          :difference
          is-live
        />
        <p class="muted">{{ data.change.grounds }}</p>
      </article>
    </template>
    <EmptyState v-else icon="diff" title="Nothing to compare">
      Edit the grammar or the lexer, and this shows which programs the {{ baseline.name }} version
      reads differently. That version must have a parser.
      <template #actions>
        <UiButton v-if="baseline.pinned" @click="runCommand('bench.unpin')">Unpin</UiButton>
        <UiButton v-else icon="pin" @click="runCommand('bench.pin')">Pin This Version</UiButton>
      </template>
    </EmptyState>
  </QueryView>
</template>

<style scoped>
.verdict {
  padding-left: 4px;
  font-weight: 600;
}

.report {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 8px 12px 12px;
}
</style>
