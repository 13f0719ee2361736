import { spawnSync } from 'node:child_process';
import { compileFaultsOf } from '../../../src/model/compile/compile-faults';
import { linkFaultsOf } from '../../../src/model/inheritance/link-faults';
import { modelOf } from '../../support/model';

/** `thrown` is a warning or a deprecation. The rule on PHP versions has the one for implicit nullables. */
export const JUDGE = `
  $verdict = 'valid';
  error_reporting(E_ALL);
  ini_set('display_errors', '0');
  set_error_handler(function ($level, $message) use (&$verdict) {
    if (strpos($message, 'Implicitly marking') === false) $verdict = "thrown: $message";
  });
  register_shutdown_function(function () use (&$verdict) {
    $error = error_get_last();
    echo $error && $error['type'] !== E_COMPILE_WARNING ? "fatal: $error[message]" : $verdict;
  });
  eval($code);`;

export function verdictOfPhp(code: string) {
  const script = `$code = stream_get_contents(STDIN); ${JUDGE}`;
  return spawnSync('php', ['-n', '-d', 'log_errors=0', '-r', script], { input: code, encoding: 'utf8' }).stdout;
}

export function ourVerdict(code: string, php: string) {
  const model = modelOf({ 'a.php': `<?php ${code}` });
  const [file] = model.files;
  const faults = [
    ...(file.facts.syntaxError ? [{ text: file.facts.syntaxError.message, isThrown: false }] : []),
    ...compileFaultsOf(file)
      .filter(({ since }) => !since || since <= php)
      .map(({ message, tolerated }) => ({ text: message, isThrown: tolerated })),
    ...model.classes
      .in(file)
      .flatMap((info) => linkFaultsOf(info, php, model))
      .map(({ problem, deprecatedIn }) => ({ text: problem, isThrown: deprecatedIn })),
  ];
  const fatal = faults.find(({ isThrown }) => !isThrown);
  return fatal ? `fatal: ${fatal.text}` : faults.length > 0 ? `thrown: ${faults[0].text}` : 'valid';
}

export const kindOf = (verdict: string) => verdict.split(':')[0];
