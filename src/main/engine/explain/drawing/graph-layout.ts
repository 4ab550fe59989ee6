import { Graph, layout } from '@dagrejs/dagre';
import type { StateId } from '../../runtime/ids';
import { count } from '../../text/count';
import { LimitError } from '../../text/limit-error';
import type { StateEdge, StateGraph, StateNode } from '../states/state-graph';
import { CHARACTER_WIDTH, LINE_HEIGHT, PADDING } from './svg';

interface Point {
  x: number;
  y: number;
}

/** In pixels. A node's point is its top left corner, and an edge's the middle of its label. */
interface GraphLayout {
  width: number;
  height: number;
  nodes: (StateNode & Point & { width: number; height: number })[];
  edges: (StateEdge & Point & { path: string })[];
}

/** The time that a layout takes grows fast, and a larger drawing cannot be read. */
const MOST_EDGES = 500;
/** An edge from a state to itself is drawn above its box, since Dagre routes it astray. */
const LOOP = { width: 28, height: 20 };

/** Throws `LimitError`. */
export function layOut({ nodes, edges }: StateGraph): GraphLayout {
  if (edges.length > MOST_EDGES) {
    throw new LimitError(
      `the automaton has ${count(edges.length, 'transition')}, and a drawing at most ${MOST_EDGES}; DOT has no limit`,
    );
  }
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 12, ranksep: 40, marginx: 12, marginy: 12 });
  const loops = new Map(
    edges.flatMap(({ from, to, label }) => (from === to ? [[from, label]] : [])),
  );
  const headroomOf = (state: StateId): number => (loops.has(state) ? LOOP.height + LINE_HEIGHT : 0);
  const boxes = nodes.map((node) => {
    const lines = node.lines.map(({ text }) => text);
    const longest = Math.max(`State ${node.state}`.length, ...lines.map(({ length }) => length));
    const width = longest * CHARACTER_WIDTH + 2 * PADDING;
    const height = (lines.length + 1) * LINE_HEIGHT + PADDING;
    graph.setNode(String(node.state), {
      width: Math.max(width, (loops.get(node.state)?.length ?? 0) * CHARACTER_WIDTH),
      height: height + headroomOf(node.state),
    });
    return { ...node, width, height };
  });
  for (const { from, to, label } of edges) {
    if (from === to) continue;
    const width = label.length * CHARACTER_WIDTH;
    graph.setEdge(String(from), String(to), { width, height: LINE_HEIGHT, labelpos: 'c' });
  }
  layout(graph);
  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number };
  const placed = new Map(
    boxes.map((box) => {
      const { x, y } = graph.node(String(box.state)) as Point;
      const corner = { x: x - box.width / 2, y: y - (box.height - headroomOf(box.state)) / 2 };
      return [box.state, { ...box, ...corner }];
    }),
  );
  // Dagre takes the room for a loop to be a part of the box.
  const onBox = ({ x, y }: Point, state: StateId): Point => ({
    x,
    y: Math.max(y, placed.get(state)?.y ?? y),
  });
  return {
    width,
    height,
    nodes: [...placed.values()],
    edges: edges.map((edge) => {
      const box = placed.get(edge.from);
      if (box && edge.to === edge.from) return { ...edge, ...loopOn(box) };
      const route = graph.edge(String(edge.from), String(edge.to)) as Point & { points: Point[] };
      const points = route.points
        .with(0, onBox(route.points[0], edge.from))
        .with(-1, onBox(route.points[route.points.length - 1], edge.to));
      return { ...edge, x: route.x, y: route.y, path: curveThrough(points) };
    }),
  };
}

function loopOn(box: Point & { width: number }): Point & { path: string } {
  const x = box.x + box.width / 2;
  // A cubic curve rises to three quarters of its handles.
  const rise = Math.round(LOOP.height / 0.75);
  return {
    x,
    y: box.y - LOOP.height - LINE_HEIGHT / 2,
    path: `M${x - LOOP.width / 2} ${box.y}c0 ${-rise} ${LOOP.width} ${-rise} ${LOOP.width} 0`,
  };
}

/** A Catmull-Rom spline, which passes through every point, and so under the edge's label. */
function curveThrough(points: readonly Point[]): string {
  const handle = (index: number, direction: 1 | -1): string => {
    const { x, y } = points[index];
    const [before = { x, y }, after = { x, y }] = [points[index - 1], points[index + 1]];
    // Level at a bend, as most edges arrive or leave level.
    const isBend = (y - before.y) * (after.y - y) <= 0 && index > 0 && index < points.length - 1;
    const rise = isBend ? 0 : after.y - before.y;
    return text({ x: x + (direction * (after.x - before.x)) / 6, y: y + (direction * rise) / 6 });
  };
  const text = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const curves = points
    .slice(1)
    .map((to, from) => `C${handle(from, 1)} ${handle(from + 1, -1)} ${text(to)}`);
  return `M${text(points[0])}${curves.join('')}`;
}
