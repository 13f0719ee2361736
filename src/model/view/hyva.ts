import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { perModel } from '../per-model';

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

/** A module's template that is filed for Hyvä, or uses what only Hyvä gives it. */
export function isHyvaTemplate({ path, source }: ProjectFile): boolean {
  return /\/templates\/(.+\/)?hyva/i.test(path) || /\$(viewModels|hyvaCsp)\b|\bHyva\\/.test(source.text);
}

/** Neither a theme, nor config.php, nor a file of Composer has a trace of Hyvä. */
export const lacksHyva = perModel(
  ({ modules, filesLike }) =>
    !modules.switches().has('Hyva_Theme') &&
    !modules.components.some(
      ({ name, parentTheme = '' }) => /^Hyva_Theme$|\/Hyva\//.test(name) || parentTheme.includes('/Hyva/'),
    ) &&
    !filesLike(/(^|\/)composer\.(json|lock)$/).some(
      (file) =>
        file.role !== 'vendor' &&
        !file.path.includes('app/code/') &&
        /"hyva-themes\/magento2-(default-theme|theme-module)/.test(file.source.text),
    ),
);
