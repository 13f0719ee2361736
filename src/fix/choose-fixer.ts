import { UserError } from '../core/errors';
import type { ExternalFixer } from './external';
import type { Fixer } from './fixer';
import { RemoteFixer } from './remote/remote-fixer';
import { remoteRoute } from './remote/route';

export interface FixerChoice extends Pick<ExternalFixer, 'format' | 'approve'> {
  fixer: 'local' | 'remote' | Fixer;
  url?: string;
  timeoutS?: number;
  projectName: string;
}

/** Undefined for the local fixes. A URL alone sends nothing anywhere. */
export function chooseFixer({
  fixer,
  url,
  timeoutS,
  projectName,
  format,
  approve,
}: FixerChoice): ExternalFixer | undefined {
  if (fixer === 'local') return undefined;
  const projectId =
    projectName
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/^-|-$/g, '') || 'project';
  if (fixer !== 'remote') return { fixer, projectId, format, approve };
  if (!url) throw new UserError('The remote fixer needs a URL: give it as `fixer-url`. There is no default.');
  return { fixer: new RemoteFixer(url, timeoutS), route: remoteRoute, projectId, format, approve };
}
