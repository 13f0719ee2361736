import type { Model } from '../model';
import { trimBackslash } from '../../php/names';
import { namedClass } from '../../php/node';
import { descendants } from '../../xml/document';
import { perModel } from '../per-model';

/** Whether an attribute or text of the user's XML files is this class name. */
export function isNamedInXml(className: string, model: Model): boolean {
  return namesInXml(model).has(className.toLowerCase());
}

/** Whether the user's PHP code names this class, other than to import it. */
export function isNamedInCode(className: string, model: Model): boolean {
  return namesInCode(model).has(className.toLowerCase());
}

/** A di.xml that does not parse may declare anything. */
export const hasUnreadableDi = perModel((model) =>
  model.files.some((file) => file.path.endsWith('di.xml') && file.role !== 'vendor' && !file.facts.xml),
);

const namesInXml = perModel((model) => {
  const names = new Set<string>();
  for (const file of model.files) {
    for (const { text, attributes } of file.role === 'vendor' ? [] : descendants(file.facts.xml?.root)) {
      for (const value of [text, ...Object.values(attributes).map((attribute) => attribute.value)])
        if (value.includes('\\')) names.add(trimBackslash(value.trim()).toLowerCase());
    }
  }
  return names;
});

const namesInCode = perModel((model) => {
  const names = new Set<string>();
  for (const file of model.files) {
    if (file.role === 'vendor' || !file.facts.php) continue;
    const code = model.code(file);
    for (const { name } of code.classNames()) names.add(name.toLowerCase());
    for (const node of code.nodes('string'))
      if (node.value.includes('\\')) names.add(namedClass(node)?.toLowerCase() ?? '');
  }
  return names;
});
