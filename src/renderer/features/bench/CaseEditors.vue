<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { CaseSource } from '../../../preload/api';
import ProgramEditor from '../../cases/ProgramEditor.vue';
import RepairCard from '../../cases/RepairCard.vue';
import type { CaseDetail } from '../../cases/types';
import { reviseCases } from './change-cases';
import { useBench } from './store';

const { source, detail } = defineProps<{ source: CaseSource; detail?: CaseDetail }>();
const bench = useBench();
const editor = useTemplateRef('editor');
const intendedEditor = useTemplateRef('intendedEditor');

const program = computed({
  get: () => source.program,
  set: (text) => reviseCases([{ name: source.name, program: text }]),
});
const intended = computed({
  get: () => source.intended ?? '',
  set: (text) => reviseCases([{ name: source.name, intended: text || undefined }]),
});
const problem = computed(() => bench.problems.get(source.name));
const parsed = computed(() => detail && { program: detail.program, view: detail.after });

watch(
  [intendedEditor, (): unknown => bench.toReveal],
  () => {
    const target = bench.toReveal?.part === 'program' ? editor.value : intendedEditor.value;
    if (!target || bench.toReveal?.caseName !== source.name) return;
    target.reveal(bench.toReveal);
    target.focus();
    bench.toReveal = undefined;
  },
  { flush: 'post' },
);

defineExpose({ focus: (): void => editor.value?.focus() });
</script>

<template>
  <div class="editors fill">
    <RepairCard title="Program" :grade="detail?.after.grade">
      <ProgramEditor
        ref="editor"
        v-model:text="program"
        label="The case’s program"
        placeholder="Type or paste a program"
        :document-key="source.name"
        :parsed
      />
    </RepairCard>
    <RepairCard title="Intended">
      <template v-if="source.intended === undefined && program !== ''" #end>
        <button type="button" class="link truncate" @click="intended = detail?.repaired ?? program">
          Start from the {{ detail?.repaired === undefined ? 'program' : 'repair' }}
        </button>
      </template>
      <template v-else-if="problem" #end>
        <span class="truncate problem" :title="problem.message"
          >Line {{ problem.line }}: {{ problem.cause }}</span
        >
      </template>
      <ProgramEditor
        ref="intendedEditor"
        v-model:text="intended"
        :problem
        label="The intended program"
        placeholder="What its author meant, for a grade"
        :document-key="source.name"
      />
    </RepairCard>
  </div>
</template>

<style scoped>
.editors {
  display: flex;
}

.problem {
  color: var(--error);
  font-size: var(--text-small);
}

.editors > :last-child {
  z-index: 0;
}
</style>
