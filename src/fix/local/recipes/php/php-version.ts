import type { MethodFacts, ParameterFacts } from '../../../../php/facts';
import { hasPhpFrom } from '../../../../model/packages/lowest-versions';
import { phpSupportOf } from '../../../../model/packages/php-support';
import { keepAligned } from '../../editing/alignment';
import { insert, replace, spansIn } from '../../editing/text';
import { isAt, metadataText, type Recipe, type Site } from '../../recipe';
import { tooOld } from '../../shared-conditions';

interface Nullable extends Site {
  /** Undefined for a closure. */
  method: MethodFacts | undefined;
  parameter: ParameterFacts;
  type: string;
  /** PHP deprecates `?Type $a = null` before a required parameter, where the default has no effect anyway. */
  losesDefault: boolean;
}

export const implicitNullable: Recipe<Nullable> = {
  rules: ['magento.code.php-version'],
  summary: 'Writes `?Type` for an implicit nullable. Before a required parameter it also drops `= null`',
  suitsAnyVersion: true,

  conditions: [
    {
      holds: 'The lowest PHP to support has the syntax: 7.1, or 8.2 for an intersection',
      otherwise: tooOld('composer.json allows a PHP that cannot parse the new type'),
      check: ({ type, file, model }) => hasPhpFrom(neededFor(type), file, model),
    },
    {
      holds:
        'A default is dropped from a constructor or an interface only from PHP 8.1, since Magento reads it on older ones',
      otherwise: tooOld('on PHP 7 Magento passes the default where nothing else is given'),
      check: ({ losesDefault, method, file, model }) =>
        losesDefault && (method?.abstract ?? method?.name === '__construct') ? hasPhpFrom('8.1', file, model) : 'yes',
    },
  ],

  assess(site) {
    const { file, model, at } = site;
    const type = metadataText(site, 'nullableType');
    const { classes = [], functions = [], features = [] } = file.facts.php ?? {};
    const holdsIt = ({ parameters }: Pick<MethodFacts, 'parameters'>): boolean =>
      parameters.some((each) => isAt(each, at));
    const method = [...classes.flatMap(({ methods }) => methods), ...functions].find(holdsIt);
    const { parameters = [] } = method ?? model.code(file).nodes('closure').find(holdsIt) ?? {};
    const parameter = parameters.find((each) => isAt(each, at));
    if (!type || !parameter) return undefined;
    // The rule would report the new syntax in place of the old.
    const isTooNew = (phpSupportOf(file, model).lowest ?? neededFor(type)) < neededFor(type);
    if (isTooNew && !features.some(({ feature }) => feature === 'a nullable type')) return undefined;
    const losesDefault = parameters.some((later) => later.start > parameter.start && !later.default && !later.variadic);
    return { ...site, method, parameter, type, losesDefault, group: `signature ${parameters[0]?.start} ${file.path}` };
  },

  write(cases) {
    const [{ file, method }] = cases;
    const edits = cases.flatMap(({ parameter, type, losesDefault }) => {
      const { typeAt = parameter } = parameter;
      const fallback = losesDefault ? spansIn(file, parameter, /\$[^\s=]+(\s*=[^]*)/dg) : [];
      return [
        type.startsWith('?') ? insert(file, typeAt.start, '?') : replace(file, typeAt, type),
        ...fallback.map((span) => replace(file, span, '')),
      ];
    });
    return {
      description: `Declare ${cases.map(({ parameter, type }) => `\`$${parameter.name}\` as \`${type}\``).join(', ')}.`,
      edits: method ? keepAligned(file, method, edits) : edits,
    };
  },
};

function neededFor(type: string): string {
  return type.includes('&') ? '8.2' : '7.1';
}
