const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const FOLDER = join(__dirname, '../src/processors');

/** A processor is a module in the folder of a subject that has a default export. */
exports.processorFiles = () =>
  readdirSync(FOLDER, { recursive: true })
    .filter((path) => /^[^/\\]+[/\\][^/\\]+\.ts$/.test(path))
    .sort()
    .map((path) => join(FOLDER, path))
    .filter((file) => /^export default /m.test(readFileSync(file, 'utf8')));
