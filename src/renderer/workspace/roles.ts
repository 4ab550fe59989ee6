import type { FileRole } from '../../preload/api';

export const ROLES: Record<FileRole, { noun: string; language: string; icon: string }> = {
  grammar: { noun: 'Grammar', language: 'bison', icon: 'type-hierarchy-sub' },
  lexer: { noun: 'Lexer', language: 'flex', icon: 'regex' },
  spec: { noun: 'Recovery Spec', language: 'recor', icon: 'wand' },
  manifest: { noun: 'Manifest', language: 'json', icon: 'settings-gear' },
  profile: { noun: 'Search Profile', language: 'json', icon: 'graph' },
  messages: { noun: 'Messages', language: 'messages', icon: 'comment' },
};
