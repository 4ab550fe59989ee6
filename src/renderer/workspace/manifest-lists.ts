import type { QueryInput } from '../../preload/api';
import { runQuery } from '../bridge/run-query';
import { useWorkspace } from './workspace';

let changes: Promise<unknown> = Promise.resolve();

/** Puts an item into one of the manifest's lists, or takes it out. An empty list is removed. */
export function setListed(
  field: QueryInput<'project.manifestList'>,
  item: string,
  isListed: boolean,
): Promise<void> {
  // In turn, or two quick changes would both start from the same list.
  const change = changes.then(async () => {
    const old = await runQuery('project.manifestList', field);
    if (old.includes(item) === isListed) return;
    const list = isListed ? [...old, item] : old.filter((other) => other !== item);
    await useWorkspace().setManifestField([field], list.length > 0 ? list : undefined);
  });
  changes = change.catch(() => undefined);
  return change;
}
