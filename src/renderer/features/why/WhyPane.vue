<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watchEffect } from 'vue';
import type { QueryInput } from '../../../preload/api';
import { runQuery } from '../../bridge/run-query';
import { useQuery } from '../../bridge/use-query';
import EntryButtons from '../../cases/EntryButtons.vue';
import { reportError } from '../../frame/notices';
import { useIsVisible } from '../../frame/visibility';
import { counted, EmptyState, QueryView, UiIcon, UiIconButton, UiToolbar } from '../../kit';
import { ENTRY_LOOKS, useEntries } from '../../subjects/entries';
import { useWhy, type Subject } from '../../subjects/why';
import { useBaseline } from '../../workspace/baseline';
import { useWorkspace } from '../../workspace/workspace';
import { setIntended } from '../bench/change-cases';
import { useBench } from '../bench/store';
import AttemptView from './AttemptView.vue';
import PreferDialog from './PreferDialog.vue';
import ReportFacts from './ReportFacts.vue';
import TraceContext from './TraceContext.vue';

type Wish = QueryInput<'why.prefer'>;
type Place = NonNullable<Wish['place']>;

const workspace = useWorkspace();
const baseline = useBaseline();
const bench = useBench();
const why = useWhy();
const isVisible = useIsVisible();
const attempts = useTemplateRef('attempts');
const showsMisses = shallowRef(false);
const preferring = shallowRef<{ title: string; wish: Wish }>();

const subject = computed(() => {
  const name = why.subject?.caseName;
  return name === undefined || workspace.casesByName.has(name) ? why.subject : undefined;
});
const query = useQuery('why.trace', () => subject.value);
const madeWith = computed(
  () => subject.value?.strategy ?? (subject.value?.version && `the ${baseline.name} version`),
);
const meant = computed(() =>
  query.data?.trace?.attempts
    .flatMap(({ candidates }) => candidates)
    .find(({ isMeant }) => isMeant),
);
const winner = computed(() =>
  query.data?.trace?.attempts.find(
    ({ model }) => model !== undefined && model === query.data?.report.model,
  ),
);
/** If no model fits, they share a line, so that what was done instead is in sight. */
const misses = computed(() => {
  const models = query.data?.trace?.attempts.filter(({ model }) => model !== undefined) ?? [];
  return query.data?.report.model === undefined ? models.length : 0;
});

/** Also keeps the bench on this case, whatever an edit does to its list. */
function goTo(offset = query.data?.report.start): Subject {
  if (subject.value?.caseName === bench.selected) bench.select(bench.selected);
  return (why.subject = { ...why.subject, offset });
}

function prefer(title: string, place?: Place): void {
  preferring.value = { title, wish: { subject: goTo(), place } };
}

function keep(place: Place): void {
  useEntries().wish = { subject: goTo(), kind: 'mistake', place };
}

async function markMeant(place: Place): Promise<void> {
  const asked = goTo();
  const intended = await runQuery('why.intended', { subject: asked, place });
  if (asked.caseName) setIntended(asked.caseName, intended);
}

function showChosen(): void {
  attempts.value?.querySelector('.chosen')?.scrollIntoView({ block: 'center' });
}

async function showModel(model: number): Promise<void> {
  const range = await runQuery('why.model', {
    model,
    isLexical: query.data?.report.method === 'scanner',
  });
  if (range) workspace.reveal('spec', range);
}

watchEffect(() => (why.explainedOffset = isVisible.value ? query.data?.report.start : undefined));
</script>

