import { monaco } from '../../editor/monaco';

const { CompletionItemKind, SymbolKind } = monaco.languages;

/** Each kind of name has the same icon in the outline, the symbol picker and the suggestions. */
export const KINDS = {
  nonterminal: { icon: 'symbol-class', symbol: SymbolKind.Class, item: CompletionItemKind.Class },
  token: {
    icon: 'symbol-constant',
    symbol: SymbolKind.Constant,
    item: CompletionItemKind.Constant,
  },
  pattern: {
    icon: 'symbol-variable',
    symbol: SymbolKind.Variable,
    item: CompletionItemKind.Variable,
  },
  condition: { icon: 'symbol-enum', symbol: SymbolKind.Enum, item: CompletionItemKind.Enum },
  rule: { icon: 'symbol-field', symbol: SymbolKind.Field, item: CompletionItemKind.Field },
  entry: {
    icon: 'symbol-property',
    symbol: SymbolKind.Property,
    item: CompletionItemKind.Property,
  },
  directive: { icon: 'symbol-keyword', symbol: SymbolKind.Key, item: CompletionItemKind.Keyword },
  keyword: { icon: 'symbol-keyword', symbol: SymbolKind.Key, item: CompletionItemKind.Keyword },
  variable: {
    icon: 'symbol-variable',
    symbol: SymbolKind.Variable,
    item: CompletionItemKind.Variable,
  },
  constant: {
    icon: 'symbol-constant',
    symbol: SymbolKind.Constant,
    item: CompletionItemKind.Constant,
  },
  function: {
    icon: 'symbol-method',
    symbol: SymbolKind.Function,
    item: CompletionItemKind.Function,
  },
  type: { icon: 'symbol-class', symbol: SymbolKind.Class, item: CompletionItemKind.Class },
};
