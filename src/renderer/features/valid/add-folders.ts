// The ways to name valid programs from the window: dropping a folder, or picking one.
import type { ValidFolder } from '../../../preload/api';
import { bridge, request } from '../../bridge/request';
import { useLayout } from '../../frame/layout';
import { notify, reportError } from '../../frame/notices';
import { setListed } from '../../workspace/manifest-lists';
import { useWorkspace } from '../../workspace/workspace';
import { useValid } from './store';

/** Adds the folders among what was dropped, and returns the files. */
export function takeValidFolders({ items }: DataTransfer): File[] {
  return [...items].flatMap((item) => {
    const file = item.getAsFile();
    if (!file || !item.webkitGetAsEntry()?.isDirectory) return file ?? [];
    bridge.addDroppedValidFolder(file);
    return [];
  });
}

export async function pickValidFolder(): Promise<void> {
  const folder = await request('pickValidFolder', {});
  if (folder) await adoptFolder(folder);
}

export async function adoptFolder(folder: ValidFolder): Promise<void> {
  const manifest = useWorkspace().fileNames.manifest;
  if ('glob' in folder) await setListed('valid', folder.glob, true);
  else await useValid().readOutsideFolders();
  useLayout().show('valid');
  const message =
    'glob' in folder
      ? `Added ${folder.glob} to the valid programs in ${manifest}.`
      : `This folder counts until the project is closed, since only a project’s own manifest can name one, and only inside the project.`;
  notify(message, {
    action: { label: 'Undo', run: () => removeFolder(folder).catch(reportError) },
  });
}

export async function removeFolder(folder: ValidFolder): Promise<void> {
  if ('glob' in folder) return setListed('valid', folder.glob, false);
  await request('forgetValidFolder', folder.outside);
  await useValid().readOutsideFolders();
}
