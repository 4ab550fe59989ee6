<script setup lang="ts">
import { computed, onMounted } from 'vue';
import { bridge, request, type RequestOutput } from '../bridge/request';
import { commands, runCommand } from '../frame/commands';
import { formatShortcut } from '../frame/shortcuts';
import UiIcon from '../kit/UiIcon.vue';
import UiIconButton from '../kit/UiIconButton.vue';

const FEATURED = 'pascal';
const ACTIONS = [
  { id: 'project.open', icon: 'go-to-file' },
  { id: 'project.openFolder', icon: 'folder-opened' },
  { id: 'project.new', icon: 'new-file' },
  { id: 'palette', icon: 'search' },
];

const { start } = defineProps<{ start: RequestOutput<'start'> }>();
const emit = defineEmits<{ changed: [] }>();

const examples = computed(() =>
  start.examples.toSorted((a, b) => Number(b.name === FEATURED) - Number(a.name === FEATURED)),
);
const recent = computed(() =>
  start.recent.map((path) => ({ path, name: path.split(/[\\/]/).at(-1) })),
);

async function forget(path: string): Promise<void> {
  await request('forgetRecent', path);
  emit('changed');
}

function openDropped({ dataTransfer }: DragEvent): void {
  const file = dataTransfer?.files[0];
  if (file) bridge.openDropped(file);
}

// The editors load while the user chooses.
onMounted(() => requestIdleCallback(() => void import('../frame/load-workbench')));
</script>

<template>
  <main class="welcome scroll" @dragover.prevent @drop.prevent="openDropped">
    <div class="page">
      <header class="row">
        <img src="../assets/icon.svg" alt="" width="64" />
        <div>
          <h1>
            Emend <span class="muted version">{{ start.version }}</span>
          </h1>
          <p class="muted tagline">Parsers that repair syntax errors, and explain them.</p>
        </div>
      </header>

      <section aria-labelledby="own">
        <h2 id="own" class="section-title">Bring your own grammar</h2>
        <button
          v-for="{ id, icon } in ACTIONS"
          :key="id"
          type="button"
          class="entry row"
          @click="runCommand(id)"
        >
          <UiIcon :name="icon" tone="accent" />
          <span class="fill">{{ commands.get(id)?.title }}</span>
          <kbd>{{ formatShortcut(commands.get(id)?.shortcut ?? '') }}</kbd>
        </button>
      </section>

      <section aria-labelledby="recent">
        <h2 id="recent" class="section-title">Recent</h2>
        <p v-if="recent.length === 0" class="muted none">Open a grammar, or drop one here.</p>
        <div v-for="{ path, name } in recent" :key="path" class="row">
          <button
            type="button"
            class="entry row fill"
            :title="path"
            @click="request('openRecent', path)"
          >
            <span class="link">{{ name }}</span>
            <span class="muted truncate fill">{{ path }}</span>
          </button>
          <UiIconButton
            icon="close"
            :label="`Remove ${name} from the list`"
            @click="forget(path)"
          />
        </div>
      </section>

      <section class="examples" aria-labelledby="examples">
        <h2 id="examples" class="section-title">Try an example</h2>
        <button
          v-for="{ name, description } in examples"
          :key="name"
          type="button"
          class="card"
          :class="{ featured: name === FEATURED }"
          @click="request('openExample', name)"
        >
          <span class="row">
            <strong class="fill">{{ name }}</strong>
            <span v-if="name === FEATURED" class="row start"
              >Start here <UiIcon name="arrow-right"
            /></span>
          </span>
          <span class="muted">{{ description }}</span>
        </button>
      </section>
    </div>
  </main>
</template>

<style scoped>
.welcome {
  display: grid;
  height: 100%;
  padding: 32px;
}

.page {
  display: grid;
  grid-template:
    'header header' auto
    'own examples' auto
    'recent examples' 1fr / 260px minmax(0, 1fr);
  gap: 28px 48px;
  width: min(100%, 1160px);
  margin: auto;
}

header {
  grid-area: header;
  gap: 14px;
}

h1 {
  font-size: 26px;
  font-weight: 600;
  line-height: 1.2;
}

.version {
  font-size: var(--text-size);
  font-weight: 400;
}

.tagline {
  font-size: 14px;
}

h2 {
  margin-bottom: 6px;
}

.examples {
  display: grid;
  grid-area: examples;
  align-content: start;
  grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
  gap: 10px;
}

.examples h2 {
  grid-column: 1 / -1;
  margin: 0;
}

.card {
  display: flex;
  flex-direction: column;
  align-items: stretch;
  gap: 3px;
  padding: 12px 14px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface-sunken);
  text-align: left;
}

.card:hover,
.featured {
  border-color: var(--accent);
}

.featured {
  grid-column: 1 / -1;
  background: var(--accent-soft);
}

.card strong {
  font-size: 14px;
  font-weight: 600;
}

.start {
  color: var(--accent);
}

.entry {
  gap: 8px;
  width: calc(100% + 8px);
  height: 28px;
  margin-left: -8px;
  padding: 0 8px;
  border-radius: var(--radius);
  text-align: left;
  white-space: nowrap;
}

.entry:hover {
  background: var(--surface-hover);
}

.none {
  line-height: 28px;
}
</style>
