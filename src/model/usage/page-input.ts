// A template runs after the action of its page, which decides what a link can make it print.
import { unique } from '../../core/collections';
import type { ProjectFile } from '../../facts/project-file';
import { contains, type Node, type NodeOf } from '../../php/node';
import { enclosing } from '../code/control';
import { originsOf } from '../code/definitions';
import { routineOf } from '../code/routine';
import type { Model } from '../model';
import { isEstablished } from '../packages/established';
import { filesNamingHandle } from './layout-users';
import { actionsOf } from './page-actions';

const ANSWERS_IN_JSON = /TYPE_JSON|JsonFactory|representJson\(|json_?encode\(/i;
const LOOKS_UP = /^(load(By\w+)?|getBy[A-Z]\w*|add(Field|Attribute)ToFilter)$/;

/** Whether layout puts a template on a whole page whose action does not look at a request parameter. */
export function isOpenToLink(template: ProjectFile, parameter: string, model: Model): boolean {
  const isOpen = ({ source: { text } }: ProjectFile): boolean =>
    !ANSWERS_IN_JSON.test(text) && !["'", '"'].some((quote) => text.includes(`(${quote}${parameter}${quote}`));
  const handles = model.layout.handlesRendering(template);
  // A module that is still being written will get its layout.
  if (handles.length === 0) return !isEstablished(template, model);
  return handles.some(({ handle, area }) => {
    if (handle === 'default' || model.layout.isPackaged(handle, area)) return true;
    return [...actionsServing(handle, area, model), ...addersOf(handle, model)].some(isOpen);
  });
}

/** Whether each of a template's handles is added only in a `case` of a `switch` on a request parameter. */
export function isChosenBy(template: ProjectFile, parameter: string, model: Model): boolean {
  const isParameter = (node: Node): boolean =>
    node.kind === 'methodCall' && node.args[0]?.kind === 'string' && node.args[0].value === parameter;
  const isInCase = (name: Node): boolean => {
    const choice = enclosing(name, 'switch');
    return (
      choice?.cases.some(({ tests, body }) => tests.length > 0 && contains(body, name)) === true &&
      originsOf(choice.subject).every(isParameter)
    );
  };
  const handles = model.layout.handlesRendering(template);
  return (
    handles.length > 0 &&
    handles.every(({ handle, area }) => {
      if (model.layout.isPackaged(handle, area) || actionsServing(handle, area, model).length > 0) return false;
      const names = addersOf(handle, model)
        .flatMap((file) => model.code(file).nodes('string'))
        .filter(({ value }) => value === handle);
      return names.length > 0 && names.every(isInCase);
    })
  );
}

/**
 * Whether the class that reads a request value for a template looks a record up by it, without which the page seldom
 * renders. An id is no such guard, since MySQL reads `1<script>` as 1.
 */
export function selectsRecord(read: Node, parameter: string, template: ProjectFile): boolean {
  const routine = routineOf(read);
  const isRead = (value: Node): boolean => originsOf(value).some((origin) => contains(origin, read));
  const isByText = (method: string): boolean => method.endsWith('IncrementId') || !/id$/i.test(parameter);
  return (
    routine.file !== template &&
    routine.nodes('methodCall').some(({ name, args }) => LOOKS_UP.test(name) && isByText(name) && args.some(isRead))
  );
}

/** Whether a getter returns a request value only where it has no other, such as the product of the page. */
export function isLastResort(read: Node, template: ProjectFile): boolean {
  const routine = routineOf(read);
  const isOtherValue = ({ value, end }: NodeOf<'return'>): boolean =>
    end <= read.start && value?.kind === 'methodCall' && !/Param|Request/.test(routine.file.source.slice(value));
  return routine.file !== template && routine.nodes('return').some(isOtherValue);
}

function addersOf(handle: string, model: Model): ProjectFile[] {
  return filesNamingHandle(handle, model).filter(({ kind }) => kind === 'php');
}

function actionsServing(handle: string, area: string, model: Model): ProjectFile[] {
  const routes = model.config.routes().filter((route) => route.area === area);
  return unique(
    routes
      .filter(({ id }) => handle.startsWith(`${id.toLowerCase()}_`))
      .flatMap(({ id, modules }) =>
        modules
          .flatMap((name) => model.modules.get(name) ?? [])
          .flatMap((module) => (module.role === 'index' ? [] : actionsOf(module, area, model)))
          .flatMap(({ action, file }) => (action === handle.slice(id.length + 1) ? file : [])),
      ),
  );
}
