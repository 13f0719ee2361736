import { UserError } from '../../core/errors';
import { didYouMean } from '../../core/suggest';
import { trimBackslash } from '../../php/names';
import { OBSERVERS, observersOn } from '../config/observers';
import { GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import { keysOfEvent } from '../requests/events';
import { configPath, declaredIn } from './declared-in';
import { type InspectedTemplate, inspectTemplate } from './template';
import { type InspectedType, inspectType } from './type';

export interface InspectedEvent {
  kind: 'event';
  name: string;
  /** The keys of its data, where they are known. */
  keys?: string[];
  observers: { name: string; class?: string; disabled: boolean; file: string }[];
  /** Areas in which it has further observers. */
  otherAreas: string[];
}

export type Inspected = InspectedType | InspectedEvent | InspectedTemplate;

const VIEW_AREAS = ['frontend', 'adminhtml'];

/** What a class, virtual type, event or template is wired to. Without an area: the global DI and events, and both views. */
export function inspect(written: string, area: string | undefined, model: Model): Inspected {
  const areas = model.di.areas();
  if (area !== undefined && area !== GLOBAL && !areas.includes(area)) {
    throw new UserError(
      `There is no area "${area}".${didYouMean(area, areas) || ` The areas are ${areas.join(', ')}.`}`,
    );
  }
  const name = trimBackslash(written);
  if (name.endsWith('.phtml'))
    return template(
      name,
      VIEW_AREAS.filter((each) => !area || area === GLOBAL || each === area),
      model,
    );

  const config = model.di.area(area ?? GLOBAL);
  const known = model.classes.get(name)?.name;
  const isConfigured = config.baseOf(name) !== undefined || config.preferencesFor(name).length > 0;
  if (isConfigured || known) return inspectType(isConfigured ? name : (known ?? name), config, model);
  if (name.includes('\\'))
    throw new UserError(
      `${name} is no class, interface or virtual type of the project or of Magento ${model.magento.version}.`,
    );
  return event(name.toLowerCase(), config.name, model);
}

function template(name: string, areas: readonly string[], model: Model): InspectedTemplate {
  const file = model.files.find(({ path }) => `/${path}`.endsWith(`/${name.replace(/^\.\//, '')}`));
  const id = (file && model.templates.identify(file)?.id) ?? name;
  const found = inspectTemplate(id, areas, model);
  if (found.files.length + found.renderedBy.length > 0) return found;
  throw new UserError(
    `No module or theme has the template ${name}. Name it as Module_Name::path.phtml, or by its file.`,
  );
}

function event(name: string, area: string, model: Model): InspectedEvent {
  const all = model.modules.ordered().flatMap((module) => module.read(OBSERVERS) ?? []);
  const observedIn = new Set(all.filter((entry) => entry.event === name).map((entry) => entry.area));
  const keys = keysOfEvent(name, model);
  if (observedIn.size === 0 && !keys) {
    const hint = didYouMean(
      name,
      all.map((entry) => entry.event),
    );
    throw new UserError(`"${name}" is no class or virtual type, and no event that anything observes.${hint}`);
  }
  return {
    kind: 'event',
    name,
    keys,
    observers: observersOn(name, area, model).map((entry) => ({
      name: entry.name,
      class: entry.instance,
      disabled: entry.disabled ?? false,
      file: declaredIn(entry, configPath(entry.component, entry.area, 'events.xml')),
    })),
    otherAreas: [...observedIn].filter((each) => each !== GLOBAL && each !== area),
  };
}
