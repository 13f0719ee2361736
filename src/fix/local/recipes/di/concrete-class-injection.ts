import { GLOBAL } from '../../../../model/di/declarations';
import { firstRisk, metadataText, oneByOne } from '../../recipe';
import { injectedAt, retype, storingProperty } from '../../editing/retype';

export const interfaceType = oneByOne(
  ['repositoryMustUseInterface', 'modelUseApiInterface', 'specificClassInjection'],
  (site) => {
    const { classes, di } = site.model;
    const injected = injectedAt(site);
    const name = metadataText(site, 'interface');
    if (!injected || !name) return undefined;
    const { owner, property, parameter, className } = injected;
    // PHP demands that a redeclared property keeps its type.
    const isRedeclared = [...classes.ancestry(owner).lineage, ...classes.descendantsOf(owner)].some(
      (relative) =>
        relative !== owner && relative.declaration.properties.some((own) => own.name === property && own.type),
    );
    if (isRedeclared && (parameter.promoted ?? storingProperty(injected)?.type)) return undefined;
    return {
      description: `Type \`$${parameter.name}\` as \`${name}\`.`,
      ...retype(injected, name, true),
      risk: firstRisk(
        di.areasUnder(GLOBAL).some((area) => area.isShared(name) !== area.isShared(className)) &&
          'di.xml shares instances of only one of the two types',
      ),
    };
  },
);
