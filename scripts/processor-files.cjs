const { readdirSync } = require('node:fs');
const { join } = require('node:path');

const FOLDER = join(__dirname, '../src/processors');

/** Every module directly in src/processors is a processor; its subfolders hold shared code. */
exports.processorFiles = () =>
  readdirSync(FOLDER)
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => join(FOLDER, name));
