// Asks both servers of an installed `emend` for a diagnostic. The project must be the example `json`.
import assert from 'node:assert/strict';
import { LspClient } from './lsp-client';

const [emend, project] = process.argv.slice(2);

async function expectError(args: string[], text: string, message: RegExp): Promise<void> {
  const client = new LspClient([emend, 'lsp', ...args]);
  const onExit = (): never => assert.fail(`emend lsp ${args} ended too early`);
  client.process.stderr.pipe(process.stderr);
  client.process.on('exit', onExit);
  try {
    await client.start();
    const [found] = await client.open('untitled:one', text, 'bison');
    assert.match(JSON.stringify(found.message), message);
  } finally {
    client.process.off('exit', onExit);
    client.stop();
  }
}

await expectError([project], '[1 2]', /missing/);
await expectError([], '%%\nlist: itme ;\n', /itme/);
