import type { Reader } from '../reader';

export const framework = (path: string): string => `urn:magento:framework:${path}.xsd`;
export const queue = (name: string): string => `urn:magento:framework-message-queue:etc/${name}.xsd`;
export const inModule = (module: string, name: string): string =>
  `urn:magento:module:Magento_${module}:etc/${name}.xsd`;
export const both = (schema: string): Pick<Reader, 'single' | 'merged'> => ({ single: schema, merged: schema });

export const AREA = '(?<area>frontend|adminhtml|crontab|webapi_rest|webapi_soap|graphql)';
export const EVERY_PAGE = 'every page fails';

/** The reader of `etc/<name>.xml`, or of that name where the pattern `folder` says. */
export function etc(
  name: string,
  classes: string,
  { folder = '', ...rest }: Partial<Reader> & { folder?: string },
): Reader {
  return { name, files: new RegExp(`^etc/${folder}${name}\\.xml$`), classes: classes.split(' '), ...rest };
}

/** From paths to the one attribute that they share, below a common start. */
export function ids(start: string, byAttribute: Record<string, string[]>): Record<string, string | string[]> {
  const entries = Object.entries(byAttribute).flatMap(([names, paths]) =>
    paths.map((path): [string, string | string[]] => [start + path, names.includes(' ') ? names.split(' ') : names]),
  );
  return Object.fromEntries(entries);
}

/** For a reader whose files are found by other means. */
export const NO_FILES = /(?!)/;
