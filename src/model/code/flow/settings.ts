import { append, once } from '../../../core/collections';
import type { ProjectFile } from '../../../facts/project-file';
import { attribute, child, children, descendants, type XmlElement } from '../../../xml/document';
import { isFreeText } from './field-names';

const CORE_TEXT_SECTIONS = /^(general\/store_information|trans_email)\//;

/** The settings that an admin can type any text into. */
export class Settings {
  constructor(private readonly adminXml: () => readonly ProjectFile[]) {}

  acceptsAnyText(path: string): boolean {
    const fields = this.fields().get(groupAndField(path));
    if (fields) return fields.every(isOpenField);
    return CORE_TEXT_SECTIONS.test(path) && isFreeText({ field: path.slice(path.lastIndexOf('/') + 1) });
  }

  /** By group and field only: an included file does not name its section, and code often computes it. */
  private readonly fields = once(() => {
    const fields = new Map<string, XmlElement[]>();
    for (const file of this.adminXml()) {
      for (const group of descendants(file.facts.xml?.root, 'group')) {
        for (const field of children(group, 'field')) {
          const path = child(field, 'config_path')?.text ?? `${attribute(group, 'id')}/${attribute(field, 'id')}`;
          append(fields, groupAndField(path), field);
        }
      }
    }
    return fields;
  });
}

function groupAndField(path: string): string {
  return path.split('/').slice(-2).join('/');
}

function isOpenField(field: XmlElement): boolean {
  const backend = child(field, 'backend_model')?.text ?? '';
  return (
    /^(text|textarea|obscure|password)$/.test(attribute(field, 'type') ?? 'text') &&
    !/digit|number|integer|zero|alpha|color|no-html/.test(child(field, 'validate')?.text ?? '') &&
    !child(field, 'source_model') &&
    !child(field, 'frontend_model') &&
    // Any other backend model may check the value.
    (backend === '' || backend.endsWith('Encrypted'))
  );
}
