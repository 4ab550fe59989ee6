// What a case has stored beside it: the accepted diagnostics, and a writer's verdict on its repair.
import * as z from 'zod';
import {
  type Diagnostic,
  type DiagnosticEdit,
  type DiagnosticNote,
  ownCode,
} from '../../runtime/diagnostic';

const EXPECTATION_VERSION = 1;
export const RATINGS = ['excellent', 'mean', 'poor'] as const;
export type Rating = (typeof RATINGS)[number];

const position = { line: z.int().min(1), column: z.int().min(1) };
const place = { file: z.string().optional(), ...position };
const severity = z.enum(['error', 'warning', 'note']);

const diagnosticSchema = z.looseObject({
  ...place,
  severity,
  method: z.string(),
  message: z.string(),
  code: z.string().optional(),
  help: z.string().nullish(),
  repaired: z.boolean(),
  edits: z.array(z.looseObject({ ...position, delete: z.string(), insert: z.string() })).optional(),
  notes: z.array(z.looseObject({ ...place, severity, message: z.string() })).optional(),
});

const expectationSchema = z.looseObject({
  version: z.int().min(1),
  /** Absent until the case is first accepted. */
  diagnostics: z.array(diagnosticSchema).optional(),
  /** It holds for as long as the case gets `repair`. */
  verdict: z.looseObject({ rating: z.enum(RATINGS), repair: z.array(z.string()) }).optional(),
});

export type Expectation = z.infer<typeof expectationSchema>;

/** A diagnostic without what a case does not pin down: its end, offsets, the expected tokens, a built-in code, and its rivals. */
export type StoredDiagnostic = Pick<
  Diagnostic,
  'file' | 'line' | 'column' | 'severity' | 'method' | 'message' | 'repaired'
> &
  Partial<Pick<Diagnostic, 'code' | 'help'>> & {
    edits?: StoredEdit[];
    notes?: Omit<DiagnosticNote, 'offset'>[];
  };

export type StoredEdit = Omit<DiagnosticEdit, 'offset' | 'endOffset'>;

export type ExpectationReading =
  | { expectation: Expectation; fault?: undefined }
  /** Why the file cannot be used. Such a file is never written over. */
  | { expectation?: undefined; fault: string };

const MAX_NESTING = 100;

export function readExpectation(text: string | undefined): ExpectationReading {
  if (text === undefined) return { expectation: { version: EXPECTATION_VERSION } };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    return { fault: `it is not JSON (${(error as Error).message.replace(/\s+/g, ' ')})` };
  }
  if (isNestedDeeper(value, MAX_NESTING)) {
    return { fault: `it is nested deeper than the limit of ${MAX_NESTING}` };
  }
  const version = (value as Partial<Expectation> | null)?.version;
  if (typeof version === 'number' && version > EXPECTATION_VERSION) {
    return {
      fault: `it has format ${version}, from a newer Emend; this one reads up to ${EXPECTATION_VERSION}`,
    };
  }
  const [issue] = expectationSchema.safeParse(value).error?.issues ?? [];
  // The value itself is kept, since it has the file's order of fields.
  if (!issue) return { expectation: value as Expectation };
  return { fault: `${z.core.toDotPath(issue.path) || 'its content'} is wrong (${issue.message})` };
}

/** Indented JSON with each edit and note on one line, so that a change is a small diff. */
export function printExpectation(expectation: Expectation): string {
  const indented = JSON.stringify(expectation, null, 2);
  const flatten = (object: string): string => object.replace(/\n */g, ' ');
  return `${indented.replace(/(?<=^ {8})\{\n[^]*?^ {8}\}/gm, flatten)}\n`;
}

export function toStored(diagnostic: Diagnostic): StoredDiagnostic {
  const { severity, method, message, help, repaired } = diagnostic;
  const edits = diagnostic.edits.map((edit) => ({
    ...placeOf(edit),
    delete: edit.delete,
    insert: edit.insert,
  }));
  const code = ownCode(diagnostic);
  const notes = diagnostic.notes.map((note) => ({
    ...placeOf(note),
    severity: note.severity,
    message: note.message,
  }));
  return {
    ...{ ...placeOf(diagnostic), severity, method, message, repaired },
    ...(code && { code }),
    ...(help && { help }),
    ...(edits.length > 0 && { edits }),
    ...(notes.length > 0 && { notes }),
  };
}

export type StoredPlace = Pick<Diagnostic, 'file' | 'line' | 'column'>;

function placeOf({ file, line, column }: StoredPlace): StoredPlace {
  return { ...(file !== undefined && { file }), line, column };
}

function isNestedDeeper(value: unknown, limit: number): boolean {
  const isNested = (item: unknown): item is object => typeof item === 'object' && item !== null;
  let level = [value].filter(isNested);
  for (let depth = 0; level.length > 0; depth++) {
    if (depth === limit) return true;
    level = level.flatMap((item) => Object.values(item).filter(isNested));
  }
  return false;
}
