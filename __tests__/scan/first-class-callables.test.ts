import { scan } from '../../src/scan/scan';
import { MODULE } from '../support/probes';
import { tempFolder } from '../support/run-cli';

const CODE = `<?php
declare(strict_types=1);
namespace Acme\\Shop\\Model;
class Names {
  private function isFilled(string $name): bool { return $name !== ''; }
  private static function lengthOf(string $name): int { return strlen($name); }
  private function aliasOf(string $name): ?string { return null; }
  public function test(): \\Closure { return $this->isFilled(...); }
  public function all(array $names): array {
    usort($names, strcmp(...));
    $alias = $this->aliasOf(...);
    $alias->call($this, 'a');
    return array_map(self::lengthOf(...), array_filter($names, $this->isFilled(...)));
  }
  public function misspelt(array $names): array { return array_filter($names, $this->isFiled(...)); }
}`;

test('a first-class callable is no result of its function, but must name one that exists', async () => {
  const root = tempFolder({ ...MODULE, 'Model/Names.php': CODE });
  const { findings } = await scan({ path: root, root, threads: 0 });
  const faults = findings.filter(({ level }) => level !== 'note');
  expect(faults.map(({ ruleId, startLine }) => [ruleId, startLine])).toEqual([['magento.code.undefined-member', 15]]);
});
