import { compareText, groupBy } from '../../core/collections';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { type DiArea, objectsIn } from '../../model/di/area';
import { GLOBAL } from '../../model/di/declarations';
import type { Model } from '../../model/model';
import type { FindingInput, Processor } from '../../model/processor';
import { openingTag } from '../../xml/document';
import { isSuppliedByCaller } from '../../model/di/caller-supplied';
import { type Edge, edgesFrom } from '../../model/di/object-graph';
import { areaPhrase } from '../../model/labels';

const processor: Processor = {
  identifier: 'magento.di.circular-dependency',
  subject: 'di',
  fileType: ['php', 'di'],
  name: 'Circular constructor dependency',
  level: 'error',
  message: 'Constructors depend on each other in a circle.',
  longDescription:
    'To build any class of the circle, the object manager first needs that same class. In developer mode it throws "Circular dependency"; with compiled configuration it recurses until PHP runs out of memory. Everything that injects one of these classes fails with it.\n\nThe circle often closes through a preference or a di.xml argument, so no single file shows it.',
  howToFix: 'Move what both sides need into a third class, or pass a `\\Proxy` for one of the arguments in di.xml.',
  concepts: ['dependency_injection', 'proxy', 'di_preference'],
  example: 'etc/di.xml',

  *process(files, { model }) {
    const ownClasses = files.flatMap((file) => file.facts.php?.classes ?? []).map(({ name }) => name);
    const diFiles = groupBy(model.filesOfType('di'), (file) => model.di.areaOf(file) ?? GLOBAL);
    const reported = new Set<string>();
    for (const name of new Set([GLOBAL, ...diFiles.keys()])) {
      const area = model.di.area(name);
      const wired = (diFiles.get(name) ?? []).flatMap((file) => wiredBy(file, model));
      const isOwn = (type: string): boolean => model.di.isVirtualType(type) || isInProject(type, model);
      // Other code leads back to the project only where its di.xml says so, which spares walking all of core.
      const cycles = [
        ...findCycles(name === GLOBAL ? ownClasses : [], area, model, isOwn),
        ...findCycles(wired, area, model, () => true),
      ];
      for (const cycle of cycles) {
        const finding = cycle.some(({ from }) => reported.has(from)) ? undefined : describe(cycle, area, model);
        if (!finding) continue;
        for (const { from } of cycle) reported.add(from);
        yield finding;
      }
    }
  },
};

export default processor;

/** What a di.xml has the object manager build. */
function wiredBy(file: ProjectFile, model: Model): string[] {
  const { preferences, types } = model.di.declarationsIn(file);
  return [
    ...preferences.map((preference) => preference.for),
    ...types.flatMap((type) => type.arguments?.flatMap(objectsIn) ?? []),
  ];
}

function findCycles(roots: string[], area: DiArea, model: Model, isEntered: (type: string) => boolean): Edge[][] {
  const cycles: Edge[][] = [];
  const path: Edge[] = [];
  const seen = new Set<string>();
  const visit = (type: string): void => {
    if (seen.has(type) || !isEntered(type)) return;
    seen.add(type);
    for (const edge of edgesFrom(type, area, model)) {
      path.push(edge);
      const start = path.findIndex(({ from }) => from === edge.to);
      if (start >= 0) cycles.push(path.slice(start));
      else visit(edge.to);
      path.pop();
    }
  };
  for (const root of roots) visit(area.preferred(root));
  return cycles.filter((cycle) => !cycle.some((edge) => isBypassed(edge, area, model)));
}

function isBypassed({ from, to, injection }: Edge, area: DiArea, model: Model): boolean {
  const owner = model.classes.get(area.realClass(from));
  if (!owner || model.members.constructorOf(owner)?.owner.uncertain) return true;
  const { name } = injection.parameter;
  // A decorator that is the default for the type it wraps is built only as virtual types, which say what it wraps.
  const isDecorator =
    from === to &&
    model.di.virtualTypesOf(from).some((type) => area.arguments(type).some((argument) => argument.name === name));
  return !injection.argument && (isDecorator || (owner.file !== undefined && isSuppliedByCaller(owner, name, model)));
}

/** Starts at the first name that has a place in the project, so that the finding does not depend on the search. */
function describe(cycle: Edge[], area: DiArea, model: Model): FindingInput | undefined {
  const [first] = cycle
    .map((edge) => ({ edge, place: placeOf(edge, area, model) }))
    .filter(({ place }) => place)
    .sort((a, b) => compareText(a.edge.from, b.edge.from));
  if (!first?.place) return undefined;
  const start = cycle.indexOf(first.edge);
  const steps = [...cycle.slice(start), ...cycle.slice(0, start)];
  const names = steps.map(({ from }) => from);
  const circle = [...names, first.edge.from].map((name) => `\`${name}\``).join(' → ');
  return {
    ...first.place,
    key: first.edge.from,
    message: `Constructors form a circle${areaPhrase(area.name)}: ${circle}. Remove one dependency, or pass a proxy for it.`,
    related: steps.slice(1).map((edge) => ({
      message: `\`${edge.from}\` needs \`${edge.to}\` for \`$${edge.injection.parameter.name}\`.`,
      ...placeOf(edge, area, model),
    })),
    metadata: { cycle: names, area: area.name, argument: first.edge.injection.parameter.name },
  };
}

/** The project's argument, parameter or preference that makes an edge. */
function placeOf(edge: Edge, area: DiArea, model: Model): { file: ProjectFile; at: Span } | undefined {
  const { argument, parameter } = edge.injection;
  const routine = argument
    ? undefined
    : model.members.routineOf(model.members.constructorOf(area.realClass(edge.from)));
  const at = routine?.method?.parameters.find(({ name }) => name === parameter.name);
  if (at && routine?.file.role === 'project') return { file: routine.file, at };
  const origin = [argument, area.preferencesFor(edge.requested).at(-1)]
    .map((declaration) => declaration?.origin)
    .find((candidate) => candidate?.file.role === 'project');
  return origin && { file: origin.file, at: openingTag(origin.element) };
}

function isInProject(className: string, model: Model): boolean {
  const owner = model.modules.ofNamespace(className) ?? model.classes.get(className)?.component;
  return owner?.role !== 'index' && owner?.role !== 'vendor';
}
