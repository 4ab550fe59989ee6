/** Monaco, set up. Import it from here, never from its package. */
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/register.all';
// That list lacks it, and a program's colours need it.
import 'monaco-editor/editor/contrib/semanticTokens/browser/documentSemanticTokens';
import { bison } from './languages/bison';
import { flex } from './languages/flex';
import { json } from './languages/json';
import { messages } from './languages/messages';
import { recor } from './languages/recor';

export { monaco };

/** Monaco's token types are named after the colours `--syntax-NAME`. */
const SYNTAX_COLOURS = ['keyword', 'string', 'number', 'terminal', 'rule', 'comment', 'code'];

const EDITOR_COLOURS = {
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'surface-sunken',
  'editor.lineHighlightBorder': 'surface-sunken',
  'editor.selectionBackground': 'selection',
  'editor.inactiveSelectionBackground': 'surface-selected',
  'editor.findMatchBackground': 'warning-soft',
  'editor.findMatchBorder': 'warning',
  'editor.wordHighlightBorder': 'border-strong',
  'editor.wordHighlightStrongBorder': 'border-strong',
  'editor.selectionHighlightBorder': 'border-strong',
  'editor.placeholder.foreground': 'text-muted',
  'editorLineNumber.foreground': 'syntax-comment',
  'editorLineNumber.activeForeground': 'text',
  'editorLineNumber.dimmedForeground': 'syntax-comment',
  'editorIndentGuide.background1': 'border',
  'editorWidget.background': 'surface-raised',
  'editorWidget.border': 'border-strong',
  'editorError.foreground': 'error',
  'editorWarning.foreground': 'warning',
  'editorInfo.foreground': 'accent',
  'editorInlayHint.foreground': 'text-muted',
  'editorInlayHint.background': 'surface-hover',
  'editorCodeLens.foreground': 'text-muted',
  'editorBracketHighlight.unexpectedBracket.foreground': 'text',
  'editorHoverWidget.background': 'surface-raised',
  'editorOverviewRuler.background': 'surface',
  'scrollbarSlider.background': 'scrollbar',
  'scrollbarSlider.hoverBackground': 'scrollbar-hover',
  'scrollbarSlider.activeBackground': 'scrollbar-hover',
  'input.background': 'surface',
  'input.border': 'border-strong',
  'list.hoverBackground': 'surface-hover',
  'list.activeSelectionBackground': 'surface-selected',
  'list.activeSelectionForeground': 'text',
  'list.highlightForeground': 'accent',
  'list.focusHighlightForeground': 'accent',
  'menu.background': 'surface-raised',
  'menu.foreground': 'text',
  'textLink.foreground': 'accent',
  focusBorder: 'accent',
};

/** These are outlined instead, since a tint on top of the selection would cost contrast. */
const UNTINTED = ['wordHighlight', 'wordHighlightStrong', 'selectionHighlight'];

export const darkness = matchMedia('(prefers-color-scheme: dark)');

function applyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  // The minifier shortens #ffffff to #fff, which Monaco refuses.
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  monaco.editor.defineTheme('emend', {
    base: darkness.matches ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: colour('text') },
      ...SYNTAX_COLOURS.map((token) => ({
        token,
        foreground: colour(`syntax-${token}`),
        fontStyle: token === 'comment' ? 'italic' : '',
      })),
    ],
    colors: Object.fromEntries([
      ...Object.entries(EDITOR_COLOURS).map(([key, name]) => [key, colour(name)]),
      ...UNTINTED.map((name) => [`editor.${name}Background`, '#00000000']),
    ]),
  });
  monaco.editor.setTheme('emend');
}

self.MonacoEnvironment = { getWorker: (): Worker => new EditorWorker() };
for (const { id, tokens, configuration } of [bison, flex, recor, messages, json]) {
  monaco.languages.register({ id });
  monaco.languages.setMonarchTokensProvider(id, tokens);
  monaco.languages.setLanguageConfiguration(id, configuration);
}
applyTheme();
darkness.addEventListener('change', applyTheme);
