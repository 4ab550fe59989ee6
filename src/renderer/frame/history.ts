import { defineStore } from 'pinia';
import { computed, shallowRef, type Ref } from 'vue';
import type { Bookmark } from './feature';
import { areaOf, useLayout } from './layout';

const MOST_REMEMBERED = 100;

/** Where a jump began, and the view that it led to. */
interface Departure {
  from: string;
  bookmark?: Bookmark;
  to: string;
}

/** For a view whose place is one value, such as the state that it shows. */
export function bookmarkOf<Value>(read: () => Value, write: (value: Value) => void): Bookmark {
  const value = read();
  return { isHere: () => read() === value, restore: () => write(value) };
}

/** The jumps between files and panes, for Go Back and Go Forward. */
export const useHistory = defineStore('history', () => {
  const layout = useLayout();
  const past = shallowRef<Departure[]>([]);
  const future = shallowRef<Departure[]>([]);

  const departure = (from: string, to: string): Departure => ({
    from,
    to,
    bookmark: layout.find(from)?.bookmark?.(),
  });

  /** Whether going there would change nothing, or cannot be done. */
  function isIdle({ from, bookmark }: Departure): boolean {
    const view = layout.find(from);
    if (!view || !layout.isAvailable(view)) return true;
    return layout.currentId === from && layout.isVisible(from) && (bookmark?.isHere() ?? true);
  }

  function keep(list: Ref<Departure[]>, kept: Departure[]): void {
    for (const { bookmark } of list.value.filter((one) => !kept.includes(one)))
      bookmark?.dispose?.();
    list.value = kept;
  }

  /**
   * Call it before a jump into a view. A pane that leads into a file stays in sight, so what the
   * writer loses then, and comes back to, is the place in the editors.
   */
  function leaveFor(id: string): void {
    const [current, target] = [layout.find(layout.currentId), layout.find(id)];
    if (!target) return;
    const group = layout.groupOf(target);
    const isCurrentLeft =
      current && (areaOf(group) === 'panel' || areaOf(layout.groupOf(current)) === 'editor');
    const from = (isCurrentLeft ? current : (layout.frontOf(group) ?? current))?.id;
    if (from === undefined) return;
    const last = past.value.at(-1);
    const isRepeated = last?.from === from && (last.bookmark?.isHere() ?? true);
    const earlier = past.value.slice(-MOST_REMEMBERED, isRepeated ? -1 : undefined);
    keep(past, [...earlier, departure(from, id)]);
    keep(future, []);
  }

  function travel(source: Ref<Departure[]>, other: Ref<Departure[]>): void {
    const index = source.value.findLastIndex((one) => !isIdle(one));
    if (index >= 0) {
      const { from, bookmark, to } = source.value[index];
      keep(other, [...other.value, departure(to, from)]);
      layout.show(from, { focus: true });
      bookmark?.restore();
    }
    keep(source, source.value.slice(0, Math.max(0, index)));
  }

  return {
    canGoBack: computed(() => past.value.length > 0),
    canGoForward: computed(() => future.value.length > 0),
    leaveFor,
    back: (): void => travel(past, future),
    forward: (): void => travel(future, past),
  };
});
