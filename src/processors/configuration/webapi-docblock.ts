import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassInfo } from '../../model/classes/class-info';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { isInScannedComponent, xmlOfScannedComponents } from '../../model/references/scanned';
import type { MethodFacts } from '../../php/facts';
import { sameName, shortName, trimBackslash } from '../../php/names';
import { classOfType, isClassType, splitType } from '../../php/type-names';
import { configFiles } from '../../model/config/config-files';
import { attribute, children } from '../../xml/document';
import type { Level } from '../../core/level';
import { webapiRoutes } from '../../model/config/webapi-routes';
import { isBeforeLine } from '../../model/packages/version';

const SCALARS = /^(str|string|int|integer|float|double|bool|boolean|mixed|anyType|null|UnstructuredArray)$/;
/** Core's own routes return these, with their extension attributes. */
const SERVED =
  /^\\?Magento\\(Sales|Quote|Catalog|Customer)\\Api\\Data\\(Order|OrderItem|Invoice|Cart|CartItem|Totals|Product|Customer)Interface$/;
/** What Magento's docblock reader takes as a tag's types: the first run of these characters. */
const TYPE_LIST = /(?:[\w\\]+(?:\[\])*\|?)+/;

const processor: Processor = {
  identifier: 'magento.webapi.docblock',
  subject: 'configuration',
  fileType: 'xml',
  name: 'Docblock that breaks the web API',
  level: 'error',
  message: "A docblock of a routed service or of its data types breaks Magento's reflection.",
  longDescription:
    'Magento takes the types of a web API from docblocks, not from native return types. A public method without a docblock or an `@return` tag makes every call of its service fail. The types of queue messages and of extension attributes are read in the same way.\n\n' +
    'A type that it cannot resolve, such as a short class name after `@return` or a bare `array`, breaks the Swagger and SOAP schemas of the whole store. Where REST calls still work, that is a warning.',
  howToFix:
    'Give every public method a docblock with `@return`. Write class names there in full, with a leading backslash, and arrays as `string[]` or `\\Full\\Name[]`.',
  concepts: ['web_api', 'service_contract'],
  example: 'Api/StockAlertRepositoryInterface.php',

  process(_, { model }) {
    const files = xmlOfScannedComponents(model);
    const reflection = new Reflection(model);
    for (const { serviceClass, serviceMethod } of webapiRoutes(files))
      reflection.visitService(serviceClass, serviceMethod);
    for (const { root } of configFiles(files, /(^|\/)etc\/communication\.xml$/))
      for (const topic of children(root, 'topic'))
        reflection.visitDataType(trimBackslash(attribute(topic, 'request') ?? '').replace('[]', ''), true);
    for (const { root } of configFiles(files, /(^|\/)etc\/extension_attributes\.xml$/))
      for (const extended of children(root, 'extension_attributes').filter((each) =>
        SERVED.test(attribute(each, 'for') ?? ''),
      ))
        for (const added of children(extended, 'attribute'))
          reflection.visitDataType(trimBackslash(attribute(added, 'type') ?? '').replace('[]', ''), true);
    return reflection.findings.values();
  },
};

export default processor;

interface OwnMethod {
  file: ProjectFile;
  owner: ClassInfo;
  method: MethodFacts;
}

interface Tag {
  types: string[];
  at: Span;
}

/** Walks services and their data types as Magento does. */
class Reflection {
  readonly findings = new Map<string, FindingInput>();
  private readonly visited = new Map<ClassInfo, boolean>();

  constructor(private readonly model: Model) {}

  visitService(className: string, routed: string): void {
    for (const method of this.publicMethods(className)) {
      const isRouted = sameName(method.method.name, routed);
      this.checkReturn(method, isRouted, true, 'warning');
      if (isRouted) this.checkParameters(method);
    }
  }

  /** Of a type that is only taken in, Magento reflects the getters alone. */
  visitDataType(className: string, isReturned: boolean): void {
    const info = this.model.classes.get(className);
    if (!info || this.visited.get(info) === true || this.visited.get(info) === isReturned) return;
    this.visited.set(info, isReturned);
    for (const method of this.publicMethods(className)) {
      const { name, parameters } = method.method;
      const isGetter = /^(get|is|has)/.test(name) && parameters.every(({ optional }) => optional);
      if (isGetter || isReturned) this.checkReturn(method, isGetter, isReturned);
    }
  }

  private publicMethods(className: string): OwnMethod[] {
    return this.model.members.methods(className).flatMap(({ owner, declaration }) => {
      const isReflected =
        !declaration.visibility && !declaration.static && !declaration.final && !declaration.name.startsWith('__');
      // Reflection stops where the methods of core's base models begin.
      const isBase = owner.name === CORE.abstractModel || owner.name === CORE.dataObject;
      return owner.file && isInScannedComponent(owner.file, this.model) && isReflected && !isBase
        ? { file: owner.file, owner, method: declaration as MethodFacts }
        : [];
    });
  }

