import { unique } from '../../../../core/collections';
import type { ProjectFile } from '../../../../facts/project-file';
import type { ClassInfo } from '../../../../model/classes/class-info';
import { arePropertiesListed } from '../../../../model/classes/listed-properties';
import { ownNodes } from '../../../../model/classes/own-code';
import { INTERCEPTOR_PROPERTIES, PROXY_PROPERTIES } from '../../../../model/di/generated-wiring';
import type { ClassFacts } from '../../../../php/facts';
import { perModel } from '../../../../model/per-model';
import { namedClass } from '../../../../php/node';
import { addMembers } from '../../editing/class-edits';
import { propertyDoc } from '../../editing/docblocks';
import { noIf, not, provenBy } from '../../proof';
import { metadataText, type Recipe, type Site } from '../../recipe';

interface Undeclared extends Site {
  owner: ClassInfo;
  /** Those of the class, which the assignment may be outside of. */
  home: { file: ProjectFile; facts: ClassFacts };
  /** The class, its subclasses, and all that they inherit from. */
  family: ClassInfo[];
  name: string;
}

export const dynamicProperty: Recipe<Undeclared> = {
  rules: ['magento.code.dynamic-property'],
  summary: 'Declares the property as public and untyped, which it was',
  suitsAnyVersion: true,

  conditions: [
    {
      holds: 'No parent or subclass has `__get`, `__set`, `__isset` or `__unset`',
      otherwise: 'magic methods answer for the property until it is assigned',
      check: ({ family }) =>
        noIf(
          family.some(({ declaration }) =>
            declaration.methods.some(({ name }) => /^__(get|set|isset|unset)$/i.test(name)),
          ),
        ),
    },
    {
      holds: 'A generated proxy or interceptor has no property of that name',
      otherwise: 'a generated proxy or interceptor declares the same property, and would no longer load',
      check: ({ name }) => noIf([...PROXY_PROPERTIES, ...INTERCEPTOR_PROPERTIES].includes(name)),
    },
    {
      holds: 'No code asks `property_exists()` about it',
      otherwise: 'code asks `property_exists()`, which would hold before the property is assigned',
      check: (undeclared) => provenBy(!isAskedAbout(undeclared)),
    },
    {
      holds: "No code lists or serialises the object's properties",
      otherwise: "code that lists the object's properties would find this one before it is assigned",
      check: ({ owner, model }) => not(arePropertiesListed(owner, model)),
    },
  ],

  assess(site) {
    const { classes } = site.model;
    const name = metadataText(site, 'property');
    const owner = classes.get(metadataText(site, 'class'));
    const { file, facts } = owner ?? {};
    if (!name || !/^[a-z_]\w*$/i.test(name) || !owner || file?.role !== 'project' || facts?.kind !== 'class')
      return undefined;
    const family = unique([owner, ...classes.descendantsOf(owner)].flatMap((info) => classes.ancestry(info).lineage));
    // PHP refuses an untyped property in a readonly class, and a redeclaration that differs from a parent's.
    const isRedeclared = family.some(
      (relative) =>
        !classes.ancestry(owner).lineage.includes(relative) &&
        relative.declaration.properties.some((own) => own.name === name && (own.visibility ?? own.type ?? own.static)),
    );
    if (facts.readonly || isRedeclared) return undefined;
    return { ...site, owner, home: { file, facts }, family, name, group: `properties of ${owner.name}` };
  },

  write(cases) {
    const { file, facts } = cases[0].home;
    const names = unique(cases.map(({ name }) => name));
    const parameters = facts.methods.flatMap((method) => method.parameters);
    const members = names.map((name) => {
      const { typeAt } = parameters.find(({ storedIn }) => storedIn === name) ?? {};
      const type = typeAt && file.source.slice(typeAt).replace(/^\?(.*)/, '$1|null');
      return [...(type ? propertyDoc(file, type) : []), `public $${name};`];
    });
    return {
      description: `Declare ${names.map((name) => `\`$${name}\``).join(', ')}.`,
      edits: [addMembers(file, facts, members)],
    };
  },
};

function isAskedAbout({ name, family, model }: Undeclared): boolean {
  return propertyProbes(model).some(({ args: [object, property] }) => {
    if (property?.kind === 'string') return property.value === name;
    const types = object ? [...model.types.classesOf(object), namedClass(object) ?? []].flat() : [];
    return types.length === 0 || family.some((relative) => model.classes.is(relative, ...types));
  });
}

const propertyProbes = perModel((model) =>
  ownNodes('functionCall', model).filter(({ name }) => name === 'property_exists'),
);
