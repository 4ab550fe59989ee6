import * as z from 'zod';

const token = z.string().min(1);

const ruleOptions = z.strictObject({
  token: token.optional().describe("A token's name, alias or character; or skip, or error."),
  keywords: z
    .union([z.record(z.string().min(1), token), z.array(z.string().min(1))])
    .optional()
    .describe("Words that are other tokens. In a list, each word is its token's alias or name."),
  ignoreCase: z
    .boolean()
    .optional()
    .describe("Whether keywords match in any case; by default, as the lexer's patterns do."),
  until: z
    .string()
    .min(1)
    .max(32)
    .optional()
    .describe('The action reads on by itself, up to and including this text.'),
  escape: z
    .string()
    .length(1)
    .optional()
    .describe('Where until is one character, it does not count after this one.'),
});

const tokens = z.union([token, z.array(token).min(1)]);

/** Drops or renames a token by its neighbours. Each of those may be a list of alternatives. */
const rewrite = z.strictObject({
  token: tokens.describe('The token to drop or rename, or a list of them.'),
  after: tokens
    .optional()
    .describe('The token before it, as the parser got it; $start at the start of the text.'),
  before: tokens.optional().describe('The token after it; $end at the end of the text.'),
  to: token.describe('The token that it becomes, or skip.'),
});

const indentation = z.strictObject({
  indent: token.describe('The token for a deeper margin.'),
  dedent: token.describe('The token for each margin that is left.'),
  newline: token.optional().describe('The token for the end of a line.'),
  brackets: z
    .array(z.tuple([token, token]))
    .optional()
    .describe('Openers and closers, between which lines are joined; by default (), [] and {}.'),
});

/** The fields of the manifest that say what the lexer's files do not show. */
export const lexerFields = {
  tokens: z
    .record(z.string(), z.union([token, ruleOptions]))
    .optional()
    .describe('What lexer rules do, by their patterns.'),
  startCondition: z
    .string()
    .min(1)
    .optional()
    .describe('Where scanning starts, if C code enters a start condition before the first token.'),
  variables: z
    .record(z.string().min(1), z.union([z.int(), z.boolean(), token]))
    .optional()
    .describe('Start values of variables, and results of functions as name(). A string is C.'),
  firstToken: token.optional().describe("What the driver sends before the text's own tokens."),
  ignoreCase: z.boolean().optional().describe('The build runs flex -i.'),
  unmatched: z
    .enum(['error', 'skip'])
    .optional()
    .describe(
      'What becomes of text that no rule matches: by default an error, unless it is white space.',
    ),
  rewrite: z
    .array(rewrite)
    .optional()
    .describe('Tokens to drop or rename by their neighbours. The first that fits applies.'),
  indentation: indentation.optional().describe('Tokens that stand for changes of the margin.'),
  includes: z
    .array(z.string().min(1))
    .optional()
    .describe('The patterns of the rules whose match names a file to read in its place.'),
  lineMarkers: z
    .boolean()
    .optional()
    .describe('Lines such as # 4 "file" say where the text after them came from.'),
};

export type LexerSettings = z.infer<z.ZodObject<typeof lexerFields>>;
export type RuleOptions = z.infer<typeof ruleOptions>;
