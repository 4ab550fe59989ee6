/** The editor service's answers in the protocol's shapes, for any kind of text. */
import * as lsp from 'vscode-languageserver';
import { hoverText } from '../../engine/editor/hover-text';
import type { Description, EditorService, Finding } from '../../engine/editor/service';
import { tokensByLine } from '../../engine/editor/token-lines';
import type { Range } from '../../engine/text/range';
import { KINDS } from './kinds';
import { type Answers, locationOf, type Subject, textOf, workspaceEdit } from './subject';
import { symbols } from './symbols';

type Cursor = lsp.TextDocumentPositionParams;

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  note: lsp.DiagnosticSeverity.Information,
};

export const COMMON_ANSWERS: Answers<EditorService> = {
  diagnostics: (subject) => subject.service.findings().map((it) => diagnosticOf(subject, it)),
  codeAction: quickFixes,
  completion,
  documentSymbol: symbols,
  'semanticTokens/full': (subject) => semanticTokens(subject, {}),
  'semanticTokens/range': semanticTokens,

  hover(subject, { position }: Cursor) {
    const hover = subject.service.hover(subject.text.offsetAt(position));
    return hover && hoverOf(subject, [hover], hover);
  },

  definition: (subject, { position }: Cursor) =>
    subject.service
      .definitions(subject.text.offsetAt(position))
      .map((place) => locationOf(subject, place)),

  references: (subject, { position, context }: Cursor & Partial<lsp.ReferenceParams>) =>
    subject.service
      .references(subject.text.offsetAt(position))
      .filter(({ role }) => role === 'use' || context?.includeDeclaration !== false)
      .map((place) => locationOf(subject, place)),

  documentHighlight: (subject, { position }: Cursor) =>
    subject.service
      .references(subject.text.offsetAt(position))
      .filter((place) => textOf(subject, place).uri === subject.text.uri)
      .map((place) => ({ range: subject.text.rangeOf(place) })),
};

export function hoverOf({ text, client }: Subject, parts: Description[], range?: Range): lsp.Hover {
  const kind = client.markdown ? 'markdown' : 'plaintext';
  const value = parts.map((part) => hoverText(part, kind)).join('\n\n');
  return { contents: { kind, value }, range: range && text.rangeOf(range) };
}

/** Whether the client asks for this kind of action, or one that it belongs to. */
export function asksFor({ context }: lsp.CodeActionParams, kind: string): boolean | undefined {
  const only = context?.only;
  if (!Array.isArray(only)) return undefined;
  return only.some((asked) => asked === '' || `${kind}.`.startsWith(`${asked}.`));
}

export function quickFixes(subject: Subject, params: lsp.CodeActionParams): lsp.CodeAction[] {
  const kind = lsp.CodeActionKind.QuickFix;
  if (asksFor(params, kind) === false) return [];
  const { service, text } = subject;
  // Some clients ask at the cursor, and name the diagnostics of its whole line.
  const named = [params.context?.diagnostics ?? []].flat().filter(lsp.Diagnostic.is);
  const ranges = [params, ...named].map(({ range }) => text.offsetsOf(range));
  const range = ranges.reduce((all, { start, end }) => ({
    start: Math.min(all.start, start),
    end: Math.max(all.end, end),
  }));
  return service.fixes(range).map(({ title, file, edits, finding, isPreferred }) => ({
    title,
    kind,
    isPreferred,
    diagnostics: finding && [diagnosticOf(subject, finding)],
    edit: workspaceEdit(
      subject,
      edits.map((edit) => ({ ...edit, file })),
    ),
  }));
}

function semanticTokens(
  { service, text }: Subject,
  { range }: { range?: lsp.Range },
): lsp.SemanticTokens {
  const wanted = range && text.offsetsOf(range);
  return { data: tokensByLine(text.text, service.tokens(), wanted, text.lead) };
}

function diagnosticOf(subject: Subject, finding: Finding): lsp.Diagnostic {
  const { severity, code, message, related, data } = finding;
  return {
    range: subject.text.rangeOf(finding),
    severity: SEVERITIES[severity],
    code,
    source: 'emend',
    message,
    relatedInformation: related.map((place) => ({
      location: locationOf(subject, place),
      message: place.message,
    })),
    data,
  };
}

function completion({ service, text, client }: Subject, { position }: Cursor): lsp.CompletionList {
  const offset = text.offsetAt(position);
  const { start, end = offset, missingCommaAt, isOrdered, items } = service.completions(offset);
  const commas = missingCommaAt === undefined ? [] : [missingCommaAt];
  const literal = (written: string): string => written.replace(/[$}\\]/g, '\\$&');
  return {
    isIncomplete: false,
    items: items.map(({ label, kind, detail, insert = label, tail = '' }, index) => {
      const isSnippet = client.snippets && tail !== '';
      const written = isSnippet ? `${literal(insert)}$0${literal(tail)}` : insert + tail;
      return {
        label,
        kind: KINDS[kind].item,
        detail,
        filterText: insert === label ? undefined : insert,
        sortText: isOrdered ? String(index).padStart(6, '0') : undefined,
        insertTextFormat: isSnippet ? lsp.InsertTextFormat.Snippet : undefined,
        textEdit: text.editsOf([{ start, end, insert: written }])[0],
        additionalTextEdits: text.editsOf(
          commas.map((at) => ({ start: at, end: at, insert: ',' })),
        ),
      };
    }),
  };
}
