// Preloaded into the Action by its tests. A wait ends at once and the clock jumps ahead by as much, so the product
// keeps its real delays and the fake, which reads the jump from a file, can still check that they were honoured.
const { readFileSync, renameSync, writeFileSync } = require('node:fs');

const file = process.env.CLOCK_FILE;
const { setTimeout: realTimeout } = globalThis;
const realNow = Date.now;
let ahead = Number(readFileSync(file, 'utf8'));

Date.now = () => realNow() + ahead;

globalThis.setTimeout = (callback, delay, ...args) => {
  const timer = realTimeout(callback, delay, ...args);
  const due = Date.now() + delay;
  const skip = () => {
    // Timers that do not keep the process alive are time-outs, not waits.
    if (!timer.hasRef() || timer._destroyed) return;
    clearTimeout(timer);
    ahead += Math.max(0, due - Date.now());
    writeFileSync(`${file}.next`, String(ahead));
    renameSync(`${file}.next`, file);
    callback(...args);
  };
  if (delay > 20) realTimeout(skip, 1).unref();
  return timer;
};
