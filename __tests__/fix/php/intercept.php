<?php
// Calls run() of each type in a module's di.xml through its plugins, and prints all that happens.
// A segment is the plugins up to and including the next around: its befores, that around, then its afters.

function intercept(object $subject, array $plugins, array $arguments)
{
    $segment = [];
    $around = null;
    while ($plugins && !$around) {
        $segment[] = $plugin = array_shift($plugins);
        $around = method_exists($plugin, 'aroundRun') ? $plugin : null;
    }
    foreach ($segment as $plugin) {
        $changed = method_exists($plugin, 'beforeRun') ? $plugin->beforeRun($subject, ...$arguments) : null;
        $arguments = $changed === null ? $arguments : (array) $changed;
    }
    $proceed = fn (...$passed) => intercept($subject, $plugins, $passed);
    $result = $around ? $around->aroundRun($subject, $proceed, ...$arguments) : $subject->run(...$arguments);
    foreach ($segment as $plugin) {
        $result = method_exists($plugin, 'afterRun') ? $plugin->afterRun($subject, $result, ...$arguments) : $result;
    }
    return $result;
}

set_error_handler(fn ($level, $message) => throw new ErrorException($message));
spl_autoload_register(fn ($name) => require $argv[1] . strtr(substr($name, strlen('Acme\Shop')), '\\', '/') . '.php');
foreach (simplexml_load_file("$argv[1]/etc/di.xml")->type as $type) {
    $plugins = array_map(fn ($plugin) => new ((string) $plugin['type'])(), iterator_to_array($type->plugin, false));
    echo json_encode(intercept(new ((string) $type['name'])(), $plugins, ['x', 'y'])), "\n";
}
