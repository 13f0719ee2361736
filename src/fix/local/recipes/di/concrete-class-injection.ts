import { ownConstructorOf } from '../../../../model/classes/constructors';
import { GLOBAL } from '../../../../model/di/declarations';
import type { Injected } from '../../../../model/di/injected';
import { keepAligned } from '../../editing/alignment';
import { injectedAt, retype, storingProperty } from '../../editing/retype';
import { noIf } from '../../proof';
import { metadataText, type Recipe, type Site } from '../../recipe';
import { DI_IS_READABLE, IS_NOT_A_PACKAGE } from '../../shared-conditions';

export const interfaceType: Recipe<Site & { injected: Injected; name: string }> = {
  rules: ['repositoryMustUseInterface', 'modelUseApiInterface', 'specificClassInjection'],
  summary: 'Types the parameter and its property with the interface',

  conditions: [
    IS_NOT_A_PACKAGE,
    DI_IS_READABLE,
    {
      holds: 'Every area shares instances of both types, or of neither',
      otherwise: 'di.xml shares instances of only one of the two types',
      check: ({ model, name, injected }) =>
        noIf(model.di.areasUnder(GLOBAL).some((area) => area.isShared(name) !== area.isShared(injected.className))),
    },
  ],

  assess(site) {
    const { classes } = site.model;
    const injected = injectedAt(site);
    const name = metadataText(site, 'interface');
    if (!injected || !name) return undefined;
    const { owner, property, parameter } = injected;
    // PHP demands that a redeclared property keeps its type.
    const isRedeclared = [...classes.ancestry(owner).lineage, ...classes.descendantsOf(owner)].some(
      (relative) =>
        relative !== owner && relative.declaration.properties.some((own) => own.name === property && own.type),
    );
    return isRedeclared && (parameter.promoted ?? storingProperty(injected)?.type)
      ? undefined
      : { ...site, injected, name };
  },

  write([{ file, injected, name }]) {
    const { edits, claims } = retype(injected, name, true);
    const constructor = ownConstructorOf(injected.owner);
    return {
      description: `Type \`$${injected.parameter.name}\` as \`${name}\`.`,
      edits: constructor ? keepAligned(file, constructor, edits) : edits,
      claims,
    };
  },
};
