<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch, watchPostEffect } from 'vue';
import type { TreeNode } from '../../preload/api';
import { fitTree, NODE_HEIGHT, type PlacedNode } from './tree-layout';

/** Smaller text is hard to read. */
const LEAST_SCALE = 0.9;

const { tree, lookahead } = defineProps<{
  tree: readonly TreeNode[];
  /** Its rules are not those of the open grammar, so it has no links. */
  isInert?: boolean;
  /** The token in conflict, which is shown after the mark if the tree ends there. */
  lookahead?: string;
}>();
defineEmits<{ showRule: [rule: number] }>();

const viewport = useTemplateRef('viewport');
const room = shallowRef(Infinity);
const layout = computed(() => fitTree(tree, room.value / LEAST_SCALE, lookahead));
const scale = computed(() => Math.max(LEAST_SCALE, Math.min(1, room.value / layout.value.width)));

function titleOf({ node, label }: PlacedNode): string | undefined {
  return label === node.label || node.kind === 'mark'
    ? undefined
    : `${node.label}: ${node.text || 'ε'}`;
}

watch(viewport, (element, _, onCleanup) => {
  if (!element) return;
  const observer = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width > 0) room.value = Math.floor(contentRect.width) - 1;
  });
  observer.observe(element);
  onCleanup(() => observer.disconnect());
});

// A tree that is still too wide opens on its conflict.
watchPostEffect(() => {
  const { nodes } = layout.value;
  const focus = nodes.find(({ isLookahead }) => isLookahead) ?? nodes[0];
  viewport.value?.scrollTo({ left: focus.x * scale.value - room.value / 2 });
});
</script>

<template>
  <div ref="viewport" class="scroll viewport" role="group" aria-label="Derivation" tabindex="0">
    <div
      class="tree mono"
      :style="{ width: `${layout.width}px`, height: `${layout.height}px`, zoom: scale }"
    >
      <svg :width="layout.width" :height="layout.height" aria-hidden="true">
        <template v-for="({ node, parent, x, y }, index) in layout.nodes" :key="index">
          <line
            v-if="parent && node.kind !== 'mark'"
            :class="{ folded: node.via, own: parent.node.isConflict }"
            :x1="parent.x"
            :y1="parent.y + NODE_HEIGHT"
            :x2="x"
            :y2="y"
          />
        </template>
      </svg>
      <div
        v-for="({ node, x, y, label, caption, isLookahead }, index) in layout.nodes"
        :key="index"
        class="node"
        :class="[node.kind, { lookahead: isLookahead, phrase: label !== node.label }]"
        :style="{ left: `${x}px`, top: `${y}px` }"
        :title="titleOf(layout.nodes[index])"
      >
        <span v-if="node.via" class="via muted" :title="`Through ${node.via.join(' → ')}`">
          +{{ node.via.length }}
        </span>
        <button
          v-if="node.rule && !isInert"
          type="button"
          class="link"
          :class="{ conflict: node.isConflict }"
          :title="`Go to this rule of ${node.label}`"
          @click="$emit('showRule', node.rule)"
        >
          {{ label }}
        </button>
        <span v-else>{{ label }}</span>
        <span v-if="caption" class="muted caption" :title="node.text">{{ caption }}</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.viewport {
  contain: inline-size;
  padding: 8px 4px;
}

.tree {
  position: relative;
  margin: 0 auto;
}

svg {
  display: block;
}

line {
  stroke: var(--border-strong);
}

.folded {
  stroke-dasharray: 2 3;
}

.own {
  stroke: var(--accent);
}

.node {
  position: absolute;
  display: flex;
  flex-direction: column;
  align-items: center;
  line-height: 18px;
  white-space: pre;
  translate: -50%;
}

.terminal {
  color: var(--syntax-terminal);
}

.mark {
  color: var(--error);
  font-weight: 700;
}

.nonterminal.phrase {
  font-style: italic;
}

.lookahead {
  padding: 0 3px;
  border-radius: var(--radius);
  box-shadow: 0 0 0 1px var(--error);
}

.conflict {
  padding: 0 4px;
  border-radius: var(--radius);
  background: var(--accent-soft);
}

.caption {
  font-style: italic;
  line-height: 14px;
}

.via {
  position: absolute;
  bottom: 100%;
  left: calc(50% + 2px);
  font-size: 10px;
  line-height: 13px;
  white-space: nowrap;
}
</style>
