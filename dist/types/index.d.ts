import type { Report } from './core/report';
import type { ScanOptions } from './scan/options';
/**
 * Scans a path as the CLI does: `.easyaudit.json` fills in what the options leave open. Rejects with a `UserError`
 * for bad options or settings; a file or a processor that fails is a notice in the report.
 */
export declare function scan(options: ScanOptions): Promise<Report>;
export { ConsoleWriter } from './cli/console-writer';
export { UserError } from './core/errors';
export { LocalFixer } from './fix/local/local-fixer';
export { definitionsOf, originsOf } from './model/code/definitions';
export { enclosing, guardsOf, loopsAround } from './model/code/control';
export { rulesOf } from './model/processor';
export { HtmlReporter } from './report/html/html-reporter';
export { buildFinding } from './scan/findings/build-finding';
export { testProcessor } from './scan/testing/processor-test';
export { descendants } from './xml/document';
export type { Command, CommandContext } from './config/registry-types';
export type { Finding } from './core/finding';
export type { Level } from './core/level';
export type { Report, Reporter, Rule, Upgrade } from './core/report';
export type { Span } from './core/source-text';
export type { Subject } from './core/subject';
export type { ProjectFile } from './facts/project-file';
export type { Fixer } from './fix/fixer';
export type { Answer } from './model/answer';
export type { ClassInfo } from './model/classes/class-info';
export type { Component } from './model/packages/component';
export type { Model } from './model/model';
export type { FindingInput, Premise, Processor, ProcessorContext, RuleDefinition } from './model/processor';
export type { NullCause, Value } from './model/values/values';
export type { ClassFacts, MethodFacts } from './php/facts';
export type { Node, NodeOf } from './php/node';
export type { ScanOptions } from './scan/options';
export type { XmlElement } from './xml/document';
