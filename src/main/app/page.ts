/** The page comes from a scheme of its own, which reaches its files and no others. */
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { app, protocol, type WebContents } from 'electron';
import { settings } from './settings';

const SCHEME = 'emend';
const HOST = 'workbench';
const ORIGIN = `${SCHEME}://${HOST}`;
const EMPTY_PAGE = '/empty.html';
/** Plain names only, so that no path leaves the page's folder. */
const FILE_PATH = /^(\/[\w-][\w.-]*)+$/;
const MEDIA_TYPES = new Map([
  ['.html', 'text/html'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
  ['.ttf', 'font/ttf'],
  ['.woff2', 'font/woff2'],
]);

/** Must be called before the app is ready. */
export function registerPageScheme(): void {
  const privileges = { standard: true, secure: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

export async function loadPage(page: WebContents): Promise<void> {
  protocol.handle(SCHEME, ({ url }) => serve(new URL(url)));
  if (!settings.hasMovedStorage) {
    const { moveStorage } = await import('./move-storage');
    await page.loadURL(ORIGIN + EMPTY_PAGE);
    await moveStorage(page);
  }
  await page.loadURL(`${ORIGIN}/index.html`);
}

async function serve({ host, pathname }: URL): Promise<Response> {
  const notFound = new Response(null, { status: 404 });
  const type = MEDIA_TYPES.get(extname(pathname));
  if (host !== HOST || !FILE_PATH.test(pathname) || !type) return notFound;
  const options = { headers: { 'content-type': type } };
  if (pathname === EMPTY_PAGE) return new Response('', options);
  return readFile(join(app.getAppPath(), 'out/renderer', pathname)).then(
    (content) => new Response(content, options),
    () => notFound,
  );
}
