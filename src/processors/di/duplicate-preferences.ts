import { isCore } from '../../model/packages/component';
import { GLOBAL, type Preference } from '../../model/di/declarations';
import type { Declared } from '../../model/di/stage';
import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { openingTag } from '../../xml/document';
import { areaPhrase } from '../../model/labels';

const processor: Processor = {
  identifier: 'duplicatePreferences',
  subject: 'di',
  perFile: true,
  fileType: 'di',
  name: 'Competing preferences',
  level: 'warning',
  message: 'Two modules set the same preference, and nothing says which one wins.',
  longDescription:
    'Only the preference of the module that loads last applies. With no `sequence` between the two, that follows from their names and from what else is installed, so one module silently loses its behaviour, and the winner can change when a third is added.',
  howToFix:
    'List the losing module in the `sequence` of the one that should win, and have its class extend the other. Plugins let both changes apply.',
  concepts: ['di_preference', 'module_sequence'],
  example: 'Express/etc/module.xml',

  *process(files, { model }) {
    for (const file of files) {
      const area = model.di.areaOf(file) ?? GLOBAL;
      for (const { origin, for: name } of model.di.declarationsIn(file).preferences) {
        const contenders = contendersFor(name, area, model);
        const own = contenders.find((preference) => preference.origin === origin);
        const rivals = contenders.filter((other) => own && areRivals(own, other));
        const winner = contenders.at(-1);
        if (!origin || !own || !winner || rivals.length === 0) continue;
        const modules = rivals.map(({ component }) => component.name);
        yield {
          file,
          at: openingTag(origin.element),
          key: name,
          message: `The preference for \`${name}\` is also set by ${modules.join(' and ')}${areaPhrase(area)}, and no \`sequence\` orders the modules. Add one to the module that should win.`,
          related: rivals.map((rival) => ({
            message: `${rival.component.name} prefers \`${rival.type}\`.`,
            file: rival.origin?.file,
            at: rival.origin && openingTag(rival.origin.element),
          })),
          metadata: { for: name, type: own.type, area, modules, winner: winner.type },
        };
      }
    }
  },
};

export default processor;

/** The modules' preferences of one area, without those that a `sequence` makes lose on purpose. */
function contendersFor(name: string, area: string, model: Model): Declared<Preference>[] {
  const inherited = area === GLOBAL ? 0 : model.di.global.preferencesFor(name).length;
  const all = model.di.area(area).preferencesFor(name).slice(inherited);
  return all.filter(
    ({ component }, position) =>
      component.kind === 'module' &&
      !all
        .slice(position + 1)
        .some((later) => later.component === component || model.modules.loadsAfter(later.component, component)),
  );
}

/** Magento's own modules load first, so overriding one of them needs no `sequence`. */
function areRivals(a: Declared<Preference>, b: Declared<Preference>): boolean {
  return a.type !== b.type && isCore(a.component) === isCore(b.component);
}
