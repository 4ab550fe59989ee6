import {
  applyEdits,
  findNodeAtLocation,
  modify,
  parse,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import * as z from 'zod';
import { TABLE_KINDS } from '../grammar/grammar';
import { lexerFields } from '../lexer/lexer-options';
import type { Problem } from '../text/problem';
import type { Range } from '../text/range';
import { editorSchema } from './editor-fields';
import { namesSchema } from './names';
import { type Fault, faultsOf, misspeltFields } from './schema-problems';
import { STRATEGY_NAMES } from './strategy-names';

export const MANIFEST_VERSION = 1;
const MAX_NESTING = 100;
const MAX_PROBLEMS = 20;

const fileName = z.string().min(1).optional();

export const manifestSchema = z.looseObject({
  version: z.int().min(1).default(MANIFEST_VERSION).describe('The format of this file.'),
  description: z.string().optional().describe('A line for the welcome page.'),
  files: z
    .looseObject({
      grammar: fileName.describe('The Bison grammar.'),
      lexer: z
        .union([z.string().min(1), z.literal(false)])
        .optional()
        .describe('The Flex lexer; false if the grammar has none.'),
      recovery: fileName.describe('The recovery spec, for the strategy models.'),
      profile: fileName.describe('The profile, for the strategy search.'),
      messages: fileName.describe('The catalogue of messages.'),
      cases: fileName.describe("The folder of the test bench's cases."),
      code: z
        .array(z.string().min(1))
        .optional()
        .describe('C files that hold a yylex, or functions that the lexer calls.'),
    })
    .optional()
    .describe('Paths inside this folder, where they are not found by themselves.'),
  tables: z.enum(TABLE_KINDS).optional().describe('The kind of parse table.'),
  strategy: z.enum(STRATEGY_NAMES).optional().describe('How to recover from errors.'),
  ...lexerFields,
  repeatStart: z
    .boolean()
    .optional()
    .describe('The driver parses the start symbol again and again, to the end of the text.'),
  valid: z
    .array(z.string().min(1))
    .optional()
    .describe('Globs for programs that are known to be valid.'),
  mute: z
    .array(z.string().min(1))
    .optional()
    .describe('Codes of warnings and notes that are not shown.'),
  names: namesSchema.optional().describe('The rules that declare, use and scope names.'),
  editor: editorSchema.optional().describe('How an exported extension presents the language.'),
  // Each strategy checks its own.
  strategies: z
    .looseObject(Object.fromEntries(STRATEGY_NAMES.map((name) => [name, z.unknown().optional()])))
    .optional()
    .describe('Options and costs, by strategy.'),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type ManifestFiles = NonNullable<Manifest['files']>;
export type ManifestPath = readonly (string | number)[];

export interface ManifestReading {
  /** Absent if there are errors. */
  manifest?: Manifest;
  problems: Problem[];
}

export function readManifest(text = '{}'): ManifestReading {
  const syntax = syntaxProblem(text);
  if (syntax) return { problems: [syntax] };
  const value: unknown = JSON.parse(text);
  const version = z.object({ version: z.number() }).safeParse(value).data?.version ?? 0;
  if (version > MANIFEST_VERSION) {
    const message = `this manifest has format ${version}, from a newer Emend; this one reads up to ${MANIFEST_VERSION}`;
    return { problems: [manifestProblem(text, ['version'], message, 'newer-manifest')] };
  }
  const { value: manifest, problems } = readSection(text, [], manifestSchema, value);
  return { manifest, problems };
}

/** Also of a manifest with faults elsewhere, so that those are what gets reported. */
export function filesNamedBy(text: string): ManifestFiles {
  return manifestSchema.pick({ files: true }).safeParse(parseDespiteFaults(text)).data?.files ?? {};
}

/** As much as can be read of JSON that may be half typed. */
export function parseDespiteFaults(text: string): unknown {
  return tooDeepAt(text) === undefined ? parse(text) : undefined;
}

/** Checks the value found at `path` of the manifest, or of another JSON file. */
export function readSection<Value>(
  text: string,
  path: ManifestPath,
  schema: z.ZodType<Value>,
  value: unknown,
  code?: string,
): { value?: Value; problems: Problem[] } {
  const { data, error } = schema.safeParse(value, { reportInput: true });
  const problemsOf = (faults: Fault[], code?: string): Problem[] =>
    faults.slice(0, MAX_PROBLEMS).map(({ path: place, message }) => {
      const subject = place.length > 0 ? place.join('.') : 'the whole file';
      return manifestProblem(text, place, `${subject} ${message}`, code);
    });
  const placeOf = (fault: Fault): string => JSON.stringify(fault.path);
  const slips = new Map(misspeltFields(schema, value, path).map((slip) => [placeOf(slip), slip]));
  // Where an unknown field is an error, the slip is not reported twice, but says what was meant.
  const faults = faultsOf(error?.issues ?? [], path).map((one) => slips.get(placeOf(one)) ?? one);
  for (const fault of faults) slips.delete(placeOf(fault));
  const warnings = problemsOf([...slips.values()], 'unknown-field');
  const problems = [
    ...problemsOf(faults, code),
    ...warnings.map((slip): Problem => ({ ...slip, severity: 'warning' })),
  ];
  return { value: data, problems };
}

/** An error at the value that `path` names, or at the nearest one above it. */
export function manifestProblem(
  text: string,
  path: ManifestPath,
  message: string,
  code = 'invalid-manifest',
): Problem {
  return { ...rangeAt(text, path), severity: 'error', code, message };
}

/** Sets one value, or removes it if `undefined`. All else stays as written, unknown fields too. */
export function updateManifest(
  text: string | undefined,
  path: ManifestPath,
  value: unknown,
): string {
  const old = text?.trim() ? text : `{\n  "version": ${MANIFEST_VERSION}\n}\n`;
  const root = parseTree(old);
  if (value === undefined && !(root && findNodeAtLocation(root, [...path]))) return old;
  const formattingOptions = { insertSpaces: true, tabSize: 2 };
  return applyEdits(old, modify(old, [...path], value, { formattingOptions }));
}

function rangeAt(text: string, path: ManifestPath): Range {
  const root = parseTree(text);
  for (let length = path.length; root && length > 0; length--) {
    const node = findNodeAtLocation(root, path.slice(0, length));
    if (node) return { start: node.offset, end: node.offset + node.length };
  }
  return { start: 0, end: Math.min(1, text.length) };
}

/** Where the nesting passes the limit. The JSON reader recurses, so ask this first. */
function tooDeepAt(text: string): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"?|[[\]{}]/g)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth = Math.max(0, depth - 1);
    if (depth > MAX_NESTING) return index;
  }
  return undefined;
}

export function syntaxProblem(text: string): Problem | undefined {
  const problem = (start: number, length: number, message: string): Problem => {
    return { start, end: start + length, severity: 'error', code: 'invalid-json', message };
  };
  const tooDeep = tooDeepAt(text);
  if (tooDeep !== undefined) return problem(tooDeep, 1, `nested past the limit of ${MAX_NESTING}`);
  const errors: ParseError[] = [];
  parseTree(text, errors, { disallowComments: true });
  if (errors.length === 0) return undefined;
  const [{ error, offset, length }] = errors;
  const before = text.slice(0, offset).trimEnd();
  if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset))) {
    return problem(before.length - 1, 1, 'JSON allows no comma after the last entry');
  }
  const code = printParseErrorCode(error);
  if (code === 'InvalidCommentToken') return problem(offset, length, 'JSON allows no comments');
  return problem(
    offset,
    length,
    `not valid JSON: ${code.replace(/\B[A-Z]/g, ' $&').toLowerCase()}`,
  );
}
