// Email templates that no code sends and no setting offers.
import { posix } from 'node:path';
import type { Span } from '../../core/source-text';
import type { ProjectFile } from '../../facts/project-file';
import { contains } from '../../php/node';
import { attribute, children, type XmlElement } from '../../xml/document';
import { systemEntries } from '../config/system-structure';
import type { Model } from '../model';
import { isOwnCode } from '../packages/ownership';
import { declaredNames } from '../references/declared';
import { TEMPLATE_ID } from '../references/rows/email';
import { liveTextOf } from './live-text';
import { isBegunInCode } from './name-starts';

const MODULE_EMAIL = /^view\/\w+\/email\/(.+)/;

/** Whether a place is in such a template's entry of email_templates.xml, or in its file. */
export function isInUnsentEmail(file: ProjectFile, at: Span, model: Model): boolean {
  const entry = templatesIn(file).find((each) => contains(each, at));
  if (entry) return isUnsent(entry, model);
  const name = MODULE_EMAIL.exec(file.path.slice(model.moduleOf(file)?.folder.length))?.[1];
  if (!name) return false;
  const mayUse = (user: ProjectFile): boolean =>
    isDeclaration(user)
      ? templatesIn(user).some((each) => attribute(each, 'file')?.endsWith(name) && !isUnsent(each, model))
      : user !== file && liveTextOf(user).includes(name);
  return !model.words.some(posix.basename(name), mayUse);
}

function isDeclaration({ path }: ProjectFile): boolean {
  return path.endsWith('etc/email_templates.xml');
}

function templatesIn(file: ProjectFile): readonly XmlElement[] {
  return isDeclaration(file) ? children(file.facts.xml?.root, 'template') : [];
}

function isUnsent(template: XmlElement, model: Model): boolean {
  const name = attribute(template, 'id');
  if (!name || model.words.some(name, (file) => !isDeclaration(file) && liveTextOf(file).includes(name))) return false;
  // An entry may replace the file of a template that a package sends.
  const owners = declaredNames(model, TEMPLATE_ID).ownersOf({ name });
  return (
    owners.every((owner) => isOwnCode(owner)) &&
    // A field offers the template whose id is its path.
    !owners.some((owner) => systemEntries(owner).some(({ path }) => path.join('_') === name)) &&
    !mayBePutTogether(name, model)
  );
}

/** As in `'acme_email_' . $kind`. */
function mayBePutTogether(id: string, model: Model): boolean {
  return isBegunInCode(id, model, (text, start) => ["'", '"', '$', '{', '%'].some((end) => text.includes(start + end)));
}
