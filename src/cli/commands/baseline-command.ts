import { join } from 'node:path';
import { counted } from '../../report/summary';
import { BASELINE_FILE, formatBaseline } from '../../scan/hiding/baseline';
import { displayPath } from '../console-report';
import { defineCommand } from '../define-command';
import { consoleBeside, STANDARD_OUTPUT, writeOutput } from '../output';
import { addScanFlags, openWithProgress, requireMagentoCode, scanOptionsFrom, type ScanFlags } from '../scan-flags';

export default defineCommand<ScanFlags & { output?: string }>({
  description: "Record today's findings, so that later scans leave them out",
  configure: (parser) =>
    addScanFlags(parser.option('--output <file>', `"-" is standard output (default: ${BASELINE_FILE} in the root)`)),
  async run({ args: [path], flags }, { registry }) {
    const { baseline, ...options } = scanOptionsFrom(path, flags, registry);
    const { report } = await openWithProgress(options);
    requireMagentoCode(report);

    const output = flags.output ?? baseline ?? join(report.root, BASELINE_FILE);
    const console = consoleBeside(output);
    console.notices(report);
    writeOutput(output, formatBaseline(report));
    if (output !== STANDARD_OUTPUT) {
      console.success(`Recorded ${counted(report.findings.length, 'finding')} in ${displayPath(output)}.`);
    }
  },
});
