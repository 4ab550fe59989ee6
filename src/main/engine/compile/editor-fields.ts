// The manifest's section `editor`: what an extension for the language cannot tell from the project.
import * as z from 'zod';

const identifier = z
  .string()
  .regex(/^[a-z0-9][a-z0-9-]{0,63}$/, 'use lower-case letters, digits and hyphens');
const mark = z.string().regex(/^\S+$/, 'use no blanks');

export const editorSchema = z.looseObject({
  name: z.string().trim().min(1).optional().describe('The language’s name, as people read it.'),
  id: identifier.optional().describe('Its name in settings, and that of the extension.'),
  extensions: z
    .array(z.string().regex(/^\.[^\s/\\*]+$/, 'begin with a dot, as in ".calc"'))
    .min(1)
    .optional()
    .describe('Of its files: by default, those of the cases and the valid programs.'),
  lineComment: mark.optional().describe('What the command to comment out a line writes.'),
  blockComment: z.tuple([mark, mark]).optional().describe('What opens and closes a comment.'),
  publisher: identifier.optional().describe('Who publishes the extension.'),
  version: z
    .string()
    .regex(/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/, 'use three numbers, as in "1.0.0"')
    .optional()
    .describe('The extension’s version.'),
});
