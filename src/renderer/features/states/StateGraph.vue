<script setup lang="ts">
import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { shallowRef, useId, useTemplateRef, watch } from 'vue';
import { useQuery } from '../../bridge/use-query';
import { counted, persisted, QueryView, UiIconButton, UiSelect } from '../../kit';
import { useStates } from '../../subjects/states';
import ExportMenu from '../../workspace/ExportMenu.vue';
import { TABLE_SOURCES } from '../../workspace/table-kinds';
import { graphExports } from './graph-exports';

const REACHES = [
  { value: 1, label: 'One step' },
  { value: 2, label: 'Two steps' },
];
const ZOOM_STEP = 1.3;
const PAN_STEP = 60;
const PANS = new Map([
  ['ArrowLeft', [1, 0]],
  ['ArrowRight', [-1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);
/** Smaller text cannot be read, so a large graph opens on its centre instead of whole. */
const READABLE_SCALE = 0.75;

const states = useStates();
const reach = persisted('states.reach', 1);
const arrowId = useId();
const canvas = useTemplateRef<SVGSVGElement>('canvas');
const transform = shallowRef(zoomIdentity);
const graph = useQuery('states.graph', () => ({ state: states.current, reach: reach.value }), {
  dependsOn: TABLE_SOURCES,
  background: true,
});

const zooming = zoom<SVGSVGElement, unknown>()
  .scaleExtent([0.05, 4])
  .clickDistance(4)
  .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => (transform.value = event.transform));

function fit(leastScale = 0): void {
  const { data } = graph;
  const centre = data?.nodes.find(({ state }) => state === data.centre);
  if (!canvas.value || !data || !centre) return;
  const { width, height } = canvas.value.getBoundingClientRect();
  const scale = Math.max(leastScale, Math.min(1, width / data.width, height / data.height));
  const offset = (room: number, whole: number, focus: number): number =>
    room / 2 - scale * (whole * scale <= room + 1 ? whole / 2 : focus);
  const x = offset(width, data.width, centre.x + centre.width / 2);
  const y = offset(height, data.height, centre.y + centre.height / 2);
  zooming.transform(select(canvas.value), zoomIdentity.translate(x, y).scale(scale));
}

function scaleBy(factor: number): void {
  if (canvas.value) zooming.scaleBy(select(canvas.value), factor);
}

function pan({ key, altKey }: KeyboardEvent): void {
  const [x, y] = PANS.get(key)?.map((sign) => (sign * PAN_STEP) / transform.value.k) ?? [];
  if (canvas.value && x !== undefined && !altKey) zooming.translateBy(select(canvas.value), x, y);
}

function visit(state: number): void {
  canvas.value?.focus();
  states.visit(state);
}

watch(canvas, (element, _, onCleanup) => {
  if (!element) return;
  select(element).call(zooming).on('dblclick.zoom', null);
  const observer = new ResizeObserver(() => fit(READABLE_SCALE));
  observer.observe(element);
  onCleanup(() => observer.disconnect());
});
watch([canvas, (): unknown => graph.data], () => fit(READABLE_SCALE), { flush: 'post' });
</script>

<template>
  <QueryView v-slot="{ data }" :query="graph" label="Drawing the graph">
    <svg
      ref="canvas"
      class="fill canvas mono"
      role="group"
      aria-label="The state’s neighbourhood"
      tabindex="0"
      @keydown="pan"
    >
      <marker :id="arrowId" markerWidth="8" markerHeight="8" refX="8" refY="4" orient="auto">
        <path d="M0 0L8 4L0 8z" />
      </marker>
      <g v-if="data" :transform="transform.toString()">
        <path
          v-for="{ from, to, path, isGoto } in data.edges"
          :key="`${from} ${to}`"
          class="edge"
          :class="{ goto: isGoto }"
          :d="path"
          :marker-end="`url(#${arrowId})`"
        />
        <text
          v-for="{ from, to, label, x, y, isGoto } in data.edges"
          :key="`${from} ${to}`"
          class="label"
          :class="{ terminal: !isGoto }"
          :x
          :y
        >
          {{ label }}
        </text>
        <g
          v-for="{ state, lines, hasConflict, x, y, width, height } in data.nodes"
          :key="state"
          class="node"
          :class="{ centre: state === data.centre, conflict: hasConflict }"
          role="button"
          tabindex="0"
          :aria-label="`State ${state}${hasConflict ? ', which has a conflict' : ''}`"
          :transform="`translate(${x} ${y})`"
          @click="visit(state)"
          @keydown.enter="visit(state)"
        >
          <rect :width :height rx="5" />
          <text class="title" x="8" y="17">State {{ state }}</text>
          <text
            v-for="({ text, kind }, index) in lines"
            :key="index"
            :class="`line-${kind}`"
            x="8"
            :y="17 * (index + 2)"
            v-text="text"
          />
        </g>
      </g>
    </svg>
    <div class="controls row">
      <span v-if="data?.omitted" class="muted"
        >{{ counted(data.omitted, 'more state') }} not drawn</span
      >
      <UiSelect v-model="reach" label="How far the graph reaches" :options="REACHES" />
      <UiIconButton icon="zoom-out" label="Zoom out" @click="scaleBy(1 / ZOOM_STEP)" />
      <UiIconButton icon="zoom-in" label="Zoom in" @click="scaleBy(ZOOM_STEP)" />
      <UiIconButton icon="screen-full" label="Show the whole graph" @click="fit()" />
      <ExportMenu v-if="data" :groups="graphExports({ state: data.centre, reach })" />
    </div>
  </QueryView>
</template>

<style scoped>
.canvas {
  width: 100%;
  cursor: grab;
  fill: var(--text);
  user-select: none;
}

.canvas:not(:focus-visible),
.node:not(:focus-visible) {
  outline: none;
}

marker {
  fill: var(--text-muted);
}

.edge {
  fill: none;
  stroke: var(--text-muted);
}

.goto {
  stroke-dasharray: 4 3;
}

.label {
  dominant-baseline: central;
  paint-order: stroke;
  stroke: var(--surface);
  stroke-width: 6px;
  text-anchor: middle;
}

.terminal {
  fill: var(--syntax-terminal);
}

.node {
  cursor: pointer;
}

rect {
  fill: var(--surface-sunken);
  stroke: var(--border-strong);
}

.centre rect {
  fill: var(--accent-soft);
  stroke-width: 2px;
}

.centre rect,
.node:hover rect {
  stroke: var(--accent);
}

.conflict rect {
  fill: var(--warning-soft);
}

.node text {
  white-space: pre;
}

.line-conflict {
  fill: var(--warning);
}

.line-reduction,
.line-omission {
  fill: var(--text-muted);
}

.title {
  font-weight: 700;
}

.controls {
  position: absolute;
  bottom: 8px;
  left: 8px;
  padding: 3px 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface-raised);
}
</style>