<template>
  <QueryView :query label="Tracing the repair">
    <template #idle>
      <EmptyState icon="question" title="Choose a diagnostic">
        Click one in the test bench or the playground to see every repair that was tried.
      </EmptyState>
    </template>
    <template #default="{ data }">
      <EmptyState v-if="!data" icon="check" tone="success" title="Nothing to explain">
        This program has no diagnostics.
      </EmptyState>
      <template v-else>
        <UiToolbar label="Diagnostics" class="heading">
          <span class="muted">{{ data.report.line }}:{{ data.report.column }}</span>
          <h2 class="truncate" :title="data.report.message">{{ data.report.message }}</h2>
          <template v-if="data.count > 1" #end>
            <span class="muted count">{{ data.index + 1 }} of {{ data.count }}</span>
            <div class="arrows">
              <UiIconButton
                icon="arrow-up"
                label="Previous diagnostic"
                @click="goTo(data.previous)"
              />
              <UiIconButton icon="arrow-down" label="Next diagnostic" @click="goTo(data.next)" />
            </div>
          </template>
        </UiToolbar>
        <div
          :key="`${data.report.start} ${data.report.message}`"
          class="fill scroll"
          tabindex="0"
          role="group"
          aria-label="What was tried"
        >
          <div v-if="data.takesEntry" class="entries row">
            <EntryButtons
              :subject="{ ...subject, offset: data.report.start }"
              :is-repaired="data.report.edits.length > 0"
              has-labels
              @open="goTo()"
            />
          </div>
          <TraceContext :explanation="data">
            <ReportFacts :report="data.report" />
            <template v-if="madeWith">
              <dt class="section-title">With</dt>
              <dd>{{ madeWith }}</dd>
            </template>
            <template v-if="winner">
              <dt class="section-title">Won by</dt>
              <dd>
                <button
                  type="button"
                  class="link"
                  title="Go to the chosen candidate"
                  @click="showChosen"
                >
                  {{ winner.title }}
                </button>
              </dd>
            </template>
            <template v-if="data.isUnmeant">
              <dt class="section-title">Meant</dt>
              <dd class="meant">
                <template v-if="meant"
                  ><code>{{ meant.text }}</code
                  ><span class="muted">{{ meant.verdict }}</span></template
                >
                <span v-else class="muted">a repair that is not among these</span>
                <button
                  v-if="data.isFromSpec || data.takesEntry"
                  type="button"
                  class="link"
                  @click="prefer('Repair it as meant')"
                >
                  Repair as meant…
                </button>
              </dd>
            </template>
          </TraceContext>
          <ol v-if="data.trace?.attempts.length" ref="attempts" class="attempts">
            <li v-if="misses > 0">
              <button
                type="button"
                class="misses row"
                :aria-expanded="showsMisses"
                @click="showsMisses = !showsMisses"
              >
                <b>{{ counted(misses, 'model') }}</b>
                <span class="muted">none fits</span>
                <UiIcon :name="showsMisses ? 'chevron-down' : 'chevron-right'" tone="neutral" />
              </button>
            </li>
            <AttemptView
              v-for="(attempt, index) in data.trace.attempts"
              v-show="misses === 0 || showsMisses || attempt.model === undefined"
              :key="index"
              v-slot="{ candidate }"
              :attempt
              :on-show-model="data.isFromSpec && workspace.models.spec ? showModel : undefined"
            >
              <div v-if="candidate.edits" class="actions row">
                <button
                  v-if="
                    (data.isFromSpec ? attempt.model !== undefined : data.takesEntry) &&
                    candidate.verdict !== 'chosen'
                  "
                  type="button"
                  class="link"
                  :aria-label="`Prefer: ${candidate.text}`"
                  @click="
                    prefer(`Prefer: ${candidate.text}`, {
                      attempt: index,
                      candidate: candidate.index,
                    })
                  "
                >
                  Prefer…
                </button>
                <UiIconButton
                  v-if="data.takesEntry && candidate.verdict !== 'chosen'"
                  :icon="ENTRY_LOOKS.mistake.icon"
                  :label="`${ENTRY_LOOKS.mistake.title}: ${candidate.text}`"
                  @click="keep({ attempt: index, candidate: candidate.index })"
                />
                <UiIconButton
                  v-if="subject?.caseName && !candidate.isMeant"
                  icon="target"
                  :label="`This was meant: ${candidate.text}`"
                  @click="
                    markMeant({ attempt: index, candidate: candidate.index }).catch(reportError)
                  "
                />
              </div>
            </AttemptView>
          </ol>
          <p v-else class="muted attempts">No repair was tried here.</p>
        </div>
      </template>
    </template>
  </QueryView>
  <PreferDialog v-if="preferring" v-bind="preferring" @close="preferring = undefined" />
</template>

<style scoped>
.heading.toolbar {
  flex-wrap: nowrap;
  padding-left: 12px;
}

h2 {
  font-size: inherit;
  font-weight: 600;
}

.count {
  white-space: nowrap;
}

.arrows {
  display: flex;
}

.entries {
  flex-wrap: wrap;
  gap: 0 2px;
  padding: 4px 4px 0;
}

.meant {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 8px;
}

.meant .link {
  margin-left: auto;
}

.attempts {
  padding: 6px 8px 8px;
  list-style: none;
}

.misses {
  gap: 8px;
  padding: 2px 4px;
}

.misses b {
  font-weight: 600;
}

p.attempts {
  padding-left: 12px;
}

.actions {
  flex: none;
  gap: 2px;
  height: 18px;
}
</style>
