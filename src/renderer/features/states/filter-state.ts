import type { QueryOutput } from '../../../preload/api';

type StateView = NonNullable<QueryOutput<'states.view'>>;
type Item = StateView['kernel'][number];

export interface ShownItem extends Pick<Item, 'text' | 'range'> {
  lookaheads?: string[];
}

export interface ShownState {
  kernel: ShownItem[];
  closure: ShownItem[];
  actions: StateView['actions'];
}

/**
 * What a filter leaves of a state. A symbol's exact name finds that symbol alone, so that `AS` is
 * not lost among `CASE` and `CAST`; any other text is looked for inside names and rules.
 */
export function filterState(view: StateView, filter: string): ShownState {
  const wanted = filter
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/(^| )\.(?= |$)/, '$1•');
  if (wanted === '') return keep(view, () => true);
  const exact = keep(view, (text) =>
    [` ${wanted} `, ` ${wanted}: `].some((name) => ` ${text} `.includes(name)),
  );
  if (exact.kernel.length + exact.closure.length + exact.actions.length > 0) return exact;
  return keep(view, (text) => text.toLowerCase().includes(wanted.toLowerCase()));
}

function keep(view: StateView, fits: (text: string) => boolean): ShownState {
  function itemsOf(items: Item[]): ShownItem[] {
    return items.flatMap(({ text, range, lookaheads: index }) => {
      const lookaheads = index === undefined ? undefined : view.lookaheads[index];
      if (fits(text)) return [{ text, range, lookaheads }];
      // Only a completed item acts on its lookaheads.
      const found = text.endsWith('•') ? lookaheads?.filter(fits) : undefined;
      return found?.length ? [{ text, range, lookaheads: found }] : [];
    });
  }
  const actions = view.actions.flatMap((group) => {
    const symbols = group.symbols.filter(fits);
    if (symbols.length > 0) return [{ ...group, symbols }];
    return group.actions.some(({ text }) => fits(text)) ? [group] : [];
  });
  return { kernel: itemsOf(view.kernel), closure: itemsOf(view.closure), actions };
}
