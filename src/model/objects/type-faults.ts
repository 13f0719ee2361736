import type { Level } from '../../core/level';
import type { Span } from '../../core/source-text';
import { didYouMean } from '../../core/suggest';
import type { ProjectFile } from '../../facts/project-file';
import { attributeSpan } from '../../xml/document';
import { hasUnreadableDi } from '../classes/class-mentions';
import type { DiArea } from '../di/area';
import type { Model } from '../model';
import { closedAs } from '../plugins/closed-classes';
import { mayBeDeclaredOutOfSight } from '../references/out-of-sight';
import { buildRequestsOf } from './build-requests';
import { activeDiFilesOf } from './given-arguments';
import { levelAt } from '../usage/di-users';

/** A declaration that leads to no class at all. */
export interface TypeFault {
  file: ProjectFile;
  at: Span;
  name: string;
  message: string;
  level?: Level;
}

/** The classes of PHP extensions and old libraries have no namespace either, but are not named like this. */
const VIRTUAL_TYPE_NAME = /^([a-z]|([A-Z][a-z\d]+){3})\w*$/;

export function typeFaultsOf(model: Model): TypeFault[] {
  return [
    ...activeDiFilesOf(model).flatMap(({ file, area }) => [...declarationFaults(file, model.di.area(area), model)]),
    ...requestFaults(model),
  ];
}

function* declarationFaults(file: ProjectFile, area: DiArea, model: Model): Iterable<TypeFault> {
  const { preferences, types } = model.di.declarationsIn(file);
  const spell = (loop: string[]): string => [...loop, loop[0]].map((name) => `\`${name}\``).join(' → ');
  const reported = new Set<string>();
  for (const { for: name, origin } of preferences) {
    const loop = area.preferencesFor(name).at(-1)?.origin === origin ? area.preferenceLoop(name) : undefined;
    if (!origin || !loop || reported.has(name)) continue;
    for (const member of loop) reported.add(member);
    const message = `These preferences form a loop: ${spell(loop)}. \`setup:di:compile\` fails on it, as does asking for the type. Remove one of them.`;
    yield { file, at: attributeSpan(origin.element, 'type'), name, message };
  }
  for (const { name, base, virtual, plugins, origin } of types) {
    // The rule on plugins reports a type that holds one.
    if (origin && !virtual && !plugins && area.isVirtualTypeErased(name) && !model.classes.get(name)) {
      const message = `\`${name}\` is a virtual type, and this \`<type>\` replaces its declaration, so building it throws. Use \`<virtualType>\` here too.`;
      yield { file, at: attributeSpan(origin.element, 'name'), name, message };
    }
    if (!origin || !virtual || reported.has(name)) continue;
    const at = attributeSpan(origin.element, 'type');
    const loop = base ? area.baseLoop(name) : undefined;
    for (const member of loop ?? []) reported.add(member);
    if (loop) {
      const message = `This virtual type is based on itself: ${spell(loop)}. \`setup:di:compile\` and requests fail or hang on it. To configure a class, use \`<type>\`.`;
      yield { file, at, name, message };
    }
    const undeclared = base && undeclaredName(base, file, model);
    if (undeclared) yield { file, at, name, message: undeclared, level: levelAt({ file, at }, model) };
  }
}

function* requestFaults(model: Model): Iterable<TypeFault> {
  for (const { name, site, areas } of buildRequestsOf(model)) {
    const { file, at } = site;
    const proxy = model.classes.get(areas[0]?.instanceClass(name))?.generated;
    const source = proxy?.kind === 'proxy' ? model.classes.get(proxy.source) : undefined;
    const closed = source && closedAs(source, model);
    const message = closed
      ? `\`${source.name}\` is ${closed}, which a proxy cannot extend, so \`setup:di:compile\` ends in a fatal error. Use the proxy of an interface, or no proxy.`
      : undeclaredName(name, file, model);
    if (message) yield { file, at, name, message, level: closed ? 'error' : levelAt(site, model) };
  }
}

/** A name without a namespace can only be a virtual type. Names with one are judged as classes, by another rule. */
function undeclaredName(name: string, file: ProjectFile, model: Model): string | undefined {
  const { classes, di, modules } = model;
  if (name.includes('\\') || di.isVirtualType(name) || classes.get(name)) return undefined;
  if (di.areas().some((area) => di.area(area).preferencesFor(name).length > 0)) return undefined;
  const user = modules.componentOf(file);
  const near = didYouMean(
    name,
    [...di.virtualTypes()].filter((other) => !other.includes('\\')),
  );
  const bearsOwnName = !name.includes('_') && user?.name.split('_').some((part) => name.startsWith(part));
  if (!user || hasUnreadableDi(model) || !(near || bearsOwnName || VIRTUAL_TYPE_NAME.test(name))) return undefined;
  return mayBeDeclaredOutOfSight(model, user, name, di.virtualTypes)
    ? undefined
    : `No di.xml declares the virtual type \`${name}\`, and no class has that name, so building it throws.${near || ' Declare it, or write the class name with its namespace.'}`;
}
