<script setup lang="ts">
import { runQuery } from '../../bridge/run-query';
import { reportError } from '../../frame/notices';
import { asSentence, UiButton } from '../../kit';
import { usePlayground } from '../../subjects/playground';
import { placeOf } from '../../workspace/place';
import { useWorkspace } from '../../workspace/workspace';
import type { Advice, Failure } from './store';

type Suspects = ReturnType<Advice['suspects']['get']>;

const { failure } = defineProps<{ failure: Failure; suspects: Suspects }>();
const workspace = useWorkspace();

async function openInPlayground(): Promise<void> {
  usePlayground().open(await runQuery('valid.text', { path: failure.path }, { background: true }));
}
</script>

<template>
  <div class="details fill scroll" tabindex="0" role="group" :aria-label="failure.name">
    <div class="row">
      <p class="fill message">{{ asSentence(failure.message) }}</p>
      <UiButton variant="ghost" icon="play" @click="openInPlayground().catch(reportError)">
        Open in the Playground
      </UiButton>
    </div>
    <div class="excerpt mono">
      <template v-for="(text, index) in failure.excerpt.earlier" :key="index">
        <span class="muted">{{ failure.line - failure.excerpt.earlier.length + index }}</span>
        <code class="muted">{{ text }}</code>
      </template>
      <span class="muted">{{ failure.line }}</span>
      <code>
        <span>{{ failure.excerpt.before }}</span>
        <mark>{{ failure.excerpt.offender || ' ' }}</mark>
        <span>{{ failure.excerpt.after }}</span>
      </code>
    </div>
    <h2 v-if="suspects" class="section-title">Likely causes</h2>
    <ul v-if="suspects?.length">
      <li v-for="suspect in suspects" :key="suspect.code">
        <button type="button" class="link" @click="workspace.reveal(suspect.file, suspect)">
          {{ placeOf(suspect) }}
        </button>
        {{ suspect.message }}
      </li>
    </ul>
    <p v-else-if="suspects" class="muted">
      No guessed rule and no missing token is near this error.
    </p>
  </div>
</template>

<style scoped>
.details {
  padding: 4px 8px 8px 12px;
  outline-offset: -2px;
}

.message {
  font-weight: 600;
  overflow-wrap: anywhere;
}

h2 {
  margin: 10px 0 3px;
}

ul {
  padding: 0;
  list-style: none;
  overflow-wrap: anywhere;
}

li + li {
  margin-top: 2px;
}

.link {
  margin-right: 4px;
}

.excerpt {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 12px;
  margin-top: 2px;
}

.excerpt > span {
  text-align: right;
}

code {
  min-width: 0;
  overflow-wrap: anywhere;
  tab-size: 4;
  white-space: pre-wrap;
}

mark {
  border-bottom: 2px solid var(--error);
  background: var(--error-soft);
  color: inherit;
}
</style>
