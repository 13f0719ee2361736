import { type ParseError, parseTree } from 'jsonc-parser';
import { groupBy } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { attribute, children, type XmlElement } from '../../xml/document';
import type { Model } from '../model';
import { type Component, rootElement } from '../packages/component';
import { perModel } from '../per-model';
import { EMAIL_FILE } from './email-text';
import { describeJsonError } from './json-errors';

interface HeaderFault {
  at: Span;
  message: string;
  key: string;
}

/** As Magento seeks them. Only the subject must keep to one line. */
const HEADERS = {
  subject: { pattern: /<!--@subject\s*(.*?)\s*@-->/, effect: 'the email has no subject' },
  vars: { pattern: /<!--@vars\s*(.*?)\s*@-->/ds, effect: 'the admin offers none of its variables' },
  styles: { pattern: /<!--@styles\s*(.*?)\s*@-->/s, effect: 'its styles are not applied' },
};

export function isEmailTemplate(file: ProjectFile, owner: Component): boolean {
  return EMAIL_FILE.test(file.path.slice(owner.folder.length));
}

/** The `<template>` elements that name a module's file. */
export function declarationsOf(model: Model, file: ProjectFile): XmlElement[] {
  const name = /\/email\/(.+)/.exec(file.path.slice(model.moduleOf(file)?.folder.length))?.[1];
  return declarations(model).get(`${model.moduleOf(file)?.name}::${name}`) ?? [];
}

const declarations = perModel(({ modules }) =>
  groupBy(
    modules.components.flatMap((component) =>
      component.role === 'vendor' ? [] : children(rootElement(component, 'etc/email_templates.xml'), 'template'),
    ),
    (template) => `${attribute(template, 'module')}::${attribute(template, 'file')}`,
  ),
);

export function headerFaults(model: Model, file: ProjectFile): HeaderFault[] {
  const { text } = file.source;
  const faults: HeaderFault[] = [];
  for (const [name, { pattern, effect }] of Object.entries(HEADERS)) {
    const attempt = new RegExp(`<!--\\s*@\\s*${name}\\b`, 'i').exec(text);
    if (!attempt || (pattern.test(text) && !pattern.exec(text)?.[1]?.includes('<!--@'))) continue;
    const form = `\`<!--@${name} … @-->\`${name === 'subject' ? ', on one line' : ''}`;
    const at = { start: attempt.index, end: attempt.index + attempt[0].length };
    faults.push({
      at,
      key: name,
      message: `Magento does not recognise this comment, so ${effect}. Write it as ${form}.`,
    });
  }
  if (!faults.some(({ key }) => key === 'vars')) faults.push(...varsFaults(text));
  if (!/<!--\s*@\s*subject\b/i.test(text) && needsSubject(model, file)) {
    const message =
      'This template has no `<!--@subject … @-->` comment, so the email is sent with no subject. Add one.';
    faults.push({ at: { start: 0, end: file.source.line(1).length }, key: 'subject', message });
  }
  return faults;
}

function varsFaults(text: string): HeaderFault[] {
  const match = HEADERS.vars.pattern.exec(text);
  const [json, offset] = [match?.[1], match?.indices?.[1]?.[0]];
  if (!json || offset === undefined) return [];
  const errors: ParseError[] = [];
  // Magento drops line breaks first, also those inside strings.
  const flat = json.replaceAll('\n', ' ');
  parseTree(flat, errors, { disallowComments: true });
  return errors.slice(0, 1).map((error) => {
    const { start, end, message } = describeJsonError(error, flat);
    return {
      at: { start: offset + start, end: offset + end },
      key: 'vars',
      message: `The JSON of \`@vars\` is invalid: ${message}. Loading this template in the admin fails. Correct it.`,
    };
  });
}

/** A part that other templates include has none, and a sender can set its own. */
function needsSubject(model: Model, file: ProjectFile): boolean {
  const ids = declarationsOf(model, file).flatMap((template) => attribute(template, 'id') ?? []);
  if (ids.length === 0 || /header|footer|partial|signature/i.test([...ids, file.path.split('/email/').at(-1)].join()))
    return false;
  return ![...(model.moduleOf(file)?.files.values() ?? [])].some(({ kind, source }) =>
    kind === 'php'
      ? /set(Template)?Subject\(|(getProcessed|process)Template\(/.test(source.text)
      : ids.some((id) => includedIds(source.text).includes(id)),
  );
}

function includedIds(text: string): string[] {
  return [...text.matchAll(/config_path=["']([^"']+)/g)].map(([, path = '']) => path.replaceAll('/', '_'));
}
