import type { ClassInfo } from '../classes/class-info';
import type { DiArea } from '../di/area';
import type { Model } from '../model';

/** Why the object manager cannot build what a name leads to. */
export interface Obstacle {
  kind: 'interface' | 'abstract' | 'trait' | 'enum' | 'hiddenConstructor' | 'undeclaredHere';
  /** The class or virtual type at the end of preferences and virtual types. */
  name: string;
}

/** Magento starts with an instance of each of these, whatever di.xml says. */
const PREBUILT = new Set(
  [
    'App\\DeploymentConfig',
    'App\\Filesystem\\DirectoryList',
    'Filesystem\\DirectoryList',
    'Filesystem\\DriverPool',
    'Interception\\DefinitionInterface',
    'Interception\\ObjectManager\\ConfigInterface',
    'ObjectManager\\Config\\Mapper\\Dom',
    'ObjectManager\\ConfigInterface',
    'ObjectManager\\ConfigLoaderInterface',
    'ObjectManager\\DefinitionInterface',
    'ObjectManager\\RelationsInterface',
    'ObjectManagerInterface',
    'Stdlib\\BooleanUtils',
  ].map((name) => `Magento\\Framework\\${name}`),
);

export function isPrebuilt(name: string): boolean {
  return PREBUILT.has(name);
}

export function obstacleOf(requested: string, area: DiArea, model: Model): Obstacle | undefined {
  const name = area.instanceClass(requested);
  if (isPrebuilt(name) || isPrebuilt(requested)) return undefined;
  const info = model.classes.get(name);
  if (!info) return model.di.isVirtualType(name) && !area.baseOf(name) ? { kind: 'undeclaredHere', name } : undefined;
  // Another rule reports a name in the wrong letter case, and a loop of preferences.
  if (info.uncertain || info.generated || info.name !== name || area.preferenceLoop(requested)) return undefined;
  const kind = kindOf(info, model);
  return kind && { kind, name };
}

function kindOf(info: ClassInfo, { members }: Model): Obstacle['kind'] | undefined {
  const { kind, abstract } = info.declaration;
  if (kind !== 'class') return kind;
  if (abstract) return 'abstract';
  const constructor = members.constructorOf(info);
  return constructor?.declaration.visibility && members.isCertain(info, constructor) ? 'hiddenConstructor' : undefined;
}
