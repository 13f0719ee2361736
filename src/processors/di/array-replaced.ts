import { unique } from '../../core/collections';
import type { Level } from '../../core/level';
import type { Model } from '../../model/model';
import { COMMAND_LIST, GRID_COLLECTIONS } from '../../model/objects/class-places';
import { type ReplacedArray, replacedArraysOf } from '../../model/objects/replaced-arrays';
import { isCore } from '../../model/packages/component';
import type { Processor } from '../../model/processor';
import { shortName } from '../../php/names';
import { openingTag } from '../../xml/document';

const NAMED_ITEMS = 3;

const processor: Processor = {
  identifier: 'magento.di.array-replaced',
  subject: 'di',
  fileType: 'di',
  name: 'Array argument that wipes out another',
  level: 'warning',
  message: 'An array argument replaces the items that other di.xml files give it, instead of adding to them.',
  longDescription:
    "Array items accumulate only among files that Magento reads in one step: all modules' `etc/di.xml`, or all their files of one area. An area's array replaces the global one whole, and a module's array replaces that of `app/etc/di.xml`. So does an array under a type name with a leading backslash.\n\nThe other items vanish without a word. For the collections of admin grids it is an error, since every other grid then throws.",
  howToFix: 'Declare the items in the same scope as the others, usually `etc/di.xml`. Or repeat all of them.',
  concepts: ['area_scope', 'dependency_injection'],
  example: 'etc/adminhtml/di.xml',

  *process(_files, { model }) {
    for (const replaced of replacedArraysOf(model)) {
      const { type, argument, lost } = replaced;
      if (losesOnlyAdminGrids(replaced, model)) continue;
      yield {
        file: argument.origin.file,
        at: openingTag(argument.origin.element),
        key: `${type} ${argument.name}`,
        level: levelOf(replaced),
        message: messageOf(replaced, model),
        metadata: { type, argument: argument.name, lost: unique(lost.map(({ name }) => name)) },
      };
    }
  },
};

export default processor;

/** Another area has no use for the collections of the admin's grids. */
function losesOnlyAdminGrids({ type, area, replaces, lost }: ReplacedArray, { words }: Model): boolean {
  const isShown = (source: string): boolean =>
    words.some(source, ({ path }) => [area, 'base'].some((each) => path.includes(`view/${each}/ui_component/`)));
  return (
    type === GRID_COLLECTIONS &&
    replaces === 'global' &&
    area !== 'adminhtml' &&
    !lost.some(({ name }) => isShown(name))
  );
}

function levelOf({ type, lost, replaces, area, repeats }: ReplacedArray): Level {
  const breaksGrids = type === GRID_COLLECTIONS && (area === 'adminhtml' || replaces === 'spelling');
  if (breaksGrids && lost.some(({ component }) => isCore(component))) return 'error';
  return repeats ? 'note' : 'warning';
}

function messageOf({ type, argument, area, replaces, lost }: ReplacedArray, model: Model): string {
  if (replaces === 'global' && model.classes.is(type, COMMAND_LIST))
    return `\`bin/magento\` lists its commands before any area is loaded, so those of the ${area} area never appear. Move them to etc/di.xml.`;
  const names = unique(lost.map(({ name }) => `\`${name}\``));
  const items = `${names.slice(0, NAMED_ITEMS).join(', ')}${names.length > NAMED_ITEMS ? ' and others' : ''}`;
  const subject = `\`${argument.name}\` of \`${shortName(type)}\``;
  const effect = type === GRID_COLLECTIONS ? ', and their grids throw' : '';
  if (replaces === 'spelling')
    return `With its leading backslash, this type is not merged with its other declarations: either these items of ${subject} are lost, or ${items}${effect}. Remove the backslash.`;
  return replaces === 'global'
    ? `In the ${area} area this array replaces the global ${subject}, which loses ${items}${effect}. Move it to etc/di.xml, or repeat those items here if its own work only in this area.`
    : `This array replaces ${subject} in app/etc/di.xml, which loses ${items}. Repeat those items here.`;
}
