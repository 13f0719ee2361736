import type { ProjectFile } from '../../facts/project-file';
import { attribute, children, type XmlElement } from '../../xml/document';
import { type Origin, type Topic, unlessEmpty } from '../packages/component';

/** A table, column or key as one db_schema.xml declares it. Later declarations of the same id add to it. */
export interface SchemaNode {
  /** The `name`, or a key's `referenceId`. */
  id: string;
  /** As written, but for the id. `xsi:type` is `type`. Comments are read from the origin. */
  attributes: Record<string, string>;
  /** Of a table, or of a key. */
  column?: SchemaNode[];
  constraint?: SchemaNode[];
  index?: SchemaNode[];
  origin?: Origin;
}

export const DB_SCHEMA: Topic<SchemaNode[]> = {
  table: 'db-schema',
  extract(component) {
    const file = component.files.get(component.kind === 'application' ? 'db_schema.xml' : 'etc/db_schema.xml');
    return file?.facts.xml && nodesIn(file, file.facts.xml.root, 'table', 'name');
  },
};

function nodesIn(file: ProjectFile, parent: XmlElement, name: string, idName: string): SchemaNode[] | undefined {
  return unlessEmpty(
    children(parent, name).map((element) => ({
      id: attribute(element, idName) ?? '',
      attributes: Object.fromEntries(
        Object.entries(element.attributes)
          .filter(([key]) => key !== idName && key !== 'comment' && key !== 'padding')
          .map(([key, { value }]) => [key === 'xsi:type' ? 'type' : key, value]),
      ),
      column: nodesIn(file, element, 'column', 'name'),
      constraint: nodesIn(file, element, 'constraint', 'referenceId'),
      index: nodesIn(file, element, 'index', 'referenceId'),
      origin: { file, element },
    })),
  );
}
