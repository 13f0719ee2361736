import type { Finding } from '../../core/finding';
import type { Rule } from '../../core/report';
import type { Model } from '../../model/model';
import type { FindingInput } from '../../model/processor';
/** Builds a finding from what a processor said. Every finding is made here. */
export declare function buildFinding(input: FindingInput, rule: Pick<Rule, 'id' | 'level' | 'shortDescription'>, model: Pick<Model, 'moduleOf' | 'symbolAt'>): Finding;
