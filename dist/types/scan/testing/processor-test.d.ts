import type { Finding } from '../../core/finding';
import type { Processor } from '../../model/processor';
import type { ScanOptions } from '../options';
export type ProcessorTestOptions = Pick<ScanOptions, 'magentoVersions' | 'indexes' | 'mode'>;
/**
 * Checks a processor against `folder/Bad` and `folder/Good`, or against those of each subfolder.
 * Good must have no findings. Bad must have exactly those that its `expect: ruleId` comments and its expected.txt
 * mark, or at least one if it marks none. A `Base` folder beside them is what both are compared with.
 * Throws an error that lists every difference; returns the findings of Bad.
 */
export declare function testProcessor(processor: Processor | (new () => Processor), folder: string, options?: ProcessorTestOptions): Promise<Finding[]>;