  private checkReturn(own: OwnMethod, isTypeRead: boolean, isReturned: boolean, ofShortName?: Level): void {
    const { owner, method } = own;
    if (!method.doc)
      return this.report(
        own,
        method.nameAt,
        'has no docblock, which the web API needs on every public method. Add one with `@return`.',
      );
    const [tag] = tagsOf(own, 'return');
    if (!tag) {
      const isInherited =
        this.model.members.declarationsOf(owner, method.name).length > 1 || !this.model.classes.ancestry(owner).known;
      if (!isInherited)
        this.report(
          own,
          method.nameAt,
          'has no `@return` tag, and the web API ignores native return types. Add the tag.',
        );
      return;
    }
    const written = tag.types.find((type) => type !== 'null');
    if (!isTypeRead || !written || written === 'void') return;
    const element = written.replaceAll('[]', '');
    if (SCALARS.test(element)) return;
    if (/^(string|int|integer|float|double|bool|boolean|mixed)$/i.test(element))
      return this.report(
        own,
        tag.at,
        `documents its result as \`${written}\`, which the web API takes for a class, so its SOAP and Swagger schemas fail. Write \`${written.toLowerCase()}\`.`,
        'warning',
      );
    if (/^([a-z]+|Array|Object)$/.test(element))
      return this.report(
        own,
        tag.at,
        `documents its result as \`${written}\`, which the web API cannot describe. Name a scalar or an interface, such as \`string[]\`.`,
        'warning',
      );
    const meant = splitType(method.docReturns)
      .map((type) => type.replaceAll('[]', ''))
      .find(isClassType);
    if (meant && !element.startsWith('\\') && !sameName(meant, element) && !this.model.classes.get(element)) {
      this.report(
        own,
        tag.at,
        `documents its result as \`${element}\`, but the web API does not resolve imports there, so its SOAP and Swagger schemas fail. Write \`\\${meant}\`.`,
        ofShortName,
      );
      return this.visitDataType(meant, isReturned);
    }
    if ([element, meant].every((name) => name && this.model.classes.exists(trimBackslash(name)) === 'no'))
      this.report(
        own,
        tag.at,
        `documents its result as \`${written}\`, which does not exist, so the web API throws when it returns one. Correct the name.`,
      );
    this.visitDataType(trimBackslash(element), isReturned);
  }

  private checkParameters(own: OwnMethod): void {
    const tags = tagsOf(own, 'param');
    own.method.parameters.forEach((parameter, position) => {
      const native = splitType(parameter.type).find((type) => type !== 'null');
      const tag = tags[position];
      const [first] = tag?.types ?? [];
      const isOnlyDeclaration = this.model.members.declarationsOf(own.owner, own.method.name).length === 1;
      const isNamed = new RegExp(`@param\\s.*\\$${parameter.name}\\b`).test(
        own.method.doc ? own.file.source.slice(own.method.doc) : '',
      );
      // Older releases take the tag at its position, whatever that names.
      const isPlaced = tag && (isNameless(own.file, tag) || isBeforeLine(this.model.magento.version, '2.4.3'));
      if (own.method.doc && !parameter.type && !isNamed && isOnlyDeclaration && !isPlaced) {
        this.report(
          own,
          parameter,
          `gives \`$${parameter.name}\` neither a type nor a \`@param\` tag of its name, so a call that passes it fails. Add one.`,
          parameter.optional || tag ? 'warning' : undefined,
        );
      } else if (native === undefined && first === 'null' && tag) {
        this.report(
          own,
          tag.at,
          `documents \`$${parameter.name}\` with \`null\` as its first type, which the web API rejects. Put \`null\` last.`,
        );
      } else if (
        own.method.doc &&
        (native === 'array' ? !first || /^array(\[\])*$/.test(first) : native === undefined && first === 'array')
      ) {
        this.report(
          own,
          tag?.at ?? parameter,
          `does not say what the array \`$${parameter.name}\` holds, which the web API needs. Document it like \`@param string[] $${parameter.name}\`.`,
        );
      }
      const documented = native === undefined ? classOfType(parameter.docType?.replaceAll('[]', '')) : undefined;
      if (tag && documented && !SCALARS.test(shortName(documented)) && this.isAbsent(documented, first)) {
        this.report(
          own,
          tag.at,
          `documents \`$${parameter.name}\` as \`${first}\`, which is no class, so every call fails. Write the name in full.`,
        );
      }
      const dataType = classOfType(parameter.type) ?? classOfType(parameter.docType?.replaceAll('[]', ''));
      if (dataType) this.visitDataType(dataType, false);
    });
  }

  /** Magento also takes a name in full that lacks its leading backslash. */
  private isAbsent(resolved: string, written = ''): boolean {
    return /^[A-Z]\w*(\[\])*$/.test(written) && this.model.classes.exists(resolved) === 'no';
  }

  private report({ file, owner, method }: OwnMethod, at: Span, fault: string, level?: Level): void {
    const message = `\`${shortName(owner.name)}::${method.name}()\` ${fault}`;
    this.findings.set(`${file.path}:${at.start}`, {
      file,
      at,
      level,
      message,
      metadata: { class: owner.name, method: method.name },
      key: `${method.name} ${fault.slice(0, 30)}`,
    });
  }
}

/** Such a tag counts for the parameter at its position. */
function isNameless({ source }: ProjectFile, { at }: Tag): boolean {
  return !/^[ \t]+\$\w/.test(source.slice({ start: at.end, end: at.end + 80 }));
}

function tagsOf({ file, method: { doc } }: OwnMethod, name: string): Tag[] {
  if (!doc) return [];
  return [...file.source.slice(doc).matchAll(new RegExp(`@${name}\\b[ \\t]*([^\\s*]*)`, 'g'))].map((match) => ({
    types:
      TYPE_LIST.exec(match[1] ?? '')?.[0]
        .split('|')
        .filter(Boolean) ?? [],
    at: { start: doc.start + match.index, end: doc.start + match.index + match[0].length },
  }));
}
