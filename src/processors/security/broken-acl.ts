import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import type { ClassInfo } from '../../model/classes/class-info';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { descendants } from '../../xml/document';
import { SYSTEM_XML, WEBAPI_XML } from '../../model/config/config-files';
import { hiddenFrom } from '../../model/references/out-of-sight';
import { isUnreadXml } from '../../model/usage/unread-xml';

interface ResourceUse {
  id: string;
  at: Span;
  /** The id of the menu item that requires it. */
  menu?: string;
}

const MENU_XML = 'etc/adminhtml/menu.xml';

const processor: Processor = {
  identifier: 'brokenAcl',
  subject: 'security',
  perFile: true,
  fileType: ['xml', 'php'],
  name: 'Undeclared ACL resource',
  level: 'error',
  message:
    'A menu item, configuration section, API route or controller requires an ACL resource that nothing declares.',
  longDescription:
    'A resource that no `acl.xml` declares cannot be granted to a role. Full administrators still pass, so the fault goes unseen in development, while every restricted role is refused without a message.',
  howToFix: 'Declare the resource in `etc/acl.xml`, or correct the id.',
  concepts: ['acl'],
  example: 'etc/adminhtml/menu.xml',

  *process(files, { model }) {
    for (const file of files) {
      for (const { id, at, menu } of file.kind === 'php' ? usesInControllers(file, model) : usesInXml(file, model)) {
        if (!id || id === 'anonymous' || id === 'self' || model.config.hasAclResource(id) !== 'no') continue;
        if (namesAbsentDependency(id, file, model) || isInUnreadableAcl(id, model)) continue;
        const twin = [...model.config.aclResources()].find((known) => known.toLowerCase() === id.toLowerCase());
        const advice = twin ? `Write it as \`${twin}\`.` : 'Declare it in acl.xml, or correct the id.';
        yield {
          file,
          at,
          level: menu && isEmptyMenuItem(menu, file, model) ? 'warning' : undefined,
          message: `No acl.xml declares the resource \`${id}\`, so no restricted role can be given it. ${advice}`,
          metadata: { resource: id, menu },
          key: id,
        };
      }
    }
  },
};

export default processor;

/** A module may declare its resources under a core prefix, as in `Magento_Backend::vendor_maps`. */
function namesAbsentDependency(id: string, file: ProjectFile, model: Model): boolean {
  const [, name] = /^Magento_\w+::(.+)$/.exec(id) ?? [];
  const user = model.moduleOf(file);
  const absent = user
    ? [...user.sequence.filter((module) => !model.modules.get(module)), ...hiddenFrom(model)(user)]
    : [];
  return absent.some((module) => name?.toLowerCase().startsWith(module.replace(/[_/].*/, '').toLowerCase()));
}

/** Any module may declare it, and a file that does not parse has a finding of its own. */
function isInUnreadableAcl(id: string, { modules }: Model): boolean {
  return modules.components.some(({ files }) => {
    const acl = files.get('etc/acl.xml');
    return acl && !acl.facts.xml && acl.source.text.includes(id);
  });
}

/** An item with neither an action nor children leads nowhere, so no role misses it. */
function isEmptyMenuItem(id: string, file: ProjectFile, { words }: Model): boolean {
  const fills = ({ path, facts }: ProjectFile): boolean =>
    path.endsWith(MENU_XML) &&
    descendants(facts.xml?.root).some(
      ({ attributes }) => attributes.parent?.value === id || (attributes.id?.value === id && attributes.action),
    );
  return file.path.endsWith(MENU_XML) && !words.some(id, fills);
}

function usesInXml(file: ProjectFile, model: Model): ResourceUse[] {
  const root = file.facts.xml?.root;
  const inAttribute = (name: string): ResourceUse[] =>
    descendants(root).flatMap(({ attributes: { [name]: at, id } }) =>
      at ? { id: at.value, at, menu: id?.value } : [],
    );
  if (file.path.endsWith(MENU_XML)) return inAttribute('resource');
  if (WEBAPI_XML.test(file.path)) return inAttribute('ref');
  return SYSTEM_XML.test(file.path) && !isUnreadXml(file, model)
    ? descendants(root, 'resource').map((at) => ({ id: at.text, at }))
    : [];
}

function usesInControllers(file: ProjectFile, model: Model): ResourceUse[] {
  return (file.facts.php?.classes ?? []).flatMap((owner) => {
    const constant = owner.constants.find(({ name }) => name === 'ADMIN_RESOURCE');
    if (!constant?.text || !constant.value || !model.classes.is(owner.name, CORE.adminAction)) return [];
    const heirs = model.classes.descendantsOf(owner.name).filter(({ declaration }) => !declaration.abstract);
    const isCheckedBy = (heir: ClassInfo): boolean =>
      model.members.constant(heir, 'ADMIN_RESOURCE')?.owner.name === owner.name && isConstantChecked(model, heir.name);
    if (owner.abstract && heirs.length > 0 && !heirs.some(isCheckedBy)) return [];
    return isConstantChecked(model, owner.name) ? { id: constant.text, at: constant.value } : [];
  });
}

/** An `_isAllowed()` of the project's own may check something else. */
function isConstantChecked({ members }: Model, className: string): boolean {
  const check = members.routineOf(members.method(className, '_isAllowed'));
  return (
    !check ||
    check.nodes('classConstant').some(({ name }) => name === 'ADMIN_RESOURCE') ||
    check.nodes('staticCall').some(({ name }) => name === '_isAllowed')
  );
}
