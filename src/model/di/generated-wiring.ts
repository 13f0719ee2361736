import type { ClassInfo } from '../classes/class-info';
import type { Model } from '../model';
import { GLOBAL } from './declarations';

/** The properties that the generated proxy of a class declares, as protected and untyped. */
export const PROXY_PROPERTIES = ['_objectManager', '_instanceName', '_subject', '_isShared'];
/** Those that its interceptor declares, as private. */
export const INTERCEPTOR_PROPERTIES = ['pluginList', 'subjectType'];

/** Whether no di.xml changes what a generated factory or proxy does: by arguments, a preference or a plugin. */
export function isLeftAsGenerated(name: string, { classes, di }: Model): boolean {
  const isProxy = classes.get(name)?.generated?.kind === 'proxy';
  return (
    classes.get(name)?.generated !== undefined &&
    di.areasUnder(GLOBAL).every(
      (area) =>
        area.instanceClass(name) === name &&
        // A proxy inherits the arguments and plugins of its class. It runs no plugins, and takes these arguments alone.
        !area.arguments(name).some((argument) => /^(objectManager|instanceName|shared)$/.test(argument.name)) &&
        (isProxy || area.plugins(name).length === 0),
    )
  );
}

/** Why the proxy that Magento generates for a class would not load, or would misbehave by merely existing. */
export function obstacleToProxy(source: ClassInfo, { classes, members }: Model): string | undefined {
  const isInterface = source.declaration.kind === 'interface';
  const methods = members.methods(source).map(({ declaration }) => declaration);
  const unfit = methods.find(
    ({ name, returns, visibility, static: isStatic }) =>
      name === '__destruct' ||
      name === '_getSubject' ||
      (!visibility && returns === 'never') ||
      (isInterface && (isStatic ?? name === '__construct')),
  );
  const clash = PROXY_PROPERTIES.map((name) => members.property(source, name)?.declaration).find(
    (property) => property && property.visibility !== 'private' && (!property.visibility || property.type),
  );
  if (source.declaration.readonly) return 'it is a readonly class';
  if (!classes.ancestry(source).lineageKnown) return 'not all its parents are known';
  return unfit ? `it has the method \`${unfit.name}()\`` : clash && `it has the property \`$${clash.name}\``;
}
