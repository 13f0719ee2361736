import type { ParameterDeclaration } from '../../../php/declarations';
import { trimBackslash } from '../../../php/names';
import { classOfType } from '../../../php/type-names';
import { attribute, child, children, type XmlElement } from '../../../xml/document';
import type { Model } from '../../model';
import { isSlipOfAny } from '../out-of-sight';
import type { Kind, Mention, Reference, Row } from '../row';
import { diItems } from './di-items';

const WEBAPI_XML = 'etc/webapi.xml';

/** A method in the scope of its class. That of a class with `__call` is unknown. */
function methodKind(id: string, isCaseSensitive: boolean): Kind {
  return {
    id,
    absent: ({ name, scope }) => `\`${scope}\` has no public method \`${name}()\``,
    advice: 'Name a public method, or add it.',
    lookUp: {
      exists({ name, scope = '' }, { classes, members }) {
        const method = members.method(scope, name)?.declaration;
        if (method) return !method.visibility && (!isCaseSensitive || method.name === name) ? 'yes' : 'no';
        return classes.get(scope) && members.hasMethod(scope, name) === 'no' ? 'no' : 'unknown';
      },
      candidates: ({ scope = '' }, { members }) =>
        members.methods(scope).flatMap(({ declaration }) => (declaration.visibility ? [] : declaration.name)),
    },
  };
}

export const METHOD = methodKind('method', false);
/** Its return type is looked up by the name as written. */
export const SERVICE_METHOD = methodKind('service-method', true);

/** Makes a `refine` that gives a method the class that another attribute names. */
export function ofClassIn(name: string): (mention: Mention) => Mention {
  return (mention) => ({ ...mention, scope: trimBackslash(attribute(mention.element, name) ?? '') });
}

/** Reads `Class::method`. */
export function classAndMethod(mention: Mention): Mention | undefined {
  const [className = '', name] = mention.name.split('::');
  return name ? { ...mention, name, scope: trimBackslash(className) } : undefined;
}

/** A parameter in the scope `Class::method`. The web API also takes its name in snake case. */
const PARAMETER: Kind = {
  id: 'service-parameter',
  absent: ({ name, scope }) => `\`${scope}()\` has no parameter \`$${name}\``,
  advice: "Use the parameter's name.",
  lookUp: {
    exists(reference, model) {
      const names = parametersOf(reference, model)?.map(({ name }) => name);
      return names ? (names.some((name) => binds(reference.name, name)) ? 'yes' : 'no') : 'unknown';
    },
    candidates: (reference, model) => parametersOf(reference, model)?.map(({ name }) => name) ?? [],
  },
};

const PLACEHOLDER: Kind = {
  id: 'service-placeholder',
  absent: ({ name }) => `No di.xml registers the placeholder \`${name}\``,
  advice: 'Correct it, or add it to the `paramOverriders` of `ParamsOverrider`.',
  lookUp: diItems('webapi_rest', ['Magento\\Webapi\\Controller\\Rest\\ParamsOverrider', 'paramOverriders']),
};

function parametersOf({ scope = '' }: Reference, { members }: Model): ParameterDeclaration[] | undefined {
  const [className, method = ''] = scope.split('::');
  return members.method(className, method)?.declaration.parameters;
}

function binds(key: string, parameter: string): boolean {
  return key === parameter || key === parameter.replace(/(?<=\w)(?=[A-Z])/g, '_').toLowerCase();
}

function inRoute(mention: Mention, name: string, route: XmlElement | undefined): Mention {
  const service = child(route, 'service');
  const scope = `${trimBackslash(attribute(service, 'class') ?? '')}::${attribute(service, 'method')}`;
  return { ...mention, name, scope, element: route };
}

function urlParameters(route: XmlElement | undefined): string[] {
  return attribute(route, 'url')?.match(/(?<=\/:)\w+/g) ?? [];
}

/** The parameters that neither the URL nor `<data>` fills. A name that binds nothing matters only if one is left. */
function unbound(reference: Reference, model: Model): ParameterDeclaration[] {
  const forced = children(child(reference.element, 'data'), 'parameter').map((it) => attribute(it, 'name') ?? '');
  const given = [...urlParameters(reference.element), ...forced.map((name) => name.replace(/\..*/, ''))];
  return (parametersOf(reference, model) ?? []).filter(({ name }) => !given.some((key) => binds(key, name)));
}

export const SERVICE_ROWS: Row[] = [
  {
    file: WEBAPI_XML,
    path: 'route/service',
    attribute: 'method',
    refine: ofClassIn('class'),
    names: SERVICE_METHOD,
    level: 'error',
    effect: 'every call of the route fails',
  },
  {
    file: 'etc/webapi_async.xml',
    path: 'service',
    attribute: 'method',
    refine: ofClassIn('class'),
    names: SERVICE_METHOD,
    level: 'warning',
    effect: 'the setting has no effect',
  },
  {
    file: WEBAPI_XML,
    path: 'route',
    attribute: 'url',
    refine: (mention) => urlParameters(mention.element).map((name) => inRoute(mention, name, mention.element)),
    applies(reference, model) {
      const required = unbound(reference, model).filter((it) => !it.optional && !classOfType(it.type ?? it.docType));
      const hasBody = /^(POST|PUT|PATCH)$/.test(attribute(reference.element, 'method') ?? '');
      // With a body, the value may be meant for a field of the object that is sent.
      return required.some(({ name }) => !hasBody || isSlipOfAny(reference.name, [name]));
    },
    names: PARAMETER,
    level: 'warning',
    effect: 'the value in the URL is dropped and the call fails for want of a required field',
  },
  {
    file: WEBAPI_XML,
    path: 'route/data/parameter',
    attribute: 'name',
    refine: (mention, [, route]) => inRoute(mention, mention.name.replace(/\..*/, ''), route),
    applies: (reference, model) =>
      unbound(reference, model).some(
        ({ name }) => /^id$|(customer|cart|quote|user)_?id$/i.test(name) || isSlipOfAny(reference.name, [name]),
      ),
    names: PARAMETER,
    level: 'warning',
    effect: 'the value is dropped and the caller chooses what the method receives',
  },
  {
    file: WEBAPI_XML,
    path: 'route/data/parameter',
    applies: ({ name }) => /^%\w+%$/.test(name),
    names: PLACEHOLDER,
    level: 'warning',
    effect: 'the method receives this very text',
  },
];
