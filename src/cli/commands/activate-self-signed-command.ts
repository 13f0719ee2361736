import { trustCertificate } from '../../fix/remote/user-files';
import { ConsoleWriter } from '../console-writer';
import { defineCommand } from '../define-command';

export default defineCommand<{ host?: string }>({
  description: "Trust a remote fixer's self-signed certificate, for its host alone",
  configure: (parser) =>
    parser
      .argument('<certificate>', 'a PEM or DER file')
      .option('--host <name>', 'default: the one host that the certificate names'),
  run({ args: [file = ''], flags }) {
    const { host, fingerprint } = trustCertificate(file, flags.host);
    new ConsoleWriter().success(`The certificate with the SHA-256 fingerprint ${fingerprint} is trusted for ${host}.`);
  },
});
