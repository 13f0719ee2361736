import type { Model } from '../../model/model';
import type { Processor } from '../../model/processor';
import { attribute, attributeSpan, child, children, descendants, type XmlElement } from '../../xml/document';
import { isGivenToScripts, isPrintedByTemplate } from '../../model/config/browser-settings';
import { configFiles, SYSTEM_XML } from '../../model/config/config-files';

const ENCRYPTED = 'Magento\\Config\\Model\\Config\\Backend\\Encrypted';
const ENCRYPTOR = 'Magento\\Framework\\Encryption\\EncryptorInterface';

/** The id ends in a word for a secret, apart from a word for the environment that it belongs to. */
const SECRET =
  /(password|passwd|pwd|passphrase|(^|_)pass|secret|token|(api|secret|private|licen[cs]e|access|auth|encryption|signing|signature|hmac|transaction|shared)_?key)(_?(test|live|sandbox|prod|production|dev|development|staging|text|\d+))*$/;
/** Keys that are sent to browsers anyway. */
const PUBLIC =
  /public|publishable|site_?key|client_?(key|token)|consumer[_ ]?(api[_ ])?key|search_only|maps?(_|\b)|places|youtube|google[_ ]?api[_ ]?key|recaptcha_(?!.*(secret|private))|browser|frontend|(^|_)js(_|$)/;
/** Such a key or token may be made for browsers, which a secret or a password never is. */
const WIDGET_KEY = /^(?!.*(secret|private)).*((api|licen[cs]e)_?key|token)$/i;
const BROWSER_SERVICE = /google\.com\/maps|maps-?platform|Google (Maps?|Places)/i;
/** A comment that asks for the place of a file, not for its content. */
const FILE_PATH =
  /^((enter|specify|the|an?|full|absolute|relative|server|file)\s+)*(path (to|of)|file ?(path|name))\b/i;

const processor: Processor = {
  identifier: 'magento.security.plaintext-secret',
  subject: 'security',
  perFile: true,
  fileType: 'xml',
  name: 'Secret stored in plain text',
  level: 'warning',
  securitySeverity: 5.5,
  message: 'A configuration field for a password, token or secret key is not encrypted.',
  longDescription:
    'Without an encrypting backend model, the value is stored as it is in `core_config_data`. It then travels with every database dump and is open to anyone who can read that table. The field type `obscure` only masks the input.',
  howToFix:
    'Give the field `type="obscure"` and the backend model `Magento\\Config\\Model\\Config\\Backend\\Encrypted`. Name the same `backend_model` on the value in `config.xml`, so that reads are decrypted, and encrypt stored values in a data patch.',
  concepts: ['encrypted_config'],
  example: 'etc/adminhtml/system.xml',

  *process(files, { model }) {
    for (const { file, root } of configFiles(files, SYSTEM_XML)) {
      for (const field of [root, ...descendants(root, 'group')].flatMap(privateFieldsOf)) {
        if (!holdsSecret(field) || mayBeEncrypted(model, field)) continue;
        const id = attribute(field, 'id');
        if (id && WIDGET_KEY.test(id) && (isGivenToScripts(id, file, model) || isPrintedByTemplate(id, file, model)))
          continue;
        const secret = secretNamedBy(field, root);
        const fault = secret
          ? `is stored in plain text. It may only say whose \`${secret}\` that is. If it is a secret too, make`
          : 'stores a secret in plain text. Make';
        // An `obscure` input has one line.
        const remedy = attribute(field, 'type') === 'textarea' ? 'encrypted' : '`obscure`';
        yield {
          file,
          at: attributeSpan(field, 'id'),
          message: `The field \`${id}\` ${fault} it ${remedy}, with the backend model \`${ENCRYPTED}\`.`,
          level: secret ? 'note' : undefined,
          metadata: { field: id },
        };
      }
    }
  },
};

export default processor;

/** The API key of a map or a video player is sent to browsers. */
function privateFieldsOf(group: XmlElement): XmlElement[] {
  const isForBrowsers = /(^|_)(maps?|youtube)(_|$)/i.test(attribute(group, 'id') ?? '');
  return children(group, 'field').filter((field) => !isForBrowsers || !/api_?key/i.test(attribute(field, 'id') ?? ''));
}

/** The id of the secret half of a pair, such as `api_secret` or `secret_key`, if this field is the other half. */
function secretNamedBy(field: XmlElement, root: XmlElement): string | undefined {
  const plain = (id: string): string => id.replaceAll('_', '').toLowerCase();
  const [, start, kind] = /^(.*?)(api|access|auth)key(?:id)?$/.exec(plain(attribute(field, 'id') ?? '')) ?? [];
  if (start === undefined || /secret|private/.test(start)) return undefined;
  const halves = [`${kind}secret`, `${kind}secretkey`, `${kind}keysecret`, `secret${kind}key`, 'secretkey', 'secret'];
  const group = [root, ...descendants(root, 'group')].find((each) => each.children.includes(field));
  return children(group, 'field')
    .map((other) => attribute(other, 'id') ?? '')
    .find((id) => halves.some((half) => plain(id) === start + half));
}

function holdsSecret(field: XmlElement): boolean {
  const id = (attribute(field, 'id') ?? '').replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();
  const label = child(field, 'label')?.text.toLowerCase();
  const type = attribute(field, 'type');
  // A field without a label only changes one that is declared elsewhere.
  if (
    label === undefined ||
    attribute(field, 'extends') ||
    child(field, 'source_model') ||
    PUBLIC.test(`${id} ${label}`) ||
    (/api_?key/.test(id) && BROWSER_SERVICE.test(child(field, 'comment')?.text ?? ''))
  )
    return false;
  if (type === 'obscure' || type === 'password')
    return SECRET.test(id) || /(?<!(account|site|store|tracking) )key|secret|password|token/.test(label);
  const isTextInput =
    /^(text|textarea)?$/.test(type ?? '') && !/digits|number|url|email/.test(child(field, 'validate')?.text ?? '');
  const showsSomethingElse = child(field, 'frontend_model') !== undefined && !child(field, 'backend_model');
  return (
    isTextInput &&
    !showsSomethingElse &&
    !FILE_PATH.test(child(field, 'comment')?.text.trim() ?? '') &&
    (SECRET.test(id) || SECRET.test(label.replace(/\W+/g, '_'))) &&
    !/\b(url|template|length|lifetime|name|path|message|text|label|title|forgot|reset|identifier)\b/.test(label)
  );
}

function mayBeEncrypted(model: Model, field: XmlElement): boolean {
  const written = child(field, 'backend_model')?.text;
  if (!written) return false;
  const backend = model.di.realClass(written);
  const { lineage, lineageKnown } = model.classes.ancestry(backend);
  const encrypts = lineage.some((info) =>
    model.members.constructorOf(info)?.declaration.parameters.some(({ type }) => model.classes.is(type, ENCRYPTOR)),
  );
  const callsEncrypt = lineage.some(
    ({ file }) =>
      file &&
      file.role !== 'vendor' &&
      model
        .code(file)
        .nodes('methodCall')
        .some(({ name }) => /encrypt/i.test(name)),
  );
  return !lineageKnown || encrypts || callsEncrypt;
}
