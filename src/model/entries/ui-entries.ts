// Entries of UI components that their schema allows, but that Magento throws on.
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
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import { declaredNames } from '../references/declared';
import { filesAt } from '../references/mentions';
import { hiddenFrom, isSlipOfAny, mayBeDeclaredOutOfSight } from '../references/out-of-sight';
import { UI_COMPONENT } from '../references/rows/ui-components';
import type { EntryFault } from './config-entries';

const BASE_PROVIDER = 'Magento\\Ui\\DataProvider\\AbstractDataProvider';
const ROOT_TEMPLATES = ['form/default', 'form/collapsible', 'listing/default'].map((name) => `templates/${name}`);
const FIELD = 'Magento\\Ui\\Component\\Form\\Field';
/** The components of definition.xml that a field can wrap. */
const FORM_ELEMENTS =
  `input hidden checkbox checkboxset radioset select multiselect textarea multiline wysiwyg date file
  fileUploader imageUploader colorPicker urlInput range text number price image boolean email button container component
  actionDelete dynamicRows fieldset htmlContent insertListing insertForm modal`.split(/\s+/);

type Fault = Omit<EntryFault, 'file'>;

export function uiComponentFaultsOf(component: Component, model: Model): EntryFault[] {
  return filesAt(component, /^(view\/\w+|\w+_\w+)\/ui_component\/[^/]+\.xml$/).flatMap(({ file }) => {
    const root = file.facts.xml?.root;
    return (root ? componentFaults(file, root, component, model) : []).map((fault) => ({ file, ...fault }));
  });
}

const named = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((element) => attribute(element, 'name') === name);

function componentFaults(file: ProjectFile, root: XmlElement, component: Component, model: Model): Fault[] {
  const name = file.path.replace(/.*\/|\.xml$/g, '');
  const providers = descendants(root, 'dataProvider');
  // Files of one name are merged, and the one with the data provider is the first.
  const isWhole =
    providers.length > 0 &&
    !root.attributes.extends &&
    declaredNames(model, UI_COMPONENT).all.filter((other) => other.name === name).length === 1 &&
    !mayBeDeclaredOutOfSight(model, component, name, () => []);
  const isFixed = isWhole && providers.every((provider) => !addsMeta(provider, model));
  return [
    // A `<field>` without a name is a setting, such as that of `<filterBy>`.
    ...descendants(root, 'field')
      .filter(({ attributes }) => attributes.name)
      .flatMap((field) => fieldFault(field, isFixed, component, model) ?? []),
    ...(isWhole ? children(root, 'dataSource') : []).flatMap(
      (source) => providerFault(source, model) ?? collectionFault(source, root, model) ?? [],
    ),
    ...templateFaults(root),
  ];
}

/** A data provider's `getMeta()` is merged into the form. */
function addsMeta(provider: XmlElement, { classes, di }: Model): boolean {
  const { lineage, lineageKnown } = classes.ancestry(
    di.area('adminhtml').instanceClass(attribute(provider, 'class') ?? ''),
  );
  const isPlain = (info: (typeof lineage)[number]): boolean =>
    /^Magento\\(Ui\\DataProvider\\Abstract|Framework\\View\\.*\\)DataProvider$/.test(info.name) ||
    (isOwnCode(info) && !/getMeta|->meta\b/.test(info.file?.source.text ?? ''));
  return !lineageKnown || lineage.length === 0 || !lineage.every(isPlain);
}

function fieldFault(field: XmlElement, isFixed: boolean, component: Component, model: Model): Fault | undefined {
  const className = attribute(field, 'class');
  const data = named(field, 'data');
  if ((className && className.replace(/^\\/, '') !== FIELD) || named(data, 'disabled')) return undefined;
  const item = named(named(data, 'config'), 'formElement');
  const written = attribute(field, 'formElement') ?? item?.text;
  const name = attribute(field, 'name');
  if (written === undefined) {
    const message = `The field \`${name}\` has no \`formElement\`, so the form does not load. Add one, such as \`formElement="input"\`.`;
    return isFixed ? { at: openingTag(field), message } : undefined;
  }
  const addsDefinitions = ({ name: module, files }: Component): boolean =>
    module !== 'Magento_Ui' &&
    files.get('view/base/ui_component/etc/definition.xml')?.source.text.includes(`<${written}`) === true;
  if (!written || FORM_ELEMENTS.includes(written) || (item && field.attributes.formElement)) return undefined;
  if (model.modules.components.some(addsDefinitions) || hiddenFrom(model)(component).length > 0) return undefined;
  return {
    at: item ?? attributeSpan(field, 'formElement'),
    message: `There is no form element \`${written}\`, so the form does not load. Use one such as \`input\` or \`select\`.${didYouMean(written, FORM_ELEMENTS)}`,
  };
}

function providerFault(source: XmlElement, { members, di }: Model): Fault | undefined {
  const provider = child(source, 'dataProvider');
  const className = attribute(provider, 'class')?.trim();
  if (!provider || !className || named(source, 'dataProvider')) return undefined;
  const admin = di.area('adminhtml');
  const lacking = members
    .constructorOf(admin.instanceClass(className))
    ?.declaration.parameters.find(
      ({ name, optional }) =>
        /^(primary|request)FieldName$/.test(name) &&
        !optional &&
        !child(child(provider, 'settings'), name) &&
        !admin.arguments(admin.preferred(className)).some((argument) => argument.name === name),
    );
  return (
    lacking && {
      at: openingTag(provider),
      message: `The data provider has no \`<${lacking.name}>\`, which its constructor requires, so the grid or form does not load. Add it to \`<settings>\`.`,
    }
  );
}

/** The base class filters and reads a collection that its subclass must give it. */
function collectionFault(source: XmlElement, root: XmlElement, { classes, members, di }: Model): Fault | undefined {
  const provider = child(source, 'dataProvider');
  const info = classes.get(di.area('adminhtml').instanceClass(attribute(provider, 'class')?.trim() ?? ''));
  if (!provider || !info?.file || !isOwnCode(info) || info.declaration.parent !== BASE_PROVIDER) return undefined;
  const used = root.name === 'form' ? 'addFilter' : 'getData';
  const isInherited = (method: string): boolean => members.method(info, method)?.owner.name === BASE_PROVIDER;
  const mayHaveOne =
    info.declaration.traits.length > 0 ||
    /->collection\s*(\?\?)?=[^=]|(public|protected)[^;(),]*\$collection\s*[,)]/.test(info.file.source.text) ||
    di.area('adminhtml').plugins(info.name).length > 0;
  if (mayHaveOne || ![used, 'getCollection'].every(isInherited)) return undefined;
  return {
    at: attributeSpan(provider, 'class'),
    message: `\`${info.name}\` never sets \`$this->collection\`, so the inherited \`${used}()\` throws and the ${root.name} does not load. Assign a collection in its constructor.`,
  };
}

/** A module may have XHTML templates of its own, so only a slip of one of Magento's is absent. */
function templateFaults(root: XmlElement): Fault[] {
  const at = named(named(root, 'data'), 'template');
  if (!at || ROOT_TEMPLATES.includes(at.text) || !isSlipOfAny(at.text, ROOT_TEMPLATES)) return [];
  const message = `Magento has no template \`${at.text}\`, so the ${root.name} does not load.${didYouMean(at.text, ROOT_TEMPLATES)}`;
  return [{ at, message, level: 'warning' }];
}
