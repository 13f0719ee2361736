import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';

/** A file of Hyvä's themes or of one that inherits from them. Its pages have neither RequireJS nor Luma's checkout. */
export function isInHyvaTheme(file: ProjectFile, model: Model): boolean {
  const theme = model.moduleOf(file);
  const lineage = new Set(theme?.kind === 'theme' ? [theme.name] : []);
  for (const name of lineage) {
    const parent = model.modules.get(name)?.parentTheme;
    if (parent) lineage.add(parent);
  }
  return [...lineage].some((name) => name.startsWith('frontend/Hyva/'));
}
