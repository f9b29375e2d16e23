import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DeviceSource, nodeCryptoSource } from 'fairdeck/node';
import { firstAvailable, insecureMathRandomSource, Random, webCryptoSource } from 'fairdeck/random';
import { expect, it, onTestFinished, vi } from 'vitest';
import { withCode } from '../support/errors.js';
import { range } from '../support/sources.js';

vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, readSync: vi.fn(real.readSync), closeSync: vi.fn(real.closeSync) };
});

const broken = (message) => ({
  fill() {
    throw new Error(message);
  },
});
const constant = (value) => ({ fill: (bytes) => void bytes.fill(value) });

function fileOf(bytes) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'fairdeck-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(join(folder, 'device'), Uint8Array.from(bytes));
  return join(folder, 'device');
}

it.each([
  ['Web Crypto', webCryptoSource],
  ['Node', nodeCryptoSource],
  ['Math.random', insecureMathRandomSource],
  ...(process.platform === 'win32' ? [] : [['/dev/urandom', new DeviceSource()]]),
])('%s fills the whole of a long view, and nothing around it', (_, source) => {
  const bytes = new Uint8Array(100_016);
  source.fill(bytes.subarray(8, -8));
  expect(new Set(bytes.subarray(-20_000)).size).toBe(256);
  expect([...bytes.subarray(0, 8), ...bytes.subarray(-8)]).toEqual(Array(16).fill(0));
});

it('a device is read until the request is full', async () => {
  const real = await vi.importActual('node:fs');
  fs.readSync.mockImplementation((fd, bytes, at) => real.readSync(fd, bytes, at, 1, null));
  onTestFinished(() => fs.readSync.mockImplementation(real.readSync));
  const bytes = new Uint8Array(10);
  new DeviceSource(fileOf(range(10))).fill(bytes);
  expect([...bytes]).toEqual(range(10));
});

it('a device that ends, or has been closed, gives an error', () => {
  const source = new DeviceSource(fileOf([1, 2]));
  expect(() => source.fill(new Uint8Array(3))).toThrow('no more bytes');
  source.close();
  source.close();
  expect(fs.closeSync).toHaveBeenCalledTimes(1);
  expect(() => source.fill(new Uint8Array(1))).toThrow('closed');
});

it('firstAvailable moves on from a failure, and back once it has passed', () => {
  const flaky = { fill: vi.fn(constant(1).fill).mockImplementationOnce(broken('busy').fill) };
  const random = new Random(firstAvailable(new DeviceSource('no/such/device'), flaky, constant(2)));
  expect(random.bytes(1)[0]).toBe(2);
  random.discardBuffer();
  expect(random.bytes(1)[0]).toBe(1);
});

it('firstAvailable names every failure when none works', () => {
  const random = new Random(firstAvailable(broken('first'), broken('second')));
  expect(() => random.bytes(1)).toThrow(withCode('SOURCE_FAILED', /first; second/));
  expect(() => firstAvailable()).toThrow('at least one');
  expect(() => firstAvailable(null)).toThrow(TypeError);
});
