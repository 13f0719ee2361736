import type { Level } from '../../core/level';
import type { ProjectFile } from '../../facts/project-file';
import type { XmlElement } from '../../xml/document';
import type { Model } from '../model';
import type { Component } from '../packages/component';
import { perModel } from '../per-model';
import type { FindingInput } from '../processor';

/** A finding that states its level. */
export type Fault = FindingInput & { level: Level };

export interface ScannedConfig {
  component: Component;
  file: ProjectFile;
  root: XmlElement;
}

/** The modules and themes that hold a file that is reported on. */
export function scannedComponents({ modules }: Model): Component[] {
  return modules.components.filter(
    ({ kind, role, files, resources }) =>
      (kind === 'module' || kind === 'theme') &&
      (role === 'project' ||
        (role === 'context' && [...files.values(), ...resources.values()].some((file) => file.role === 'project'))),
  );
}

const scannedSetOf = perModel((model) => new Set<Component | undefined>(scannedComponents(model)));

/** It is reported on, or is of a module or theme of which another file is. It may then be the cause of a finding there. */
export function isInScannedComponent(file: ProjectFile, model: Model): boolean {
  return model.reportsOn(file) || (file.role === 'context' && scannedSetOf(model).has(model.moduleOf(file)));
}

/** All XML files of which that holds. */
export function xmlOfScannedComponents(model: Model): ProjectFile[] {
  return model.filesLike(/\.xml$/).filter((file) => isInScannedComponent(file, model));
}

/** The well-formed file at one path of each scanned module. */
export function scannedConfigs(model: Model, path: string): ScannedConfig[] {
  return scannedComponents(model).flatMap((component) => {
    const file = component.files.get(path);
    return file?.role === 'project' && file.facts.xml ? { component, file, root: file.facts.xml.root } : [];
  });
}
