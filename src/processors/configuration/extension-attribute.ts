import { didYouMean } from '../../core/suggest';
import type { ClassInfo } from '../../model/classes/class-info';
import type { Model } from '../../model/model';
import { accessorNameOf, undeclaredAccessorsIn } from '../../model/contracts/extension-accessors';
import { isOwnCode } from '../../model/packages/ownership';
import { nameSpan } from '../../php/node';
import type { Processor } from '../../model/processor';
import { type Fault, type ScannedConfig, scannedConfigs } from '../../model/references/scanned';
import { trimBackslash } from '../../php/names';
import { attribute, children, type XmlElement } from '../../xml/document';

const PATH = 'etc/extension_attributes.xml';
const EXTENSIBLE = 'Magento\\Framework\\Api\\ExtensibleDataInterface';
const SCALARS = ['string', 'int', 'float', 'bool', 'boolean', 'integer', 'double', 'str', 'mixed', 'anyType'];

const processor: Processor = {
  identifier: 'magento.config.extension-attribute',
  subject: 'configuration',
  fileType: ['xml', 'php'],
  name: 'Extension attribute that cannot work',
  level: 'error',
  message: 'An extension attribute is for a type that takes none, or has a code or type that Magento cannot generate.',
  longDescription:
    'Magento writes a getter and a setter for each attribute into a generated class and interface, and the web API reads their docblocks. The code must make a method name, and the type must be a scalar or a class.\n\nAttributes are looked up by the exact name of the data interface. Those for a model, or for a name with a leading backslash, are dropped in silence.',
  howToFix:
    'Declare the attribute for the data interface, with a code in snake case and a type such as `string` or `string[]`.',
  concepts: ['service_contract', 'web_api'],
  example: PATH,

  *process(files, { model }) {
    for (const config of scannedConfigs(model, PATH)) yield* faultsIn(model, config);
    for (const file of files)
      for (const { call, subject, known } of file.kind === 'php' ? undeclaredAccessorsIn(file, model) : [])
        yield {
          file,
          at: nameSpan(call),
          level: 'warning',
          message: `No extension attribute of \`${subject}\` has \`${call.name}()\`, so this call throws. Correct the name, or declare the attribute.${didYouMean(call.name, known)}`,
        };
  },
};

export default processor;

function* faultsIn(model: Model, { file, root }: ScannedConfig): Iterable<Fault> {
  for (const group of children(root, 'extension_attributes')) {
    const subject = group.attributes.for;
    const dropped = subject && group.children.length > 0 && whyDropped(model, subject.value);
    if (subject && dropped) yield { file, at: subject, level: 'warning', message: dropped };
    const codes = new Map<string, string>();
    for (const element of children(group, 'attribute')) {
      const { code, type } = element.attributes;
      if (!code || !type) continue;
      const getter = `get${accessorNameOf(code.value)}`;
      const twin = codes.get(getter.toLowerCase()) ?? code.value;
      codes.set(getter.toLowerCase(), twin);
      if (!/^_*[a-z\x80-\uffff][\w\x80-\uffff]*$/i.test(code.value) || twin !== code.value) {
        const reason =
          twin === code.value ? 'makes no valid PHP name' : `makes the same \`${getter}()\` as \`${twin}\``;
        const message = `The code \`${code.value}\` ${reason}, so the generated extension class cannot be loaded. Use a code of its own in snake case.`;
        yield { file, at: code, level: 'error', message };
      } else if (isUndescribable(model, element)) {
        const message = `\`${type.value}\` is neither a scalar type nor a class, so the web API cannot describe or read \`${code.value}\`. Use a scalar, a data interface, or a list such as \`string[]\`.${didYouMean(type.value, SCALARS)}`;
        yield { file, at: type, level: /^(array|object)/.test(type.value) ? 'warning' : 'error', message };
      }
    }
  }
}

function whyDropped({ classes, members }: Model, written: string): string | undefined {
  const info = classes.get(written);
  if (!info || !classes.ancestry(info).known) return undefined;
  if (info.declaration.kind !== 'interface') {
    // Core has a few extensible classes that are named like an interface.
    if (info.name.endsWith('Interface')) return undefined;
    const meant = classes
      .ancestry(info)
      .interfaces.find(
        ({ name }) =>
          name !== EXTENSIBLE && classes.is(name, EXTENSIBLE) && members.method(name, 'getExtensionAttributes'),
      );
    return `\`${info.name}\` is a class, so no accessors are generated for its attributes. Declare them for ${meant ? `\`${meant.name}\`` : 'its data interface'}.`;
  }
  if (info.name !== written)
    return `Attributes are looked up by the exact name, so those for \`${written}\` are dropped. Write \`${info.name}\`.`;
  const hasGetter = (it: ClassInfo): boolean => members.method(it, 'getExtensionAttributes') !== undefined;
  if (classes.is(info, EXTENSIBLE) && isOwnCode(info) && ![info, ...classes.descendantsOf(info)].some(hasGetter))
    return `\`${info.name}\` has no \`getExtensionAttributes()\`, so nothing carries its attributes. Add that method and its setter.`;
  return classes.is(info, EXTENSIBLE) || hasGetter(info)
    ? undefined
    : `\`${info.name}\` does not extend \`ExtensibleDataInterface\` and has no \`getExtensionAttributes()\`, so nothing carries its attributes. Use an extensible interface.`;
}

/** A name with a namespace is a class, which `magento.config.missing-class` looks for. */
function isUndescribable({ classes }: Model, element: XmlElement): boolean {
  const type = trimBackslash(attribute(element, 'type') ?? '').replace(/(\[\])+$/, '');
  return /^\w+$/.test(type) && !SCALARS.includes(type) && !classes.get(type);
}
