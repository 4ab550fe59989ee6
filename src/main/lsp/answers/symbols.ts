import type * as lsp from 'vscode-languageserver';
import { KINDS } from './kinds';
import type { Subject } from './subject';

/** Writing JSON recurses. */
const MOST_DEPTH = 50;

export function symbols({
  service,
  text,
  client,
}: Subject): lsp.DocumentSymbol[] | lsp.SymbolInformation[] {
  const roots: lsp.DocumentSymbol[] = [];
  const flat: lsp.SymbolInformation[] = [];
  const path: { depth: number; end: number; symbol: lsp.DocumentSymbol }[] = [];
  for (const entry of service.outline()) {
    const { name, detail, depth, whole = entry } = entry;
    // A client refuses the whole list for one blank name.
    if (!name.trim()) continue;
    while (path.length > MOST_DEPTH || (path.at(-1)?.depth ?? -1) >= depth) path.pop();
    const [kind, range] = [KINDS[entry.kind].symbol, text.rangeOf(whole)];
    const symbol = { name, detail, kind, range, selectionRange: text.rangeOf(entry) };
    const parent = path.at(-1)?.symbol;
    (parent ? (parent.children ??= []) : roots).push(symbol);
    flat.push({ name, kind, location: { uri: text.uri, range }, containerName: parent?.name });
    // A symbol's range must hold its children's.
    for (const outer of path.filter(({ end }) => end < whole.end)) {
      outer.end = whole.end;
      outer.symbol.range = { start: outer.symbol.range.start, end: range.end };
    }
    path.push({ depth, end: whole.end, symbol });
  }
  return client.nestedSymbols ? roots : flat;
}
