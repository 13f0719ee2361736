import type { ProjectFile } from '../../facts/project-file';
import { type XmlElement } from '../../xml/document';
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
export declare function webapiRoutes(files: readonly ProjectFile[]): WebapiRoute[];
