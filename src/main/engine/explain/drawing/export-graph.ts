import type { StateGraph } from '../states/state-graph';
import type { StateLine } from '../states/state-lines';
import { layOut } from './graph-layout';
import {
  CONFLICT_INK,
  CONFLICT_SHADE,
  element,
  FAINT_INK,
  INK,
  LINE_HEIGHT,
  PADDING,
  RULING,
  SHADE,
  svgDocument,
  textElement,
} from './svg';

const LINE_INKS: Record<StateLine['kind'], string> = {
  item: INK,
  conflict: CONFLICT_INK,
  reduction: FAINT_INK,
  omission: FAINT_INK,
};

export const GRAPH_WRITERS = { dot: graphAsDot, svg: graphAsSvg };

export function graphAsDot({ nodes, edges }: StateGraph): string {
  const escaped = (text: string): string =>
    text
      .replace(/["\\]/g, '\\$&')
      .replaceAll('&', '&amp;')
      .replace(/\p{Cc}/gu, '\uFFFD');
  return [
    'digraph automaton {',
    '  rankdir = LR',
    '  node [shape = box, fontname = monospace]',
    '  edge [fontname = monospace]',
    ...nodes.map(({ state, lines, hasConflict }) => {
      const label = `State ${state}\\n${lines.map(({ text }) => `${escaped(text)}\\l`).join('')}`;
      const shade = hasConflict ? `, style = filled, fillcolor = "${CONFLICT_SHADE}"` : '';
      return `  ${state} [label = "${label}"${shade}]`;
    }),
    ...edges.map(
      ({ from, to, label, isGoto }) =>
        `  ${from} -> ${to} [label = "${escaped(label)}"${isGoto ? ', style = dashed' : ''}]`,
    ),
    '}\n',
  ].join('\n');
}

/** Throws `LimitError`. */
export function graphAsSvg(graph: StateGraph): string {
  const { width, height, nodes, edges } = layOut(graph);
  const arrow = element(
    'marker',
    { id: 'arrow', markerWidth: 8, markerHeight: 8, refX: 8, refY: 4, orient: 'auto' },
    [element('path', { d: 'M0 0L8 4L0 8z' })],
  );
  const line = { fill: 'none', stroke: INK, 'marker-end': 'url(#arrow)' };
  const halo = { stroke: 'white', 'stroke-width': 5, 'paint-order': 'stroke' };
  return svgDocument(width, height, [
    arrow,
    ...edges.map(({ path, isGoto }) =>
      element('path', { d: path, ...line, 'stroke-dasharray': isGoto ? '4 3' : 'none' }),
    ),
    ...edges.map(({ x, y, label }) =>
      textElement(label, { x, y: y + 4, 'text-anchor': 'middle', ...halo }),
    ),
    ...nodes.flatMap(({ state, lines, hasConflict, ...box }) => [
      element('rect', {
        ...box,
        rx: 5,
        stroke: RULING,
        fill: hasConflict ? CONFLICT_SHADE : SHADE,
      }),
      textElement(`State ${state}`, {
        x: box.x + PADDING,
        y: box.y + LINE_HEIGHT,
        'font-weight': 'bold',
      }),
      ...lines.map(({ text, kind }, index) =>
        textElement(text, {
          x: box.x + PADDING,
          y: box.y + (index + 2) * LINE_HEIGHT,
          fill: LINE_INKS[kind],
        }),
      ),
    ]),
  ]);
}
