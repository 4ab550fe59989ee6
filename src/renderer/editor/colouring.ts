/** Colours for a program in the writer's language, which Monaco has no tokenizer for. */
import type { QueryOutput } from '../../preload/api';
import { TOKEN_COLOURS } from '../styles/token-colours';
import { darkness, monaco } from './monaco';
import type { TextModel } from './text-model';

export type Colouring = QueryOutput<'colours.byLine'>;

const [TOKEN_WORDS, CLASS_WORD] = [5, 3];
/** The theme's rules are named after the colours. */
const LEGEND = [...new Set(Object.values(TOKEN_COLOURS))];

const colourings = new WeakMap<TextModel, Colouring | undefined>();
const changes = new monaco.Emitter<void>();

export function setColouring(model: TextModel, colouring: Colouring | undefined): void {
  colourings.set(model, colouring);
  changes.fire();
}

// Monaco drops the colours with its theme, and would be slow to ask again.
darkness.addEventListener('change', () => changes.fire());

monaco.languages.registerDocumentSemanticTokensProvider('plaintext', {
  onDidChange: changes.event,
  getLegend: () => ({ tokenTypes: LEGEND.map((name) => name ?? 'plain'), tokenModifiers: [] }),
  provideDocumentSemanticTokens(model) {
    const colouring = colourings.get(model);
    if (!colouring) return null;
    // At this word Monaco keeps the colours that it has, which move with the text.
    if (colouring.program !== model.getValue()) throw new Error('busy');
    const types = colouring.classes.map((name) => LEGEND.indexOf(TOKEN_COLOURS[name]));
    return {
      data: colouring.tokens.map((word, at) =>
        at % TOKEN_WORDS === CLASS_WORD ? types[word] : word,
      ),
    };
  },
  releaseDocumentSemanticTokens: () => undefined,
});
