import type { Reporter } from '../core/report';
import { gitlabReporter } from './gitlab';
import { HtmlReporter } from './html/html-reporter';
import { jsonReporter } from './json';
import { markdownReporter } from './markdown';
import { sarifReporter } from './sarif';

export const builtinReporters: Record<string, Reporter> = {
  html: new HtmlReporter(),
  sarif: sarifReporter,
  json: jsonReporter,
  md: markdownReporter,
  gitlab: gitlabReporter,
};
