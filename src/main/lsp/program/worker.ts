/** The thread that answers for programs in one version of the user's language. */
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { workerData } from 'node:worker_threads';
import { type LanguageKit, parserOf } from '../../engine/editor/program/language-kit';
import { ProgramLanguage, ProgramService } from '../../engine/editor/program/program-service';
import { includeReader } from '../../project/include-reader';
import { readIfRegular } from '../../project/text-file';
import { ClientText } from '../answers/client-text';
import type { Question } from '../backend';
import { pathOf } from '../path-of';
import { takeJobs } from '../thread';
import { PROGRAM_ANSWERS } from './answers';

export interface ServedLanguage {
  kit: LanguageKit;
  /** The project's folder, in which includes are looked for too. */
  root?: string;
}

const { kit, root } = workerData as ServedLanguage;
const language = new ProgramLanguage(parserOf(kit), kit.traits);

/** An edit is followed by several questions. */
let last: { held: string; text: ClientText; service: ProgramService } | undefined;

function other(file: string): ClientText {
  return new ClientText(pathToFileURL(file).href, null, readIfRegular(file)?.text ?? '');
}

takeJobs(({ method, params, document: { uri, version, text: held }, client }: Question) => {
  // Diagnostics are asked for again when an included file may have changed.
  const isKnown = last?.text.uri === uri && last.text.version === version && last.held === held;
  if (!last || !isKnown || method === 'diagnostics') {
    const [path, text] = [pathOf(uri), new ClientText(uri, version, held)];
    const folder = root ?? (path && dirname(path));
    const includes = folder ? includeReader(folder, path) : undefined;
    last = { held, text, service: new ProgramService(language, text.text, includes) };
  }
  return PROGRAM_ANSWERS[method]?.({ ...last, client, other }, params as never);
});
