import type { Report } from '../core/report';
import { Scanner } from './analysis';
import type { ScanOptions } from './options';

/** Scans a path. Throws a `UserError` for bad options; a file or a processor that fails is a notice in the report. */
export async function scan(options: ScanOptions): Promise<Report> {
  return (await Scanner.open(options)).report();
}
