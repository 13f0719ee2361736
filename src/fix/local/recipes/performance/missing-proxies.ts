import { groupBy } from '../../../../core/collections';
import type { ProjectFile } from '../../../../facts/project-file';
import { GLOBAL } from '../../../../model/di/declarations';
import { CORE } from '../../../../model/classes/kinds';
import type { Model } from '../../../../model/model';
import { trimBackslash } from '../../../../php/names';
import { classOfType } from '../../../../php/type-names';
import { callsOn } from '../../../../model/di/dependency-uses';
import { configuredArgumentsOf, type Injected, isSharedInstance } from '../../../../model/di/injected';
import { attribute, child, children, type XmlElement } from '../../../../xml/document';
import type { Edit } from '../../../edits';
import { type Assessed, firstRisk, metadataText, type Recipe } from '../../recipe';
import { injectedAt } from '../../editing/retype';
import { replace, spansIn } from '../../editing/text';
import { appendTo, indented } from '../../editing/xml-edits';

export const EMPTY_DI_XML = `<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="urn:magento:framework:ObjectManager/etc/config.xsd">
</config>
`;

interface Proxied extends Assessed {
  path: string;
  diXml: ProjectFile | undefined;
  type: string;
  argument: string;
  proxy: string;
}

export const proxyArgument: Recipe<Proxied> = {
  rules: ['noProxyUsedForHeavyClasses', 'noProxyUsedInCommands'],

  assess(site) {
    const injected = injectedAt(site);
    const proxy = metadataText(site, 'proxy');
    const module = site.model.moduleOf(site.file);
    const diXml = module?.files.get('etc/di.xml');
    if (!injected?.requested || !proxy || module?.kind !== 'module' || (diXml && !diXml.facts.xml)) return undefined;
    const path = `${module.folder}etc/di.xml`;
    const risk = riskOf(injected, injected.requested, diXml, site.model);
    return { path, diXml, type: injected.owner.name, argument: injected.parameter.name, proxy, group: path, risk };
  },

  write(cases) {
    const [{ path, diXml }] = cases;
    const description = `Pass ${cases.map(({ proxy }) => `\`${proxy}\``).join(', ')} in di.xml.`;
    const byType = [...groupBy(cases, ({ type }) => type)];
    const root = diXml?.facts.xml?.root;
    if (!diXml || !root) {
      const types = indented(byType.flatMap(([type, own]) => typeLines(type, own)));
      const text = EMPTY_DI_XML.replace('</config>', () => `${types.join('\n').replaceAll('\t', '    ')}\n</config>`);
      return { description, edits: [{ file: path, start: 0, end: 0, text }] };
    }
    const elementOf = (type: string): XmlElement | undefined =>
      children(root, 'type').findLast((element) => trimBackslash(attribute(element, 'name') ?? '') === type);
    const added = byType.flatMap(([type, own]) => (elementOf(type) ? [] : typeLines(type, own)));
    const edits = byType.flatMap(([type, own]) => {
      const element = elementOf(type);
      return element ? extend(diXml, element, own) : [];
    });
    return {
      description,
      edits: [...edits, ...declareXsi(diXml, root), ...(added.length > 0 ? [appendTo(diXml, root, added)] : [])],
    };
  },
};

function riskOf(
  injected: Injected,
  requested: string,
  diXml: ProjectFile | undefined,
  model: Model,
): string | undefined {
  const { classes, members, di } = model;
  const { owner, parameter } = injected;
  const calls = callsOn(injected, model);
  const isForwarded = (name: string): boolean => {
    const { declaration } = members.method(requested, name) ?? members.method(requested, '__call') ?? {};
    return declaration !== undefined && !declaration.final && !declaration.static && !declaration.visibility;
  };
  const unforwarded = calls?.find(({ name }) => !isForwarded(name));
  const isOwnArgument = (element: XmlElement | undefined): boolean =>
    children(diXml?.facts.xml?.root, 'type').some(
      (type) =>
        trimBackslash(attribute(type, 'name') ?? '') === owner.name &&
        children(child(type, 'arguments'), 'argument').some((argument) => argument === element),
    );
  const hasOtherMeaning = classes
    .descendantsOf(owner)
    .some((heir) =>
      members
        .constructorOf(heir)
        ?.declaration.parameters.some(
          ({ name, type }) => name === parameter.name && classOfType(type) !== injected.className,
        ),
    );
  const source = classes.get(requested);
  return firstRisk(
    !calls && 'the object is used other than by calling its methods, where a proxy may not pass for it',
    unforwarded && `a proxy does not forward \`${unforwarded.name}()\``,
    configuredArgumentsOf(injected, model).some(({ origin }) => !isOwnArgument(origin?.element)) &&
      'other configuration sets this argument',
    (!isSharedInstance(injected, model) || di.areasUnder(GLOBAL).some((area) => !area.isShared(requested))) &&
      'the object is not shared, and a proxy would fetch the shared one',
    mayFollowSessionClose(injected, model) &&
      'the session may be closed by the time it is used, and a proxy would open it again',
    hasOtherMeaning && 'a subclass would inherit the argument for a parameter of another type',
    source?.file?.facts.php?.features.some(({ feature }) => feature === 'a readonly class') &&
      'a proxy cannot extend a readonly class',
  );
}

/** The page cache closes the session in a plugin on the layout, so that what later plugins clear is not saved. */
function mayFollowSessionClose({ file, owner }: Injected, model: Model): boolean {
  const code = model.code(file);
  return (
    model.di.registrationsOf(owner.name).some(({ target }) => model.classes.is(target, CORE.layout)) ||
    code.nodes('functionCall').some(({ name }) => name === 'session_write_close' || name === 'session_commit') ||
    code.nodes('methodCall').some(({ name }) => name === 'writeClose')
  );
}

function argumentLines(cases: readonly Proxied[]): string[] {
  return cases.map(({ argument, proxy }) => `<argument name="${argument}" xsi:type="object">${proxy}</argument>`);
}

function argumentsLines(cases: readonly Proxied[]): string[] {
  return ['<arguments>', ...indented(argumentLines(cases)), '</arguments>'];
}

function typeLines(type: string, cases: readonly Proxied[]): string[] {
  return [`<type name="${type}">`, ...indented(argumentsLines(cases)), '</type>'];
}

function extend(file: ProjectFile, type: XmlElement, cases: readonly Proxied[]): Edit[] {
  const list = child(type, 'arguments');
  if (!list) return [appendTo(file, type, argumentsLines(cases))];
  const elementOf = ({ argument }: Proxied): XmlElement | undefined =>
    children(list, 'argument').find((element) => attribute(element, 'name') === argument);
  const added = cases.filter((each) => !elementOf(each));
  const changed = cases.flatMap((each) => {
    const element = elementOf(each);
    const values = spansIn(file, element && { start: element.openEnd, end: element.end }, /^\s*([\w\\]+)/dg);
    return values.map((value) => replace(file, value, each.proxy));
  });
  return [...changed, ...(added.length > 0 ? [appendTo(file, list, argumentLines(added))] : [])];
}

function declareXsi(file: ProjectFile, root: XmlElement): Edit[] {
  const at = root.start + '<config'.length;
  const declaration = ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  return root.attributes['xmlns:xsi'] ? [] : [replace(file, { start: at, end: at }, declaration)];
}
