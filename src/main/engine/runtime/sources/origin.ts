import type { Origin } from '../report';

/** A message for a view of the program alone, which cannot show the place itself. */
export function withOrigin(message: string, origin: Partial<Origin> | undefined): string {
  if (!origin?.inProgram) return message;
  const { file, line, column } = origin;
  return `${file === undefined ? `line ${line}` : `${file}:${line}:${column}`}: ${message}`;
}
