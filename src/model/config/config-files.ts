import type { ProjectFile } from '../../facts/project-file';
import type { XmlElement } from '../../xml/document';

export const SYSTEM_XML = /(^|\/)etc\/adminhtml\/(system\.xml|.+\/[^/]+\.xml|system[\w-]+\.xml)$/;
export const WEBAPI_XML = /(^|\/)etc\/webapi\.xml$/;
export const CRONTAB_XML = /(^|\/)etc\/crontab\.xml$/;

/** The well-formed files whose path matches, each with its root element. */
export function configFiles(files: readonly ProjectFile[], path: RegExp): { file: ProjectFile; root: XmlElement }[] {
  return files.flatMap((file) => (path.test(file.path) && file.facts.xml ? { file, root: file.facts.xml.root } : []));
}
