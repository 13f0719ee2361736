import type { ProjectFile } from '../../../../facts/project-file';
import type { ClassFacts } from '../../../../php/facts';
import { isVariable } from '../../../../php/node';
import { perModel } from '../../../../model/per-model';
import { addMembers } from '../../editing/class-edits';
import { type Assessed, firstRisk, metadataText, type Recipe } from '../../recipe';

interface Undeclared extends Assessed {
  file: ProjectFile;
  owner: ClassFacts;
  name: string;
}

const LISTS_PROPERTIES =
  /^(get_object_vars|get_mangled_object_vars|json_encode|serialize|var_export|http_build_query)$/;

/** The classes whose objects are turned into a list of their properties. */
const listedClasses = perModel((model) => {
  const values = model.filesOfTypes(['php', 'phtml']).flatMap((file) => {
    const code = model.code(file);
    return [
      ...code.nodes('functionCall').flatMap(({ name, args }) => (LISTS_PROPERTIES.test(name) ? args.slice(0, 1) : [])),
      ...code.nodes('unary').flatMap(({ operator, value }) => (operator === '(array)' ? value : [])),
      ...code.nodes('foreach').flatMap(({ source }) => (isVariable(source, 'this') ? source : [])),
    ];
  });
  const classes = values.flatMap((value) => model.types.classesOf(value));
  // Core's base classes, such as `DataObject`, would stand for half of the project.
  return new Set(classes.filter((name) => model.classes.get(name)?.file?.role === 'project'));
});

export const dynamicProperty: Recipe<Undeclared> = {
  rules: ['magento.code.dynamic-property'],
  suitsAnyVersion: true,

  assess(site) {
    const { model } = site;
    const name = metadataText(site, 'property');
    const info = model.classes.get(metadataText(site, 'class'));
    if (!name || !/^[a-z_]\w*$/i.test(name) || info?.file?.role !== 'project' || info.facts?.kind !== 'class')
      return undefined;
    const family = [...model.classes.ancestry(info).lineage, ...model.classes.descendantsOf(info)];
    const asksWhetherSet = [site.file, ...family.flatMap(({ file }) => (file?.role === 'project' ? file : []))].some(
      (file) =>
        model
          .code(file)
          .nodes('functionCall')
          .some((call) => call.name === 'property_exists'),
    );
    return {
      file: info.file,
      owner: info.facts,
      name,
      group: `properties of ${info.name}`,
      risk: firstRisk(
        family.some((relative) => ['__get', '__isset'].some((magic) => model.members.method(relative, magic))) &&
          'magic methods answer for the property until it is assigned',
        asksWhetherSet && 'the class asks `property_exists()`',
        family.some((relative) => listedClasses(model).has(relative.name)) &&
          "code lists the object's properties, which would include this one before it is assigned",
      ),
    };
  },

  write(cases) {
    const [{ file, owner }] = cases;
    const names = [...new Set(cases.map(({ name }) => name))];
    const parameters = owner.methods.flatMap((method) => method.parameters);
    // A dynamic property is public and untyped, and code out of sight may rely on both.
    const members = names.map((name) => {
      const typeAt = parameters.find(({ storedIn }) => storedIn === name)?.typeAt;
      return [...(typeAt ? [`/** @var ${file.source.slice(typeAt)} */`] : []), `public $${name};`];
    });
    return {
      description: `Declare ${names.map((name) => `\`$${name}\``).join(', ')}.`,
      edits: [addMembers(file, owner, members)],
    };
  },
};
