import { attribute } from '../../../xml/document';
import { only } from '../mentions';
import type { Kind, Row } from '../row';

/** A resource in the scope of the ids above it, joined by spaces. */
export const ACL_PLACE: Kind = {
  id: 'acl-place',
  absent: ({ name }) => `No acl.xml declares the resource \`${name}\``,
  advice: 'Declare it in acl.xml, or correct the id.',
};

/** Menus, sections, routes and controllers have a rule of their own, `brokenAcl`. */
const ACL_RESOURCE: Kind = {
  ...ACL_PLACE,
  id: 'acl-resource',
  builtIn: ['anonymous', 'self'],
  lookUp: {
    exists: ({ name }, { config }) => config.hasAclResource(name),
    candidates: (_, { config }) => config.aclResources(),
  },
};

const RESTRICTED = { names: ACL_RESOURCE, level: 'warning', effect: 'no restricted role can be given it' } as const;

export const ACL_ROWS: Row[] = [
  {
    file: 'etc/acl.xml',
    path: '//resource',
    attribute: 'id',
    refine: (mention, parents) => ({
      ...mention,
      scope: parents.flatMap((parent) => attribute(parent, 'id') ?? []).join(' '),
    }),
    declares: ACL_PLACE,
  },
  { file: 'etc/extension_attributes.xml', path: '//resources/resource', attribute: 'ref', ...RESTRICTED },
  { file: /^view\/\w+\/ui_component\/.+\.xml$/, path: '//aclResource', ...RESTRICTED },
  {
    file: /^view\/adminhtml\/layout\/.+\.xml$/,
    path: '//block|uiComponent',
    attribute: 'aclResource',
    refine: only((name) => name.includes('::')),
    ...RESTRICTED,
  },
];
