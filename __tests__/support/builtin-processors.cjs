const { processorFiles } = require('../../scripts/processor-files.cjs');

exports.builtinProcessors = processorFiles().map((file) => require(file).default);
