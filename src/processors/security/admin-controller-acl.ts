import type { ClassInfo } from '../../model/classes/class-info';
import { CORE } from '../../model/classes/kinds';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';

/** Meant for every role. */
const ERROR_PAGE = /\\(No[rR]oute|NotFound|Denied|Error)(\\Index)?$/;

/** It draws or checks a part of another page, and changes nothing. */
const PART_OF_FORM = /(Chooser|Grid|Validate|Html|Preview|Options|Suggest\w*|\\New(Action)?)$/;

const processor: Processor = {
  identifier: 'magento.security.admin-controller-acl',
  subject: 'security',
  perFile: true,
  fileType: 'php',
  name: 'Admin action open to every role',
  level: 'error',
  securitySeverity: 7.1,
  message: 'An admin action has no ACL resource of its own.',
  longDescription:
    "An admin action checks `ADMIN_RESOURCE`, which defaults to `Magento_Backend::admin`. Every role has that resource, so any admin user can run the action by its URL, whatever the menu shows them.\n\nAn action that seems to serve only the signed-in user's own account, to draw a part of a form, or only to report a failure, is a warning.",
  howToFix:
    'Declare a resource in `etc/acl.xml` and name it in `public const ADMIN_RESOURCE`. If the action is meant for every role, say so by setting the constant to `Magento_Backend::admin`.',
  concepts: ['acl'],
  example: 'Controller/Adminhtml/Cache/Purge.php',

  *process(files, { model }) {
    for (const file of files.filter(({ path }) => /(^|\/)Controller\//.test(path) || !path.includes('/'))) {
      for (const action of model.classes.in(file)) {
        if (!action.facts || !isRoutableAdminAction(model, action) || hasOwnCheck(model, action)) continue;
        yield {
          file,
          at: action.facts.nameAt,
          level: onlyForwards(model, action)
            ? 'note'
            : PART_OF_FORM.test(action.name) || mayServeOwnAccount(model, action) || onlyReportsFailure(model, action)
              ? 'warning'
              : undefined,
          message: `\`${action.name}\` keeps the default ACL resource, so every admin role can run it. Set \`ADMIN_RESOURCE\` to a resource from acl.xml.`,
          metadata: { class: action.name },
          key: 'default resource',
        };
      }
    }
  },
};

export default processor;

/** It shows an error and redirects. The page that it leads to has a check of its own. */
function onlyReportsFailure({ members }: Model, action: ClassInfo): boolean {
  const calls = members.routineOf(members.method(action, 'execute'))?.nodes('methodCall') ?? [];
  const isRedirect = ({ name }: { name: string }): boolean => /^(_redirect|setPath|setUrl|setRefererUrl)$/.test(name);
  return (
    calls.some(({ name }) => name.startsWith('addError')) &&
    calls.every((call) => isRedirect(call) || /^(create|add\w*(Error|Success|Warning|Notice)\w*)$/.test(call.name))
  );
}

/** It asks who is signed in, and takes nothing from the request. */
function mayServeOwnAccount({ members }: Model, action: ClassInfo): boolean {
  const names =
    members
      .routineOf(members.method(action, 'execute'))
      ?.nodes('methodCall')
      .map(({ name }) => name) ?? [];
  return names.some((name) => /^getUser$|UserSessions?$/.test(name)) && !names.includes('getRequest');
}

function isRoutableAdminAction({ classes, members }: Model, action: ClassInfo): boolean {
  // The router finds an action at Controller\Adminhtml\<path>\<action>; a class directly in Adminhtml is a base.
  const isAtActionPath = /\\Controller\\Adminhtml\\\w+\\\w/.test(action.name);
  const isConcrete =
    !action.declaration.abstract && members.method(action, 'execute')?.declaration.abstract === undefined;
  const isEmptyBase =
    members.routineOf(members.method(action, 'execute'))?.body.statements.length === 0 &&
    classes.descendantsOf(action).length > 0;
  return (
    isAtActionPath &&
    !ERROR_PAGE.test(action.name) &&
    isConcrete &&
    !isEmptyBase &&
    classes.is(action, CORE.adminAction) &&
    classes.ancestry(action).lineage.every(({ declaration }) => !declaration.parent || classes.get(declaration.parent))
  );
}

function hasOwnCheck(model: Model, action: ClassInfo): boolean {
  const { classes, members } = model;
  const isDefault = (owner: ClassInfo | undefined): boolean => owner?.name === CORE.adminAction;
  if (
    !isDefault(members.constant(action, 'ADMIN_RESOURCE')?.owner) ||
    !isDefault(members.method(action, '_isAllowed')?.owner)
  )
    return true;
  const { lineage } = classes.ancestry(action);
  if (lineage.some(({ declaration }) => declaration.traits.some((trait) => !classes.get(trait)))) return true;
  const ownFiles = lineage.flatMap(({ file, name }) => (file && name !== CORE.adminAction ? file : []));
  return ownFiles.some((file) =>
    model
      .code(file)
      .nodes('methodCall')
      .some(({ name }) => name === 'isAllowed'),
  );
}

/** The action that it forwards to is dispatched with its own check. */
function onlyForwards({ members }: Model, action: ClassInfo): boolean {
  const calls = members.routineOf(members.method(action, 'execute'))?.nodes('methodCall') ?? [];
  return (
    calls.some(({ name }) => /^_?forward$/.test(name)) && calls.every(({ name }) => /^(_?forward|create)$/.test(name))
  );
}
