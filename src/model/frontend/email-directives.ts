import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import { descendants } from '../../xml/document';
import type { Model } from '../model';
import { isBeforeLine } from '../packages/version';
import { perModel } from '../per-model';
import { directivesIn, type EmailDirective, parametersOf } from './email-text';
import { variableFault } from './email-variables';

export interface DirectiveFault {
  at: Span;
  level: Level;
  message: string;
}

const BLOCKS = ['if', 'depend', 'for'];
const DIRECTIVES = [
  ...BLOCKS,
  ...'var trans template block layout view media store protocol config customvar css inlinecss widget'.split(' '),
];
/** Magento 1 had these. */
const REMOVED = ['skin', 'htmlescape', 'include'];
const REQUIRED = new Map(
  Object.entries({ layout: 'handle', view: 'url', media: 'url', inlinecss: 'file', template: 'config_path' }),
);
const REPLACED = 'Magento sends an error message in place of the whole email';
/** As Magento's filter reads the text of `trans`. */
const TRANS_TEXT = /^\s*(['"])(.*?)(?<!\\)\1(\s.*)?$/s;

/** What Magento's template filter throws on, prints as it stands, or renders as nothing. */
export function directiveFaults(model: Model, file: ProjectFile): DirectiveFault[] {
  const directives = directivesIn(file);
  const faults = directives.flatMap((directive) => faultOf(model, directive) ?? []);
  // Once the structure is broken, what follows says nothing.
  const structure = structureFault(directives);
  return structure && !faults.some(({ at }) => at === structure.at) ? [...faults, structure] : faults;
}

function faultOf(model: Model, directive: EmailDirective): DirectiveFault | undefined {
  // Until 2.4.4, a template in a file may call methods.
  if (isBeforeLine(model.magento.version, '2.4.4') && /\.\w+\(/.test(directive.body)) return undefined;
  const { name, body } = directive;
  const fault = (level: Level, message: string | undefined): DirectiveFault | undefined =>
    message === undefined ? undefined : { at: directive, level, message };
  if (name.startsWith('/') || (name === 'else' && body === '')) return undefined;
  if (name === '')
    return fault(
      'error',
      `No directive's name follows \`{{\` directly, so ${REPLACED}. Write it as in \`{{var name}}\`, with no space or sign before the name.`,
    );
  if (name.startsWith('else'))
    return fault(
      'warning',
      'An email template has no `else if`, so this branch is never chosen. Use `{{else}}`, or separate `{{depend}}` blocks.',
    );
  if (!DIRECTIVES.includes(name)) return fault('warning', unknownDirective(model, directive));
  if (body.includes('{{') && /^(var|trans|if|depend)$/.test(name))
    return fault(
      'warning',
      `\`{{${name}\` is not closed before the next \`{{\`, so it takes in the text between and renders wrongly. Close it with \`}}\`; directives do not nest.`,
    );

  const parameters = parametersOf(directive);
  const required = REQUIRED.get(name);
  if (required && !parameters.has(required))
    return fault(
      'error',
      `\`{{${name}}}\` lacks its \`${required}\`, so the email shows an error message. Add the parameter.`,
    );
  if (name === 'block' && !parameters.has('class') && !parameters.has('id'))
    return fault(
      'warning',
      '`{{block}}` has neither `class` nor `id`, so it renders nothing. Name the block with `class`.',
    );
  if (name === 'trans') return fault('warning', transFault(directive));
  const variables = /^(var|if|depend)$/.test(name)
    ? [body.split('|')[0] ?? '']
    : [...parameters.values()].flatMap(({ name: value }) => (value.startsWith('$') ? value.slice(1) : []));
  return fault('warning', variables.map(variableFault).find(Boolean));
}

function unknownDirective(model: Model, { name, body }: EmailDirective): string | undefined {
  if (customNames(model).has(name)) return undefined;
  const suggestion = REMOVED.includes(name) ? '' : didYouMean(name, DIRECTIVES);
  const isVariable = /^[\w.]*$/.test(body);
  // An absent module can add a directive, which would have parameters and a name of its own.
  if (!suggestion && !isVariable && !REMOVED.includes(name)) return undefined;
  const advice = isVariable ? ` For a variable, write \`{{var ${name}${body}}}\`.` : suggestion || ' Replace it.';
  return `Magento has no directive \`${isVariable ? name + body : name}\`, so the email shows it as it is written.${advice}`;
}

/** The names of `…Directive()` methods, and of the items that di.xml gives to the filter's processors. */
const customNames = perModel(({ files }) => {
  const names = files.flatMap((file) => {
    if (file.path.endsWith('/di.xml'))
      return descendants(file.facts.xml?.root, 'argument')
        .filter(({ attributes }) => /^(directiveP|p)rocessors$/.test(attributes.name?.value ?? ''))
        .flatMap(({ children }) => children.flatMap(({ attributes }) => attributes.name?.value ?? []));
    const classes =
      file.kind === 'php' && (file.role !== 'vendor' || file.path.endsWith('Filter.php'))
        ? file.facts.php?.classes
        : [];
    return (classes ?? []).flatMap(({ methods }) =>
      methods.flatMap((method) => /^(\w+)Directive$/.exec(method.name)?.[1] ?? []),
    );
  });
  return new Set(names.map((name) => /^[a-z]{0,10}/.exec(name.toLowerCase())?.[0]));
});

function transFault(directive: EmailDirective): string | undefined {
  const [body = ''] = directive.body.split('|');
  const [, , text, rest = ''] = TRANS_TEXT.exec(body) ?? [];
  if (text === undefined)
    return TRANS_TEXT.test(directive.body)
      ? 'Magento cuts `{{trans}}` at the first `|`, even inside its text, so it renders nothing. Write the bar outside the directive.'
      : '`{{trans}}` does not begin with a quoted text followed by a space or its end, so it renders nothing. Quote the text, and put no comma after it.';
  const parameters = parametersOf({ ...directive, body }, body.length - rest.length);
  const unfilled = [...text.matchAll(/(?<![\d%])%([a-z_]\w+)/g)].find(
    ([, name = '']) => ![...parameters.keys()].some((key) => name.startsWith(key)),
  );
  if (unfilled)
    return `No parameter fills \`${unfilled[0]}\`, so the email shows it as it is written. Add \`${unfilled[1]}=$…\` after the text.${didYouMean(unfilled[1] ?? '', parameters.keys())}`;
  return [...parameters]
    .map(([key, { name: value }]) =>
      value.startsWith('$') && text.includes(`%${key}`) ? variableFault(value.slice(1)) : undefined,
    )
    .find(Boolean);
}

function structureFault(directives: readonly EmailDirective[]): DirectiveFault | undefined {
  const open: EmailDirective[] = [];
  const error = (at: Span, cause: string, advice: string): DirectiveFault => ({
    at,
    level: 'error',
    message: `${cause}, so ${REPLACED}. ${advice}`,
  });
  const unclosed = (at: EmailDirective): DirectiveFault =>
    error(at, `\`{{${at.name}}}\` is never closed`, `End it with \`{{/${at.name}}}\`, written just so.`);
  for (const directive of directives) {
    const { name, body } = directive;
    const isOpen = (wanted: string): boolean => open.some((each) => each.name === wanted);
    if (BLOCKS.includes(name)) {
      if (isOpen(name))
        return error(
          directive,
          `\`{{${name}}}\` stands inside another, and Magento cannot nest the two`,
          'Work out the condition in PHP and pass it as one variable.',
        );
      open.push(directive);
    } else if (name === 'else' && !isOpen('if')) {
      return {
        at: directive,
        level: 'warning',
        message:
          '`{{else}}` stands outside any `{{if}}`, so the email shows it as it is written. Use `{{if}}` for a choice between two texts.',
      };
    } else if (BLOCKS.includes(name.slice(1)) && name.startsWith('/') && body === '') {
      const last = open.pop();
      if (last?.name === name.slice(1)) continue;
      return last
        ? unclosed(last)
        : error(directive, `\`{{${name}}}\` closes nothing`, 'Remove it, or open its block.');
    }
  }
  return open[0] && unclosed(open[0]);
}
