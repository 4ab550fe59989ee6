import * as z from 'zod';
import { createStrategy, type ModelsConfig } from '../../../recovery/models';
import type { Language } from '../../../runtime/language';
import { readSpec, type SpecReading } from '../../../spec/read-spec';
import { STANDARD_SPEC } from '../../../spec/standard-spec';
import { flagField, resolveTerminal, terminalsField } from '../../option-fields';
import { inFile } from '../../sources';
import {
  type StrategyContext,
  type StrategyDefinition,
  UnfitError,
} from '../../strategy-definition';

interface ModelsOptions {
  scannerContext?: boolean;
  contextTerminals?: string[];
}

const latestReadings = new WeakMap<Language, { text: string; reading: SpecReading }>();

function specOf({ sources, language }: StrategyContext): SpecReading {
  const text = sources.spec?.text ?? STANDARD_SPEC;
  const latest = latestReadings.get(language);
  const reading = latest?.text === text ? latest.reading : readSpec(text, language);
  latestReadings.set(language, { text, reading });
  return reading;
}

export const models: StrategyDefinition<ModelsOptions, ModelsConfig> = {
  name: 'models',
  keepsWording: true,
  summary: 'Tries the correction models of the recovery spec in order, with its messages.',
  options: z.looseObject({
    scannerContext: flagField(
      'Check characters against the previous token',
      'The scanner rejects a character that can never come straight after the previous token.',
    ),
    contextTerminals: terminalsField(
      'Check only before these terminals',
      'Limits that check to characters that can begin one of these, such as a string. Empty means all.',
    ),
  }),
  defaults: () => ({ scannerContext: false, contextTerminals: [] }),
  check: (context) => (context.sources.spec ? inFile('spec', specOf(context).problems) : []),
  prepare(context, { scannerContext = false, contextTerminals: names = [] }) {
    const { spec } = specOf(context);
    if (!spec) throw new UnfitError('the recovery spec has errors');
    const contextTerminals = names.map((name, index) =>
      resolveTerminal(context, name, ['contextTerminals', index]),
    );
    return { tables: context.tables.lr(context.lrKind), spec, scannerContext, contextTerminals };
  },
  create: createStrategy,
};
