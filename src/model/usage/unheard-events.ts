// Observers of events that nothing is seen to dispatch.
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { contains } from '../../php/node';
import { attribute, children, type XmlElement } from '../../xml/document';
import { hasController } from '../config/controllers';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { isOwnCode } from '../packages/ownership';
import { mayBeDispatched } from '../requests/events';
import { filesNamingClass, patternOfName } from './class-users';

const EVENTS_FILE = /(^|\/)etc\/(\w+\/)?events\.xml$/;
const OF_ACTION = /^controller_action_(?:pre|post)dispatch_(.+)/;
/** Magento 1 had many more events with these beginnings. */
const OF_CORE =
  /^(admin(html)?|catalog(inventory|rule|search)?|checkout|cms|controller|core|customer|sales(rule)?|wishlist)_/;

/** The event around a place in events.xml, if nothing dispatches it. */
export function unheardEventAt(file: ProjectFile, at: Span, model: Model): string | undefined {
  const event = eventsIn(file).find((each) => contains(each, at));
  return event && isUnheard(event, file, model) ? attribute(event, 'name') : undefined;
}

/** An event of the observer in a file, if nothing but such events names it. */
export function unheardEventOf(observer: ProjectFile, model: Model): string | undefined {
  const [info, other] = observer.kind === 'php' ? model.classes.in(observer) : [];
  if (!info || other || !model.classes.is(info, 'Magento\\Framework\\Event\\ObserverInterface')) return undefined;
  const users = filesNamingClass(info, model);
  if (!users.every(({ path }) => EVENTS_FILE.test(path))) return undefined;
  const written = patternOfName(info.name);
  const entries = users.flatMap((file) =>
    eventsIn(file).flatMap((event) => (written.test(file.source.slice(event)) ? { file, event } : [])),
  );
  return entries.every(({ file, event }) => isUnheard(event, file, model))
    ? attribute(entries[0]?.event, 'name')
    : undefined;
}

function eventsIn({ path, facts }: ProjectFile): readonly XmlElement[] {
  return EVENTS_FILE.test(path) ? children(facts.xml?.root, 'event') : [];
}

/** A name that is neither the module's nor like core's may be that of a package out of sight. */
function isUnheard(entry: XmlElement, file: ProjectFile, model: Model): boolean {
  const [event, module] = [attribute(entry, 'name')?.toLowerCase(), model.moduleOf(file)];
  if (!event || !module) return false;
  const action = OF_ACTION.exec(event)?.[1];
  if (action) return lacksAction(action, module, model);
  return (
    (isNamedAfter(event, module) || OF_CORE.test(event)) &&
    !model.words.some(event, ({ kind }) => kind === 'php' || kind === 'phtml') &&
    !mayBeDispatched(event, model)
  );
}

function isNamedAfter(text: string, { name }: Component): boolean {
  return [name, name.replace('_', ''), name.replace(/.*_/, '')].some((prefix) =>
    `${text}_`.startsWith(`${prefix.toLowerCase()}_`),
  );
}

/** The name is a route's id, alone or with a controller and an action. */
function lacksAction(name: string, module: Component, model: Model): boolean {
  const routes = model.config.routes().filter(({ id }) => `${name}_`.startsWith(`${id.toLowerCase()}_`));
  if (routes.length === 0) return isNamedAfter(name, module);
  return routes.every(({ id, area, modules }) => {
    const path = /^_(.+)_([^_]+)$/.exec(name.slice(id.length))?.slice(1);
    return (
      path !== undefined &&
      modules.every((each) => isOwnCode(model.modules.get(each))) &&
      hasController(model, area, id, path) === 'no'
    );
  });
}
