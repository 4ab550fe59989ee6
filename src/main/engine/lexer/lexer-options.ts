import * as z from 'zod';

const token = z.string().min(1);

const ruleOptions = z.strictObject({
  /** A token's name, alias or character; or `skip`, or `error`. */
  token: token.optional(),
  /** Words that are other tokens. In a list, each word is its token's alias or name. */
  keywords: z.union([z.record(z.string().min(1), token), z.array(z.string().min(1))]).optional(),
  /** Whether keywords match in any case; by default, as the lexer's patterns do. */
  ignoreCase: z.boolean().optional(),
  /** The action reads on by itself, up to and including this text. */
  until: z.string().min(1).max(32).optional(),
  /** Where `until` is one character, it does not count after this one. */
  escape: z.string().length(1).optional(),
});

const tokens = z.union([token, z.array(token).min(1)]);

/** Drops or renames a token by its neighbours. Each of those may be a list of alternatives. */
const rewrite = z.strictObject({
  token: tokens,
  /** The token before it, as the parser got it; `$start` at the start of the text. */
  after: tokens.optional(),
  /** The token after it; `$end` at the end of the text. */
  before: tokens.optional(),
  /** A token, or `skip`. */
  to: token,
});

const indentation = z.strictObject({
  indent: token,
  dedent: token,
  newline: token.optional(),
  /** Openers and closers, between which lines are joined; by default (), [] and {}. */
  brackets: z.array(z.tuple([token, token])).optional(),
});

/** The fields of the manifest that say what the lexer's files do not show. */
export const lexerFields = {
  /** What rules do, by their patterns. */
  tokens: z.record(z.string(), z.union([token, ruleOptions])).optional(),
  /** Where scanning starts, if C code enters a start condition before the first token. */
  startCondition: z.string().min(1).optional(),
  /** Start values of variables, and results of functions as `name()`. A string is C. */
  variables: z.record(z.string().min(1), z.union([z.int(), z.boolean(), token])).optional(),
  /** What the driver sends before the text's own tokens. */
  firstToken: token.optional(),
  /** The build runs `flex -i`. */
  ignoreCase: z.boolean().optional(),
  /** What becomes of text that no rule matches: by default an error, unless it is white space. */
  unmatched: z.enum(['error', 'skip']).optional(),
  /** The first that fits a token applies. */
  rewrite: z.array(rewrite).optional(),
  indentation: indentation.optional(),
  /** The patterns of the rules whose match names a file to read in its place. */
  includes: z.array(z.string().min(1)).optional(),
  /** Lines such as `# 4 "file"` say where the text after them came from. */
  lineMarkers: z.boolean().optional(),
};

export type LexerSettings = z.infer<z.ZodObject<typeof lexerFields>>;
export type RuleOptions = z.infer<typeof ruleOptions>;
