import { shallowRef } from 'vue';
import type { Severity } from '../../preload/api';
import { asSentence } from '../kit/wording';

export interface Toast {
  message: string;
  severity: Severity;
  action?: { label: string; run(): unknown };
}

type NoticeOptions = Partial<Omit<Toast, 'message'>> & { stays?: boolean };

const NOTE_LIFETIME_MS = 7000;
/** An offer such as Undo is often wanted only after the next step. */
const OFFER_LIFETIME_MS = 20_000;
const MAX_TOASTS = 4;

export const toasts = shallowRef<Toast[]>([]);

/** A note goes away by itself; a warning or an error stays until it is dismissed. */
export function notify(
  message: string,
  { severity = 'note', action, stays = severity !== 'note' }: NoticeOptions = {},
): void {
  const toast = { message: severity === 'note' ? message : asSentence(message), severity, action };
  const others = toasts.value.filter((other) => other.message !== toast.message);
  toasts.value = [...others, toast].slice(-MAX_TOASTS);
  if (!stays) setTimeout(() => dismiss(toast), action ? OFFER_LIFETIME_MS : NOTE_LIFETIME_MS);
}

export function dismiss(toast: Toast): void {
  toasts.value = toasts.value.filter((other) => other !== toast);
}

export function reportError(error: unknown): void {
  notify(error instanceof Error ? error.message : String(error), { severity: 'error' });
}
