/** What `server.ts`, which speaks the protocol, needs from the two things that it can serve. */
import type { ServerCapabilities } from 'vscode-languageserver';
import type { Standing } from './thread';

export interface OpenDocument {
  uri: string;
  languageId: string;
  version: number;
  text: string;
}

/** What a client can take, where clients differ. */
export interface ClientTraits {
  snippets: boolean;
  markdown: boolean;
  versionedEdits: boolean;
  nestedSymbols: boolean;
}

/** A request about one document, or for its diagnostics. */
export interface Question {
  /** Without `textDocument/`. */
  method: string;
  params: unknown;
  document: OpenDocument;
  client: ClientTraits;
}

export interface Host {
  documents(): OpenDocument[];
  /** The answers for these documents, or for all, may have changed though their texts have not. */
  recheck(uris?: readonly string[]): void;
  tell(severity: 'error' | 'warning' | 'note', message: string): void;
}

export interface Backend {
  /** Beyond what every server has. */
  capabilities: ServerCapabilities;
  completionTriggers: string[];
  /** Rejects with `Unserved` or `Superseded`, or else with a reason to show. */
  ask(question: Question, standing: Standing): Promise<unknown>;
  notice(event: 'opened' | 'changed' | 'saved' | 'closed', document: OpenDocument): void;
}

/** The document cannot be looked into. Its diagnostics say why, and other requests get no answer. */
export class Unserved extends Error {}
