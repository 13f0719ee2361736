// Entries that their schema allows, but that lack something without which their reader throws.
import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import {
  attribute,
  attributeSpan,
  child,
  children,
  descendants,
  openingTag,
  type XmlElement,
} from '../../xml/document';
import { GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isOwnFile } from '../packages/ownership';
import { declaredNames } from '../references/declared';
import { filesAt } from '../references/mentions';
import { hiddenFrom, mayBeDeclaredOutOfSight } from '../references/out-of-sight';
import { CONFIG_PATH } from '../references/rows/system';
import { observersOn } from '../config/observers';
import { systemEntries } from '../config/system-structure';

export interface EntryFault {
  file: ProjectFile;
  at: Span;
  message: string;
  level?: Level;
}

const FILE_BACKEND = 'Magento\\Config\\Model\\Config\\Backend\\File';
const CONFIG_FORM = 'Magento\\Config\\Block\\System\\Config\\Form';
const ELEMENT_FACTORY = 'Magento\\Framework\\Data\\Form\\Element\\Factory';
const FIELD_TYPES =
  `allowspecific button checkbox checkboxes column date editablemultiselect editor fieldset file gallery
  hidden image imagefile label link multiline multiselect note obscure password radio radios reset select submit text textarea
  time`.split(/\s+/);

export function incompleteEntriesOf(module: Component, model: Model): EntryFault[] {
  return [...observers(module, model), ...settings(module, model), ...methodsWithoutModel(module, model)];
}

function* observers(module: Component, model: Model): Iterable<EntryFault> {
  for (const { file, scope = GLOBAL } of filesAt(module, /^etc\/((?<scope>\w+)\/)?events\.xml$/)) {
    for (const event of children(file.facts.xml?.root, 'event')) {
      for (const observer of children(event, 'observer')) {
        const name = attribute(observer, 'name');
        // Any other attribute is a change to an observer, or a misspelt `instance` that the schema rejects.
        if (!name || Object.keys(observer.attributes).length > 1) continue;
        const isComplete = model.di
          .areasUnder(scope)
          .flatMap((area) => observersOn(attribute(event, 'name') ?? '', area.name, model))
          .some((entry) => entry.name === name && (entry.instance ?? entry.disabled));
        if (isComplete || mayBeDeclaredOutOfSight(model, module, name, () => [])) continue;
        const message = `The observer \`${name}\` has no \`instance\`, so its event throws. Name its class.`;
        yield { file, at: openingTag(observer), message };
      }
    }
  }
}

function* settings(module: Component, model: Model): Iterable<EntryFault> {
  const { classes, members, di } = model;
  for (const { file, element, path } of systemEntries(module)) {
    const type = element.name === 'field' ? attribute(element, 'type') : undefined;
    if (
      type &&
      /^\w+$/.test(type) &&
      !FIELD_TYPES.includes(type) &&
      !classes.get(type) &&
      !mayAddTypes(type, module, model)
    )
      yield {
        file,
        at: attributeSpan(element, 'type'),
        message: `There is no field type \`${type}\`, so its section of the configuration does not open. Use one such as \`text\` or \`select\`, or a class.${didYouMean(type, FIELD_TYPES)}`,
      };
    const backend = type && !element.attributes.extends ? child(element, 'backend_model')?.text : undefined;
    const built = backend ? di.area('adminhtml').instanceClass(backend) : undefined;
    const needsFolder =
      classes.is(built, FILE_BACKEND) &&
      ['_getUploadDir', 'beforeSave'].every((name) => members.method(built, name)?.owner.name === FILE_BACKEND);
    if (needsFolder && !child(element, 'upload_dir') && isOnlyDeclaration(path, module, model))
      yield {
        file,
        at: openingTag(element),
        message: `The field \`${path.join('/')}\` has no \`<upload_dir>\`, so saving a file throws. Name a folder below pub/media.`,
      };
    const isCloned = element.name === 'group' && /^(1|true)$/.test(child(element, 'clone_fields')?.text ?? '');
    if (isCloned && !child(element, 'clone_model') && isOnlyDeclaration(path, module, model))
      yield {
        file,
        at: openingTag(element),
        message: `The group \`${path.join('/')}\` has \`<clone_fields>\` but no \`<clone_model>\`, so its section does not open. Add the model.`,
      };
  }
}

/** A plugin, a replaced form or a group's renderer can register a type, and code that does so spells its name. */
function mayAddTypes(type: string, module: Component, model: Model): boolean {
  const admin = model.di.area('adminhtml');
  const isChanged = (name: string): boolean =>
    admin.preferred(name) !== name ||
    admin.plugins(name).some(({ component }) => !component.name.startsWith('Magento_'));
  const registers = (file: ProjectFile): boolean =>
    file.kind === 'php' &&
    isOwnFile(file, model) &&
    ['addType(', type].every((text) => file.source.text.includes(text));
  return (
    model.di.isVirtualType(type) ||
    admin.preferred(type) !== type ||
    [CONFIG_FORM, ELEMENT_FACTORY].some(isChanged) ||
    model.words.some('addType', registers) ||
    hiddenFrom(model)(module).some((name) => name.startsWith(module.name.replace(/_.*/, '_')))
  );
}

function isOnlyDeclaration(path: readonly string[], module: Component, model: Model): boolean {
  const name = path.join('/');
  return (
    systemEntries(module).filter((entry) => entry.element.attributes.id && entry.path.join('/') === name).length ===
      1 &&
    declaredNames(model, CONFIG_PATH)
      .ownersOf({ name })
      .every((owner) => owner === module) &&
    !mayBeDeclaredOutOfSight(model, module, name, () => [])
  );
}

/** A payment method or carrier whose class bears its code, but which config.xml does not connect with that class. */
function* methodsWithoutModel(module: Component, model: Model): Iterable<EntryFault> {
  const file = module.files.get('etc/config.xml');
  const defaults = child(file?.facts.xml?.root, 'default');
  for (const section of ['payment', 'carriers']) {
    const isOpen = (method: XmlElement): boolean =>
      Boolean(child(method, 'active')) && descendants(method, 'model').length === 0;
    for (const method of child(defaults, section)?.children.filter(isOpen) ?? []) {
      const declared = declaredNames(model, CONFIG_PATH).ownersOf({ name: `${section}/${method.name}/model` });
      const owner = declared.length === 0 ? classWithCode(method.name, module, model) : undefined;
      if (!file || !owner) continue;
      yield {
        file,
        at: openingTag(method),
        level: 'warning',
        message: `\`${section}/${method.name}\` has no \`<model>\`, so the checkout never offers it. Add \`<model>${owner}</model>\`.`,
      };
    }
  }
}

function classWithCode(code: string, module: Component, model: Model): string | undefined {
  const bases = [
    'Magento\\Payment\\Model\\MethodInterface',
    'Magento\\Shipping\\Model\\Carrier\\AbstractCarrierInterface',
  ];
  return [...module.files.values()]
    .flatMap((file) => (file.kind === 'php' && file.source.text.includes(code) ? model.classes.in(file) : []))
    .find(
      (info) =>
        !info.declaration.abstract &&
        model.classes.is(info, ...bases) &&
        info.facts?.properties.some(
          ({ name, default: value }) =>
            name === '_code' &&
            (value?.kind === 'string'
              ? value.value
              : info.facts?.constants.find((it) => value?.kind === 'classConstant' && it.name === value.name)?.text) ===
              code,
        ),
    )?.name;
}
