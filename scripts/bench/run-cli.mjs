import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const CLI = resolve(import.meta.dirname, '../../dist/cli.js');
const PROBE = resolve(import.meta.dirname, 'probe.cjs');

/** Gives the CPU seconds and the peak memory of all its threads. */
function runCli(...args) {
  const { status, output } = spawnSync(process.execPath, ['--require', PROBE, CLI, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  if (status === null || status > 2) throw new Error(`easyaudit ${args.join(' ')} failed: ${output[2]}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return { cpu: (userCPUTime + systemCPUTime) / 1e6, mebibytes: Math.round(maxRSS / 1024) };
}

export const scan = (dir, ...flags) => runCli('scan', dir, '--format=sarif', '--output=-', ...flags);
export const fix = (dir, ...flags) => runCli('fix', dir, '--dry-run', '--unsafe', ...flags);
