import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { tempFolder } from './run-cli';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((file) => existsSync(file));

if (!executablePath) process.stderr.write("No chromium on PATH: the HTML report's browser tests are skipped.\n");

export const browserTest = executablePath ? test : test.skip;

let launched;
let faults: string[] = [];

afterEach(async () => {
  const found = faults;
  faults = [];
  for (const context of (await launched)?.contexts() ?? []) await context.close();
  expect(found).toEqual([]);
});
afterAll(async () => (await launched)?.close());

/** Opens HTML from a file. An error, a blocked resource, a dialog or a request fails the test. */
export async function openPage(html: string, options = {}) {
  const browser = await (launched ??= chromium.launch({ executablePath }));
  const page = await browser.newPage({ offline: true, ...options });
  const url = pathToFileURL(join(tempFolder({ 'report.html': html }), 'report.html')).href;
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url() !== url && faults.push(`request for ${request.url()}`));
  page.on('dialog', (dialog) => faults.push('dialog') && dialog.dismiss());
  await page.goto(url);
  return page;
}
