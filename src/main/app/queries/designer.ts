import { z } from 'zod';
import { previewMessages } from '../../engine/bench/tuning/message-previews';
import type { ModelsConfig } from '../../engine/recovery/models';
import { specEdits } from '../../engine/spec/edit-spec';
import { exportSpec } from '../../engine/spec/export-spec';
import { GALLERY, readItems } from '../../engine/spec/gallery';
import { viewModel } from '../../engine/spec/model-view';
import { outlineSpec } from '../../engine/spec/outline-spec';
import { readSpec } from '../../engine/spec/read-spec';
import { readSyntax } from '../../engine/spec/read-syntax';
import { STANDARD_SPEC } from '../../engine/spec/standard-spec';
import { MESSAGE_KEYS, MODEL_LISTS, NUMBER_KEYS, SET_KEYS } from '../../engine/spec/syntax';
import { LineIndex } from '../../engine/text/line-index';
import { UserError } from '../../project/user-error';
import { type Job, query } from '../worker/query';

const index = z.int().min(0);
const list = z.enum(MODEL_LISTS);
const model = { list, index };
const names = z.array(z.string()).optional();
const items = z.string().transform((text) => {
  const read = readItems(text);
  if (!read) throw new UserError('a model is made of digits, X and S, such as 0 X 1 2 3');
  return read;
});

const change = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('move-model'), ...model, to: index }),
  z.object({ kind: z.literal('switch-model'), ...model, isOff: z.boolean() }),
  z.object({ kind: z.literal('remove-model'), ...model }),
  z.object({ kind: z.literal('add-model'), ...model, items }),
  z.object({
    kind: z.literal('change-model'),
    ...model,
    items: items.optional(),
    message: z.string().optional(),
  }),
  z.object({ kind: z.literal('change-set'), key: z.enum(SET_KEYS), add: names, remove: names }),
  z.object({ kind: z.literal('set-number'), key: z.enum(NUMBER_KEYS), value: index }),
  z.object({ kind: z.literal('set-message'), key: z.enum(MESSAGE_KEYS), message: z.string() }),
  z.object({ kind: z.literal('set-title'), index, title: z.string() }),
]);

const queries = {
  outline: query(z.object({}), (_, job) => {
    const text = specText(job);
    const fault = readSyntax(text).problems.find(({ severity }) => severity === 'error');
    if (fault) {
      const line = new LineIndex(text).lineOf(fault.start);
      throw new UserError(`line ${line} of the spec: ${fault.message}`);
    }
    const { language } = job.compilation.context;
    return outlineSpec(text, readSpec(text, language), language);
  }),

  previews: query(z.object({}), (_, job) => {
    const { compilation, cases } = job;
    const config = compilation.prepare('models').config as ModelsConfig;
    const abstract = readSyntax(specText(job)).syntax.entries.Abstract?.pieces.at(0)?.value ?? '';
    const { language } = compilation.context;
    return previewMessages(config, language, String(abstract), cases, () => job.pause());
  }),

  /** With the text that the edits are for. */
  edit: query(change, (wanted, job) => {
    const text = specText(job);
    return { text, edits: specEdits(text, [wanted]) };
  }),

  /** `custom` is a model that the writer is typing. */
  gallery: query(z.object({ list, custom: z.string() }), ({ list, custom }) => {
    const typed = readItems(custom);
    return {
      models: GALLERY[list].map((each) => viewModel(each, list)),
      custom: typed && viewModel(typed, list),
    };
  }),

  standard: query(z.object({}), () => STANDARD_SPEC),

  export: query(z.object({}), (_, job) =>
    exportSpec(specText(job), job.compilation.context.language),
  ),
};

function specText({ sources }: Job): string {
  return sources.spec?.text ?? STANDARD_SPEC;
}

export default queries;

declare module '../worker/query' {
  interface Features {
    designer: typeof queries;
  }
}
