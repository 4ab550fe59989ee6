/** The server of an exported extension. It is bundled as CommonJS, beside its language and worker. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { LanguageKit } from '../../engine/editor/program/language-kit';
import { ProgramBackend } from '../program/backend';
import { serve } from '../server';

serve((host) => {
  const worker = join(__dirname, 'worker.cjs');
  const backend = new ProgramBackend(host, (options) => new Worker(worker, options));
  backend.use({ kit: createRequire(__filename)('./language.cjs') as LanguageKit });
  return backend;
});
