import { child } from '../../../xml/document';
import { isCommerceModule, isSeparateModule } from '../../packages/editions';
import { isSlipOfAny, mayBeDeclaredOutOfSight } from '../out-of-sight';
import type { Kind, Row } from '../row';

/** Naming a module that is not installed is the usual way to be optional, so only a slip of a known name is absent. */
export const MODULE: Kind = {
  id: 'module',
  absent: ({ name }) => `There is no module \`${name}\``,
  advice: 'Correct the name.',
  lookUp: {
    exists({ name, component }, model) {
      if (model.modules.get(name)) return 'yes';
      if (model.modules.switches().has(name) || isCommerceModule(name) || isSeparateModule(name)) return 'unknown';
      // Modules of one vendor often differ by a version or an edition: `Acme_Pay2`, `Acme_PayEe`.
      const isVariant = (known: string): boolean => name.startsWith(known) && /^[A-Z\d]/.test(name.slice(known.length));
      const known = model.modules.components.filter((it) => it === component || it.name.startsWith('Magento_'));
      const names = known.filter(({ approximate }) => !approximate).map((it) => it.name);
      return !names.some(isVariant) && isSlipOfAny(name, names) ? 'no' : 'unknown';
    },
    candidates: (_, { modules }) => modules.components.map(({ name }) => name),
  },
};

const CORE_THEME = /^Magento\//i;

const THEME: Kind = {
  id: 'theme',
  absent: ({ name, scope }) => `There is no ${scope} theme \`${name}\``,
  advice: 'Write the parent as it is registered, without its area.',
  lookUp: {
    exists({ name, scope, component }, model) {
      if (model.modules.get(`${scope}/${name}`)) return 'yes';
      const known = model.modules.components.filter((it) => it.kind === 'theme' && it !== component);
      const names = known.map((theme) => theme.name.replace(/^\w+\//, ''));
      if (!/^[^/]+\/[^/]+$/.test(name) && /^(frontend|adminhtml)\/|^[^/]+$/.test(name)) return 'no';
      if (!isSlipOfAny(name, names)) return 'unknown';
      const isCaseOnly = names.some((other) => other.toLowerCase() === name.toLowerCase());
      return isCaseOnly || CORE_THEME.test(name) || !mayBeDeclaredOutOfSight(model, component, name, () => [])
        ? 'no'
        : 'unknown';
    },
    candidates: ({ scope = '' }, { modules }) =>
      modules.components.flatMap(({ name }) => (name.startsWith(`${scope}/`) ? name.slice(scope.length + 1) : [])),
  },
};

export const MODULE_ROWS: Row[] = [
  {
    file: 'etc/module.xml',
    path: 'module/sequence/module',
    attribute: 'name',
    names: MODULE,
    level: 'warning',
    effect: 'the entry does nothing to the load order',
  },
  {
    file: 'theme.xml',
    read(file, component) {
      const parent = child(file.facts.xml?.root, 'parent');
      return parent?.text ? [{ name: parent.text, at: parent, scope: component.name.split('/')[0] }] : [];
    },
    names: THEME,
    level: 'warning',
    effect: 'the theme inherits no layout, templates or styles',
  },
];
