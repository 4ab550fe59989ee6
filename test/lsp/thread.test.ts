import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { Superseded, Thread } from '../../src/main/lsp/thread';

const WORK = `const { parentPort } = require('node:worker_threads');
  parentPort.on('message', (input) => {
    while (input === 'for ever');
    if (input === 'die') process.exit(1);
    parentPort.postMessage({ value: input });
  });`;
const CURRENT = { isWanted: () => true, isOutdated: () => false };

function echoing() {
  const thread = new Thread<string, string>(() => new Worker(WORK, { eval: true }), 0);
  onTestFinished(() => thread.reset());
  return thread;
}

test('a job that would never end gives way once it is outdated', async () => {
  const thread = echoing();
  const endless = thread.run('for ever', { ...CURRENT, isOutdated: () => true });
  const next = thread.run('next', CURRENT);
  await expect(endless).rejects.toThrow(Superseded);
  expect(await next).toBe('next');
});

test('a job that kills its worker fails alone', async () => {
  const thread = echoing();
  const [fatal, next] = [thread.run('die', CURRENT), thread.run('next', CURRENT)];
  await expect(fatal).rejects.toThrow('the engine stopped unexpectedly');
  expect(await next).toBe('next');
});
