<?php
// Builds each class of a module as Magento would, calls it, renders each template, and prints the outcomes as JSON.
// Usage: run-module.php ROOT EXCUSED. Only the files in the comma-separated EXCUSED may raise a deprecation.

namespace Magento\Framework {
    interface ObjectManagerInterface {}
}

namespace Magento\Framework\Event {
    interface ObserverInterface {}
}

namespace Magento\Customer\Model {
    class Session
    {
        public function getId() { return 7; }
    }
}

namespace Magento\Framework\App {
    class ObjectManager implements \Magento\Framework\ObjectManagerInterface
    {
        public $configuration;
        private $shared = [];

        public static function getInstance()
        {
            static $instance;
            return $instance ??= new self();
        }

        public function get($type)
        {
            return $type === \Magento\Framework\ObjectManagerInterface::class ? $this : $this->shared[$type] ??= $this->create($type);
        }

        public function create($type, array $data = [])
        {
            $arguments = [];
            foreach ((new \ReflectionClass($type))->getConstructor()?->getParameters() ?? [] as $parameter) {
                $name = $parameter->getName();
                $configured = (string) current($this->configuration->xpath("type[@name='$type']/*/argument[@name='$name']"));
                if ($parameter->isVariadic()) break;
                $arguments[] = match (true) {
                    array_key_exists($name, $data) => $data[$name],
                    $parameter->getType() == 'string' && $configured => $configured,
                    $parameter->isOptional() && !$configured => $parameter->getDefaultValue(),
                    default => $this->get($configured ?: $parameter->getType()->getName()),
                };
            }
            return new $type(...$arguments);
        }
    }
}

namespace {
    use Magento\Framework\App\ObjectManager;

    require __DIR__ . '/engine.php';
    [, $root, $excused] = $argv;

    function generate(string $name): void
    {
        $at = strrpos($name, '\\');
        $head = 'namespace ' . substr($name, 0, $at) . '; class ' . substr($name, $at + 1);
        $manager = '\\' . ObjectManager::class . '::getInstance()';
        $source = preg_replace('/Factory$|\\\\Proxy$/', '', $name);
        if (str_ends_with($name, '\Proxy')) {
            eval("$head extends \\$source { function getId() { return {$manager}->get('$source')->getId(); } }");
        } elseif ($source !== $name) {
            eval("$head { function __construct(private string \$instanceName = '$source') {}
                function create(array \$data = []) { return {$manager}->create(\$this->instanceName, \$data); } }");
        }
    }

    function intercept(object $plugin, string $value)
    {
        $proceed = fn (...$arguments) => 'ran(' . implode(',', $arguments) . ')';
        if (method_exists($plugin, 'aroundRun')) return $plugin->aroundRun($plugin, $proceed, $value);
        if (method_exists($plugin, 'afterRun')) return $plugin->afterRun($plugin, $proceed($value), $value);
        return $proceed(...$plugin->beforeRun($plugin, $value) ?? [$value]);
    }

    function outcomeOf(string $root, string $path)
    {
        if (str_ends_with($path, '.phtml')) {
            ob_start();
            (new Engine())->render(new Block($escaper = new Escaper()), $escaper, "$root/$path");
            return ob_get_clean();
        }
        $object = ObjectManager::getInstance()->get('Acme\Shop\\' . strtr(substr($path, 0, -4), '/', '\\'));
        return str_starts_with($path, 'Plugin/') ? intercept($object, ' a ') : [$object->execute(null), $object->execute(null)];
    }

    set_error_handler(function ($level, $message, $file) use ($root, $excused) {
        if ($level !== E_DEPRECATED || !in_array(substr($file, strlen($root) + 1), explode(',', $excused))) {
            throw new ErrorException("$message in $file");
        }
    });
    spl_autoload_register(function ($name) use ($root) {
        $file = $root . strtr(substr($name, strlen('Acme\Shop')), '\\', '/') . '.php';
        is_file($file) ? require $file : generate($name);
    });
    ObjectManager::getInstance()->configuration = simplexml_load_file("$root/etc/di.xml");
    $outcomes = [];
    foreach ([...glob("$root/Observer/*"), ...glob("$root/Plugin/*"), ...glob("$root/view/*/templates/*")] as $file) {
        $path = substr($file, strlen($root) + 1);
        $outcomes[$path] = outcomeOf($root, $path);
    }
    echo json_encode($outcomes);
}
