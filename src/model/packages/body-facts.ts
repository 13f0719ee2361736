import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import type { Component, Topic } from './component';

/**
 * A topic that is learnt from method bodies, for the user's code and all that is indexed. Installed packages are
 * not asked, since every one of their files would have to be parsed; for core, the index stands in.
 */
export function bodyFacts<T>(topic: Topic<T>, model: Model): T[] {
  const own = model.modules.components.filter(({ role }) => role === 'project' || role === 'context');
  return [
    ...own.map((component) => component.read(topic)).filter((facts) => facts !== undefined),
    ...indexedBodyFacts(topic, model),
  ];
}

/** The same without the user's own code. */
export function indexedBodyFacts<T>(topic: Topic<T>, { modules, coreIndex }: Model): T[] {
  const components = modules.components.filter(({ role }) => role !== 'vendor');
  const names = new Set(components.map(({ name }) => name));
  return [
    ...components.filter(({ role }) => role === 'index'),
    ...coreIndex.components.filter(({ name }) => !names.has(name)),
  ]
    .map((component) => component.read(topic))
    .filter((facts) => facts !== undefined);
}

/** A store's root also holds what belongs to no package in vendor/, such as Composer's huge class maps. */
export function filesWithBodies({ files, role }: Component): ProjectFile[] {
  return [...files.values()].filter((file) => role === 'vendor' || file.role !== 'vendor');
}
