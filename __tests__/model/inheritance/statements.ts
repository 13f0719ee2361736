/** Code for one file. The tests ask PHP whether it agrees with each list. */
export const SAMPLES = {
  fatal: String.raw`
class Int {}
class object {}
use Foo\String;
class A {} class A {}
function f() {} function F() {}
class A extends self {}
interface I {} class A implements I, I {}
interface I { protected function f(); }
interface I { final function f(); }
interface I { protected const A = 1; }
interface I { public int $a; }
abstract class A { abstract private function f(); }
class A { abstract function f(); }
class A { readonly function f() {} }
class A { const class = 1; }
class A { final private const B = 1; }
class A { const B = strlen('a'); }
class A { const B = [1, $c]; }
class A { const B = new stdClass; }
class A { const B = static::C; }
class A { public $a = __('a'); }
class A { public $a = "a$b"; }
class A { public $a = new stdClass; }
class A { public int $a = 'a'; }
class A { public string $a = null; }
class A { public array $a = false; }
class A { public int $a = -1.5; }
class A { public callable $a; }
class A { public void $a; }
class A { public readonly $a; }
class A { public readonly int $a = 1; }
class A { public static readonly int $a; }
readonly class A { public $a; }
#[AllowDynamicProperties] readonly class A {}
class A { public $a; function __construct(public $a) {} }
class A { function f(public $a) {} }
abstract class A { abstract function __construct(public $a); }
class A { function __construct(public ...$a) {} }
class A { function __construct(public callable $a) {} }
class A { function __construct(private int $a = null) {} }
class A { function __construct(): void {} }
class A { static function __construct() {} }
class A { function __get() {} }
class A { function __get(int $a) {} }
class A { function __set($a, &$b) {} }
class A { function __callStatic($a, $b) {} }
class A { function __toString(): int {} }
class A { function __isset($a): string {} }
class A { function __destruct($a) {} }
class A { function f() { parent::f(); } }
class A { function f(): parent {} }
function f() { return self::A; }
enum E: float {}
enum E { case A = 1; }
enum E: int { case A; }
enum E { function __get($a) {} }
enum E { static function cases(): array {} }
enum E { abstract function f(); }
trait T { public $a; } enum E { use T; }
class A implements UnitEnum { static function cases(): array {} }
class A implements DateTimeInterface {}
abstract class A implements Iterator, IteratorAggregate {}
class A extends Closure {}
function f($this) {}
function f($_GET) {}
function f(...$a = []) {}
function f(int $a = 'a') {}
function f(bool $a = 0) {}
function f(string $a = []) {}
function f($a = time()) {}
function f(void $a) {}
function f(static $a) {}
function f(\int $a) {}
function f(?mixed $a) {}
function f(?int|string $a) {}
function f(int|INT $a) {}
function f(bool|false $a) {}
function f(true|false $a) {}
function f(iterable|array $a) {}
function f(object|A $a) {}
function f(A&int $a) {}
function f((A&B)|A $a) {}
function f(): ?void {}
function f(): never { return; }
function f(): void { return null; }
function f(): int { return; }
function f(): array { yield 1; }
yield 1;
function f() { while (1) { break 2; } }
function f() { while (1) { continue 0; } }
function f() { break; }
function f() { switch (1) { default: default: } }
function f() { match (1) { default => 1, default => 2 }; }
function f() { goto a; }
function f() { $b = $a[]; }
function f() { echo $a[][1]; }
function f() { isset(1 + 1); }
function f() { isset(A); }
function f() { unset($this); }
function f() { global $this; }
function f() { foreach ($a as $this) {} }
function f() { try {} catch (A $this) {} }
function f() { [$a, $this] = $b; }
function f() { [] = $b; }
function f() { ['a' => $a, $b] = $c; }
function f() { $a?->b->c = 1; }
function f() { $a->b()++; }
function f() { g(a: 1, 2); }
function f() { g(...$a, 2); }
function f() { return function () use ($this) {}; }
function f() { return function ($a) use ($a) {}; }
function f() { return 089; }
declare(strict_types=2);`,
  thrown: String.raw`
function f($a = 1, $b) {}
function f($a = null, $b) {}
function f(?int $a = null, $b) {}
$f = function (array $a = [], $b) {};
function &f(): void {}
class A { private function __get($a) {} }
class A { protected function __wakeup() {} }
use Exception;
class A implements Serializable { function serialize() {} function unserialize($a) {} }
class A extends DateTime { function format($format) {} }
class A extends ArrayObject { function count(): ?int {} }`,
  valid: String.raw`
class Resource {} class Enum {} class Numeric {}
use Exception as Failure;
namespace A; use Exception;
if (1) { class A {} } else { class A {} }
if (1) { function f() {} } else { function f() {} }
trait T { abstract private function f(); function g(): parent { return parent::g(); } }
class A { const B = self::C . 'a', C = PHP_EOL; public float $a = 1; public ?int $b = null; public iterable $c = []; }
class A { public int $a = 0x1F, $b = 1_000, $c = -1; public float $d = 1e3; public int|false $e = false; public mixed $f = 'a'; }
class A { function __construct(private ?int $a = null, private object $b = new stdClass) {} }
class A { private function __construct() {} private function __clone() {} function __get(mixed $a): int {} }
class A { static function __set_state($a): self {} function __debugInfo(): array {} function __invoke(&$a) {} }
class A { function f() { return function (): parent { parent::f(); }; } }
enum E: string implements JsonSerializable { case A = 'a'; const B = self::A; function jsonSerialize(): string {} }
interface I extends UnitEnum {} enum E implements I {}
abstract class A implements Traversable {}
trait T { final const K = 1; } class A { use T; } class B extends A { use T; }
interface I extends Throwable {} class A extends Exception implements I {}
class A extends DateTime { #[ReturnTypeWillChange] function format($format) {} }
function f(int $a = null, $b) {}
function f($a = 1, ...$b) {}
function f(A|B|null $a, (A&B)|(A&C) $b, iterable|Iterator $c, ?false $d) {}
function f(): iterable { yield 1; return; }
function f(): array { $g = function () { yield 1; }; return []; }
function f() { while (1) { switch (1) { case 1: continue 2; } } }
function f() { a: goto a; }
function f() { $a[][] = 1; $a[]->b = 1; $a[] .= 'a'; $c = &$a[]; g($a[]); [$a[], [, $b]] = $c; foreach ($c as $a[]) {} }
function f() { isset($$a, A::$b, $a->b()['c'], A::B['c'], $a?->b); }
function f() { g(1, ...$a, ...$b, c: 1); $a->b()->c = 1; $a->b()['c']++; }
function f() { return "$a[08]" . 0.89 . 0 . 0e9; }
$f = fn(): never => throw new Error;`,
};
