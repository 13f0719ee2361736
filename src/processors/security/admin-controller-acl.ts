import type { ClassInfo } from '../../model/classes/class-info';
import { CORE } from '../../model/classes/kinds';
import { snakeCase } from '../../model/code/flow/field-names';
import { isLeftToSubclasses, ownRoutineCalledBy, routinesRunBy } from '../../model/contracts/base-actions';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { shortName } from '../../php/names';

/** Meant for every role. */
const ERROR_PAGE = /\\(No[rR]oute|NotFound|Denied|Error)(\\Index)?$/;

/** It draws or checks a part of another page, for which several roles may have a use. */
const PART_OF_FORM = /(Chooser|Validate|Html|Options|Conditions|Suggest\w*|Wysiwyg\w*|RefreshPath|\\New(Action)?)$/;
/** What such an action writes on the way is bookkeeping. */
const PAGE = /\\(View|Edit|Grid|Preview)$/;
/** A word, in the name of an action or of what it calls, for changing something or handing data out. */
const EFFECT =
  /(^|_)(save|delete|remove|insert|update|truncate|clear|clean|flush|purge|move|upload|import|install|export|download|(re)?send|(re)?sync|reindex|refund|capture|cancel|void|write|put|unlink|mass|(csv|excel)_file)(_|$)/;
/** Those of them that, in the name of a call, leave no doubt that the store's data is changed or exported. */
const GRAVE_EFFECT =
  /(^|_)(save|delete|remove|insert|update|truncate|purge|move|upload|import|export|refund|capture|cancel|void|unlink|(csv|excel)_file)(_|$)/;
/** In `canDelete()` or `checkForUpdate()`, the effect is only asked about. */
const QUESTION = /^(is|has|can|check)(?!And)[A-Z]/;
/** It closes a notice, serves a sample or tries a connection, which any role may be meant to do. */
const TRIFLE = /Dismiss|Sample|Dummy|MarkAs|\\(Ping|\w*Check|(Self)?[Tt]est\w*|Verify\w*)(\\Index)?$/;
const TURNS_AWAY =
  /^(_?redirect|_?forward|set(Path|Url|Redirect|Referer\w+|Params|Controller|Module)|create|add\w*(Error|Success|Warning|Notice)\w*|get(Request|Response|Params?|\w*Url))$/;
const ANSWERS = /^(set(Body|Contents|Data|JsonData)|representJson)$/;
const PREPARES = /^(create|getResponse|setHeader|setHttpResponseCode|getRandomString|getUniqueHash)$/;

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
    'An admin action checks `ADMIN_RESOURCE`, which defaults to `Magento_Backend::admin`. Every role has that resource, so any admin user can run the action by its URL, whatever the menu shows them.\n\nIt is an error where the action changes or exports something, and a warning where it shows a page, does something else, or asks who the user is. One that only leads to another action, draws a part of a form, sends a fixed text, closes a notice or serves a sample is a note.',
  howToFix:
    'Declare a resource in `etc/acl.xml` and name it in `public const ADMIN_RESOURCE`. If the action is meant for every role, say so by setting the constant to `Magento_Backend::admin`.',
  concepts: ['acl'],
  example: 'Controller/Adminhtml/Cache/Purge.php',

  *process(files, { model }) {
    for (const file of files.filter(({ path }) => /(^|\/)Controller\//.test(path) || !path.includes('/'))) {
      for (const action of model.classes.in(file)) {
        if (!action.facts || !isRoutableAction(model, action)) continue;
        if (isOutsideBackend(model, action)) {
          const message = `\`${action.name}\` does not extend the backend's action, so Magento asks for neither a login nor an ACL resource. Extend \`Magento\\Backend\\App\\Action\` and set \`ADMIN_RESOURCE\`.`;
          yield {
            file,
            at: action.facts.nameAt,
            level: onlyLeadsOn(namesCalledBy(action, model)) ? 'note' : 'warning',
            message,
            metadata: { class: action.name },
            key: 'no backend action',
          };
        }
        if (!model.classes.is(action, CORE.adminAction) || hasOwnCheck(model, action)) continue;
        if (isLeftToSubclasses(action, model)) continue;
        yield {
          file,
          at: action.facts.nameAt,
          level: levelOf(action, model),
          message: `\`${action.name}\` keeps the default ACL resource, so every admin role can run it. Set \`ADMIN_RESOURCE\` to a resource from acl.xml.`,
          metadata: { class: action.name },
          key: 'default resource',
        };
      }
    }
  },
};

export default processor;

function levelOf(action: ClassInfo, model: Model): FindingInput['level'] {
  const names = namesCalledBy(action, model);
  if (onlyLeadsOn(names) || onlyAnswers(names)) return 'note';
  const isGrave = names.some((name) => !QUESTION.test(name) && GRAVE_EFFECT.test(snakeCase(name)));
  if (TRIFLE.test(action.name)) return isGrave && !action.name.includes('Dismiss') ? 'warning' : 'note';
  if (![shortName(action.name), ...names].some((name) => EFFECT.test(snakeCase(name))))
    return PART_OF_FORM.test(action.name) ? 'note' : 'warning';
  // It may serve the user's own account, or decide by itself what the user may touch.
  const asksForUser = names.some((name) => /^get(Current)?(Admin)?User$|UserSessions?$/.test(name));
  return isGrave && !asksForUser && !PART_OF_FORM.test(action.name) && !PAGE.test(action.name) ? 'error' : 'warning';
}

/** The action that it leads to is dispatched with its own check. */
function onlyLeadsOn(names: readonly string[]): boolean {
  return (
    names.some((name) => /redirect|forward|^set(Path|Url|Referer)/i.test(name)) &&
    names.every((name) => TURNS_AWAY.test(name))
  );
}

/** It sends a text that it has asked nothing for, as a keep-alive does. */
function onlyAnswers(names: readonly string[]): boolean {
  return names.some((name) => ANSWERS.test(name)) && names.every((name) => ANSWERS.test(name) || PREPARES.test(name));
}

/** What `execute()` calls, with what the action's own methods call in their place. */
function namesCalledBy(action: ClassInfo, model: Model): string[] {
  return routinesRunBy(action, model).flatMap((routine) =>
    [
      ...routine.nodes('methodCall').filter((call) => !ownRoutineCalledBy(call, action, model)),
      ...routine.nodes('staticCall'),
      ...routine.nodes('functionCall').filter(({ name }) => EFFECT.test(name)),
    ].map(({ name }) => name),
  );
}

/** Only the backend's action has the plugin that asks for a login. One that waives the form key is public on purpose. */
function isOutsideBackend({ classes }: Model, action: ClassInfo): boolean {
  return (
    !classes.is(action, CORE.adminAction, 'Magento\\Framework\\App\\CsrfAwareActionInterface') &&
    action.component?.files.has('etc/adminhtml/routes.xml') === true &&
    !/isAllowed|isLoggedIn/.test(action.file?.source.text ?? '')
  );
}

function isRoutableAction({ classes, members }: Model, action: ClassInfo): boolean {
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
    classes.is(action, CORE.action) &&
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
