import type { ProjectFile } from '../../facts/project-file';
import type { ClassFacts } from '../../php/facts';
import type { Component } from '../packages/component';

/** Extracts a topic that holds one record for each class that has something to say. */
export function byClass<T>(
  read: (file: ProjectFile, owner: ClassFacts) => T | undefined,
): (component: Component) => Record<string, T> | undefined {
  return (component) => {
    const records = [...component.files.values()].flatMap((file) =>
      (file.kind === 'php' ? (file.facts.php?.classes ?? []) : []).flatMap((owner): [string, T][] => {
        const record = owner.name ? read(file, owner) : undefined;
        return record === undefined ? [] : [[owner.name, record]];
      }),
    );
    return records.length > 0 ? Object.fromEntries(records) : undefined;
  };
}
