import type { ProjectFile } from '../../facts/project-file';
import type { Model } from '../model';
import { scriptFilesWith } from '../search/script-words';
import { liveTextOf } from '../usage/live-text';
import { type Asker, isInOtherViewArea, viewAreaOf } from './web-files';

/** Whether a file asks RequireJS for an alias. The same word is often a payment code or a CSS class too. */
export function isAliasRequested(alias: string, asker: Asker, model: Model): boolean {
  const id = String.raw`(text!)?${alias.replace(/\W/g, '\\$&')}(/[\w./-]+)?`;
  const quoted = String.raw`\\?['"]${id}\\?['"]`;
  const request = new RegExp(
    [
      String.raw`\b(define|require|requirejs)\s*\(\s*(['"][^'"]*['"]\s*,\s*)?(\[[^\]]*)?${quoted}`,
      String.raw`(omponent['"]?\s*(:|=>?)|\.mage\()\s*${quoted}`,
      String.raw`omponent["'][^<>]*>\s*${id}\s*<`,
    ].join('|'),
  );
  const key = new RegExp(String.raw`${quoted}\s*(:\s*[{[<]|=>\s*[[$])`);
  const asks = (text: string): boolean => request.test(text) || (/mage(nto)?-?init/i.test(text) && key.test(text));
  const area = viewAreaOf(asker);
  const isUser = (file: ProjectFile): boolean => !isInOtherViewArea(file, area) && asks(liveTextOf(file));
  return model.words.some(alias, isUser) || scriptFilesWith(alias, model).some(isUser);
}
