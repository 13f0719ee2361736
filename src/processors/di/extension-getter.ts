import type { ProjectFile } from '../../facts/project-file';
import type { ClassInfo } from '../../model/classes/class-info';
import { shortName } from '../../php/names';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { docTags } from '../../php/docblock';
import type { ClassFacts, MethodFacts } from '../../php/facts';

const EXTENSIBLE = 'Magento\\Framework\\Api\\ExtensibleDataInterface';
/** It makes its extension attributes when they are first asked for. */
const EXTENSIBLE_MODEL = 'Magento\\Framework\\Model\\AbstractExtensibleModel';
const SUFFIX = 'ExtensionInterface';

const processor: Processor = {
  identifier: 'magento.di.extension-getter',
  subject: 'di',
  perFile: true,
  fileType: 'php',
  name: 'Extension attributes getter that the compiler rejects',
  level: 'error',
  message: "The docblock of an interface's getExtensionAttributes() does not name its extension interface in full.",
  longDescription:
    '`setup:di:compile` generates the extension interface that the `@return` tag of `getExtensionAttributes()` names. It reads the tag as it is written: it ignores imports, the namespace and the native return type. Without a fully qualified name whose source interface exists, compilation stops.',
  howToFix: 'Document the method with `@return \\Vendor\\Module\\Api\\Data\\NameExtensionInterface|null`.',
  concepts: ['di_compile', 'service_contract'],
  example: 'Api/Data/FeeInterface.php',

  *process(files, { model }) {
    for (const file of files) {
      for (const owner of model.moduleOf(file)?.kind === 'module' ? (file.facts.php?.classes ?? []) : []) {
        const getter =
          owner.kind === 'interface' && owner.methods.find(({ name }) => name === 'getExtensionAttributes');
        const fault = getter && faultOf(getter, owner, file, model);
        if (getter && !fault && isInextensible(owner, model))
          yield {
            file,
            at: owner.nameAt,
            level: 'warning',
            message: `\`${shortName(owner.name)}\` has \`getExtensionAttributes()\` but does not extend \`ExtensibleDataInterface\`, so Magento throws when it makes or joins its extension attributes. Extend \`\\${EXTENSIBLE}\`.`,
            metadata: { interface: owner.name },
          };
        if (!fault) continue;
        const meant = `\\${owner.name.replace(/Interface$/, '')}${SUFFIX}`;
        yield {
          file,
          at: getter.nameAt,
          key: owner.name,
          message: `\`getExtensionAttributes()\` ${fault}, so \`setup:di:compile\` fails. Write \`@return ${meant}|null\`.`,
          metadata: { interface: owner.name },
        };
      }
    }
  },
};

export default processor;

/** Magento asks the class, so another of its interfaces may make up for this one. */
function isInextensible({ name }: ClassFacts, { classes, members }: Model): boolean {
  const models = classes.descendantsOf(name).filter(({ declaration }) => declaration.kind === 'class');
  const isExtensible = ({ name: other }: ClassInfo): boolean =>
    classes.is(other, EXTENSIBLE) && members.method(other, 'getExtensionAttributes') !== undefined;
  return (
    models.some((info) => classes.is(info, EXTENSIBLE_MODEL)) &&
    models.every((info) => classes.ancestry(info).known && !classes.ancestry(info).interfaces.some(isExtensible))
  );
}

function faultOf(getter: MethodFacts, owner: ClassFacts, file: ProjectFile, model: Model): string | undefined {
  if (!getter.doc) return 'has no docblock';
  const tag = docTags(file.source.slice(getter.doc)).find(({ name }) => name === 'return');
  if (!tag) {
    const isInherited = model.members.declarationsOf(owner.name, getter.name).length > 1;
    return isInherited || !model.classes.ancestry(owner.name).known ? undefined : 'has no `@return` tag';
  }
  const type = tag.type.split('|').find((member) => member !== 'null') ?? 'null';
  if (!type.includes('\\')) return `is documented to return \`${type}\`, which is no fully qualified name`;
  const source = `${type.slice(0, -SUFFIX.length)}Interface`;
  return type.endsWith(SUFFIX) && !model.classes.get(type) && model.classes.exists(source) === 'no'
    ? `is documented to return the extension of \`${source}\`, which does not exist`
    : undefined;
}
