import type { Level } from '../../core/level';
import type { ProjectFile } from '../../facts/project-file';
import type { XmlElement } from '../../xml/document';
import type { Model } from '../model';
import type { Component } from '../packages/component';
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

/** Magento does not read the configuration of a disabled module, so nothing in it is an error. */
export function levelIn({ modules }: Model, component: Component, level: Level): Level {
  return level === 'error' && !modules.isEnabled(component) ? 'warning' : level;
}

/** The well-formed file at one path of each scanned module. */
export function scannedConfigs(model: Model, path: string): ScannedConfig[] {
  return scannedComponents(model).flatMap((component) => {
    const file = component.files.get(path);
    return file?.role === 'project' && file.facts.xml ? { component, file, root: file.facts.xml.root } : [];
  });
}

/** Findings, with the errors of disabled modules lowered to warnings. */
export function* asDeployed(model: Model, findings: Iterable<Fault>): Iterable<FindingInput> {
  for (const finding of findings) {
    const component = model.moduleOf(finding.file);
    yield component ? { ...finding, level: levelIn(model, component, finding.level) } : finding;
  }
}
