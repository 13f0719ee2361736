import type { ProjectFile } from '../../facts/project-file';
import type { ParameterDeclaration } from '../../php/declarations';
import type { ClassInfo } from '../classes/class-info';
import type { DiArea } from '../di/area';
import { type DiArgument, GLOBAL } from '../di/declarations';
import type { Model } from '../model';
import type { Origin } from '../packages/component';
import { perModel } from '../per-model';

export type Written<T> = T & { origin: Origin };

/** An `<argument>` of the project, with the constructor parameter that takes it. */
export interface GivenArgument {
  argument: Written<DiArgument>;
  /** The class, interface or virtual type that it is given to. */
  type: string;
  /** The class that is built with it. */
  taker: ClassInfo;
  /** The class that declares the constructor. */
  declarer: ClassInfo;
  parameter: ParameterDeclaration;
  areas: readonly DiArea[];
  /** False where the constructor is that of another Magento version, or an unknown class may override it. */
  isCertain: boolean;
}

export function isWritten<T extends { origin?: Origin }>(declared: T): declared is Written<T> {
  return declared.origin?.file.role === 'project';
}

/** The project's di.xml files that Magento reads, each with its area. */
export const activeDiFilesOf = perModel((model): { file: ProjectFile; area: string }[] =>
  model.filesOfType('di').flatMap((file) => {
    const component = model.modules.componentOf(file);
    const isIgnored = component && (component.kind === 'library' || !model.modules.isEnabled(component));
    return isIgnored ? [] : { file, area: model.di.areaOf(file) ?? GLOBAL };
  }),
);

export const givenArgumentsOf = perModel((model): GivenArgument[] =>
  activeDiFilesOf(model).flatMap(({ file, area }) =>
    model.di.declarationsIn(file).types.flatMap((type) => {
      const taker = type.arguments && takerOf(type.name, model.di.area(area), model);
      const constructor = model.members.constructorOf(taker);
      if (!taker || !constructor) return [];
      const isCertain = model.members.isCertain(taker, constructor);
      return (type.arguments ?? []).filter(isWritten).flatMap((argument) => {
        const parameter = constructor.declaration.parameters.find(({ name }) => name === argument.name);
        return parameter && !parameter.variadic
          ? {
              argument,
              type: type.name,
              taker,
              declarer: constructor.owner,
              parameter,
              areas: model.di.areasUnder(area),
              isCertain,
            }
          : [];
      });
    }),
  ),
);

/** What replaces a type inherits its arguments, if it is a subtype. */
function takerOf(type: string, area: DiArea, { classes }: Model): ClassInfo | undefined {
  const replacement = area.instanceClass(type);
  return classes.get(classes.is(replacement, type) ? replacement : area.realClass(type));
}
