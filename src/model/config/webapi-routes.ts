import type { ProjectFile } from '../../facts/project-file';
import { trimBackslash } from '../../php/names';
import { attribute, child, children, type XmlElement } from '../../xml/document';
import { configFiles, WEBAPI_XML } from './config-files';

export interface WebapiRoute {
  file: ProjectFile;
  element: XmlElement;
  /** Such as `GET /V1/orders`. */
  label: string;
  verb: string;
  url: string;
  serviceClass: string;
  serviceMethod: string;
  resources: XmlElement[];
}

export function webapiRoutes(files: readonly ProjectFile[]): WebapiRoute[] {
  return configFiles(files, WEBAPI_XML).flatMap(({ file, root }) =>
    children(root, 'route').map((element) => {
      const verb = attribute(element, 'method') ?? '';
      const url = attribute(element, 'url') ?? '';
      const service = child(element, 'service');
      return {
        file,
        element,
        label: `${verb} ${url}`,
        verb,
        url,
        serviceClass: trimBackslash(attribute(service, 'class') ?? ''),
        serviceMethod: attribute(service, 'method') ?? '',
        resources: children(child(element, 'resources'), 'resource'),
      };
    }),
  );
}
