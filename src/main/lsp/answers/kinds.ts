import { CompletionItemKind as Item, SymbolKind } from 'vscode-languageserver';
import type { NameKind } from '../../engine/editor/service';

export const KINDS: Record<NameKind, { symbol: SymbolKind; item: Item }> = {
  nonterminal: { symbol: SymbolKind.Class, item: Item.Class },
  token: { symbol: SymbolKind.Constant, item: Item.Constant },
  pattern: { symbol: SymbolKind.Variable, item: Item.Variable },
  condition: { symbol: SymbolKind.Enum, item: Item.Enum },
  rule: { symbol: SymbolKind.Field, item: Item.Field },
  entry: { symbol: SymbolKind.Property, item: Item.Property },
  directive: { symbol: SymbolKind.Key, item: Item.Keyword },
  keyword: { symbol: SymbolKind.Key, item: Item.Keyword },
  variable: { symbol: SymbolKind.Variable, item: Item.Variable },
  constant: { symbol: SymbolKind.Constant, item: Item.Constant },
  function: { symbol: SymbolKind.Function, item: Item.Function },
  type: { symbol: SymbolKind.Class, item: Item.Class },
};
