import { memoize } from '../../core/collections';
import { settingPathsOf } from '../../model/config/setting-paths';
import type { Model } from '../../model/model';
import { type Component, rootElement } from '../../model/packages/component';
import { perModel } from '../../model/per-model';
import type { Processor } from '../../model/processor';
import { settingBehind } from '../../model/values/setting-reads';
import { attribute, child, type XmlElement } from '../../xml/document';

const ENCRYPTED = /^\s*\\?Magento\\Config\\Model\\Config\\Backend\\Encrypted\s*$/;

const processor: Processor = {
  identifier: 'magento.config.undecrypted-setting',
  subject: 'configuration',
  perFile: true,
  fileType: 'php',
  name: 'Encrypted setting that is never decrypted',
  level: 'warning',
  message: 'A setting is saved encrypted, and read as it is stored.',
  longDescription:
    'The `Encrypted` backend model of a field encrypts what the admin saves. Magento decrypts it on reading only if config.xml names that model too. Otherwise the code gets the cipher text, and the service that it is sent to refuses it.\n\nA module that calls `decrypt()` anywhere but in its setup is not reported.',
  howToFix:
    'Give the setting an element in config.xml with `backend_model="Magento\\Config\\Model\\Config\\Backend\\Encrypted"`.',
  example: 'Model/Credentials.php',

  *process(files, { model }) {
    for (const file of files) {
      const module = model.moduleOf(file);
      const paths = new Set(module && undecryptedIn(model)(module));
      for (const call of paths.size > 0 ? model.code(file).nodes('methodCall') : []) {
        const path = call.parent?.kind === 'return' && call.args.length > 0 ? settingBehind(call, model) : undefined;
        if (!path || !paths.delete(path)) continue;
        yield {
          file,
          at: call,
          message: `\`${path}\` is saved encrypted, and nothing decrypts it, so this gives the cipher text. Give it the \`Encrypted\` backend model in config.xml too.`,
          metadata: { path },
        };
      }
    }
  },
};

export default processor;

const undecryptedIn = perModel((model) =>
  memoize((module: Component): string[] => {
    const paths = [...settingPathsOf(model).fields]
      .filter(([, { element }]) => ENCRYPTED.test(child(element, 'backend_model')?.text ?? ''))
      .flatMap(([path, { file }]) => (model.moduleOf(file) === module && !hasBackendModel(path, model) ? path : []));
    // A vendor's modules share helpers.
    const vendorOf = (each: Component | undefined): string | undefined => each?.name.replace(/_.*/, '');
    const decrypts = (): boolean =>
      ['decrypt', 'processValue']
        .flatMap((word) => model.words.filesWith(word))
        .some((file) => !/(^|\/)Setup\//.test(file.path) && vendorOf(model.moduleOf(file)) === vendorOf(module));
    return paths.length > 0 && !decrypts() ? paths : [];
  }),
);

function hasBackendModel(path: string, { modules }: Model): boolean {
  return modules.components.some((module) => {
    const root = child(rootElement(module, 'etc/config.xml'), 'default');
    const element = path.split('/').reduce<XmlElement | undefined>((outer, name) => child(outer, name), root);
    return attribute(element, 'backend_model') !== undefined;
  });
}
