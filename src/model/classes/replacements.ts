import type { Model } from '../model';

const FRAMEWORK = 'Magento\\Framework\\';

/** What core itself moved to when it dropped a library's class. `$1` is the rest of the old name. */
const MOVES: readonly [RegExp, string][] = [
  [/^Zend_Json(?:_Encoder|_Decoder)?$/, `${FRAMEWORK}Serialize\\Serializer\\Json`],
  [/^Zend_Json_Exception$/, 'InvalidArgumentException'],
  [/^Zend_Validate$/, `${FRAMEWORK}Validator\\ValidatorChain`],
  [/^Zend_Validate_Exception$/, `${FRAMEWORK}Validator\\ValidateException`],
  [/^Zend_Validate_Interface$/, 'Laminas\\Validator\\ValidatorInterface'],
  [/^Zend_Validate_Abstract$/, 'Laminas\\Validator\\AbstractValidator'],
  [
    /^Zend_Validate_(EmailAddress|NotEmpty|Regex|StringLength|Hostname|Ip|Date|Digits|InArray|Between)$/,
    'Laminas\\Validator\\$1',
  ],
  [/^Zend_Filter_Input$/, `${FRAMEWORK}Filter\\FilterInput`],
  [/^Zend_Filter_LocalizedToNormalized$/, `${FRAMEWORK}Filter\\LocalizedToNormalized`],
  [/^Zend_Filter_Interface$/, 'Laminas\\Filter\\FilterInterface'],
  [/^Zend_Http_Client$/, `${FRAMEWORK}HTTP\\LaminasClient`],
  [/^Zend_Http_Client_Exception$/, 'Laminas\\Http\\Exception\\RuntimeException'],
  [/^Zend_Http_Response$/, 'Laminas\\Http\\Response'],
  [/^Zend_Uri(?:_Http)?$/, 'Laminas\\Uri\\Uri'],
  [/^Zend_Currency$/, `${FRAMEWORK}Currency\\Data\\Currency`],
  [/^Zend_Acl$/, 'Laminas\\Permissions\\Acl\\Acl'],
  [/^Zend_Date$/, 'DateTime'],
  [/^(?:Zend_Mime|Laminas\\Mime\\Mime)$/, `${FRAMEWORK}Mail\\MimeInterface`],
  [/^(?:Zend_Mime_|Laminas\\Mime\\)Part$/, 'Symfony\\Component\\Mime\\Part\\DataPart'],
  [/^(?:Zend_Mail|Laminas\\(?:Mail|Mime)\\Message)$/, 'Symfony\\Component\\Mime\\Message'],
  [/^Laminas\\Mail\\Transport\\Smtp$/, 'Symfony\\Component\\Mailer\\Transport\\Smtp\\EsmtpTransport'],
];

/** What takes the place of a class that the checked Magento release no longer has. */
export function replacementOf(name: string, { classes }: Model): string | undefined {
  const [pattern, moved] = MOVES.find(([old]) => old.test(name)) ?? [];
  if (pattern && moved) return name.replace(pattern, moved);
  return classes.get(classes.inOtherVersion(name)?.declaration.successor)?.name;
}
