<?php
// Prints the functions, classes and constants of the PHP that runs it, in the shape of src/php/declarations.ts.

function typeText($type, $owner = null)
{
    if (!$type) {
        return null;
    }
    $names = [];
    foreach ($type instanceof ReflectionNamedType ? [$type] : $type->getTypes() as $member) {
        $names[] = $member->getName() === 'self' ? $owner : $member->getName();
    }
    if ($type->allowsNull() && !array_intersect($names, ['null', 'mixed'])) {
        $names[] = 'null';
    }
    return implode('|', $names);
}

function present(array $fields)
{
    return array_filter($fields, function ($value) {
        return $value !== null && $value !== false;
    });
}

function visibility($member)
{
    return $member->isPublic() ? null : ($member->isProtected() ? 'protected' : 'private');
}

function signature(ReflectionFunctionAbstract $function, $owner = null)
{
    $tentative = PHP_VERSION_ID >= 80100 ? $function->getTentativeReturnType() : null;
    return present([
        'name' => $function->getName(),
        'deprecated' => $function->isDeprecated(),
        'returns' => typeText($function->getReturnType(), $owner),
        'docReturns' => typeText($tentative, $owner),
        'tentative' => (bool) $tentative,
        'parameters' => array_map(function (ReflectionParameter $parameter) use ($owner) {
            return present([
                'name' => preg_replace('/\W/', '', $parameter->getName()) ?: 'rest',
                'type' => typeText($parameter->getType(), $owner),
                'optional' => $parameter->isOptional(),
                'variadic' => $parameter->isVariadic(),
                'byReference' => $parameter->isPassedByReference(),
            ]);
        }, $function->getParameters()),
    ]);
}

function declaration(ReflectionClass $class)
{
    $name = $class->getName();
    $own = function (array $members) use ($name) {
        return array_values(array_filter($members, function ($member) use ($name) {
            return $member->getDeclaringClass()->getName() === $name;
        }));
    };
    $parent = $class->getParentClass();
    $isEnum = PHP_VERSION_ID >= 80100 && $class->isEnum();
    return present([
        'name' => $name,
        'kind' => $class->isInterface() ? 'interface' : ($isEnum ? 'enum' : 'class'),
        'abstract' => !$class->isInterface() && $class->isAbstract(),
        'final' => $class->isFinal(),
        'readonly' => PHP_VERSION_ID >= 80200 && $class->isReadOnly(),
        'parent' => $parent ? $parent->getName() : null,
        'interfaces' => array_values(array_diff($class->getInterfaceNames(), $parent ? $parent->getInterfaceNames() : [])),
        'traits' => [],
        'attributes' => PHP_VERSION_ID >= 80200 && $class->getAttributes('AllowDynamicProperties')
            ? ['AllowDynamicProperties']
            : null,
        'methods' => array_map(function (ReflectionMethod $method) use ($name) {
            return signature($method, $name) + present([
                'visibility' => visibility($method),
                'static' => $method->isStatic(),
                'final' => $method->isFinal(),
                'abstract' => $method->isAbstract(),
            ]);
        }, $own($class->getMethods())),
        'properties' => array_map(function (ReflectionProperty $property) use ($name) {
            return present([
                'name' => $property->getName(),
                'visibility' => visibility($property),
                'static' => $property->isStatic(),
                'readonly' => PHP_VERSION_ID >= 80100 && $property->isReadOnly(),
                'type' => PHP_VERSION_ID >= 70400 ? typeText($property->getType(), $name) : null,
            ]);
        }, $own($class->getProperties())),
        'constants' => array_map(function (ReflectionClassConstant $constant) use ($name) {
            return present([
                'name' => $constant->getName(),
                'visibility' => visibility($constant),
                'final' => PHP_VERSION_ID >= 80100 && $constant->isFinal(),
                'type' => PHP_VERSION_ID >= 80300 ? typeText($constant->getType(), $name) : null,
            ]);
        }, $own($class->getReflectionConstants())),
    ]);
}

// Reflection tells of a deprecated constant only since PHP 8.4, but reading one always did.
function isDeprecatedConstant($name)
{
    $deprecated = false;
    set_error_handler(function () use (&$deprecated) {
        $deprecated = true;
    }, E_DEPRECATED);
    constant($name);
    restore_error_handler();
    return $deprecated;
}

error_reporting(E_ALL);
$extensions = [];
foreach (get_loaded_extensions() as $name) {
    $extension = new ReflectionExtension($name);
    $constants = [];
    foreach ($extension->getConstants() as $constant => $value) {
        $constants[] = present(['name' => $constant, 'deprecated' => isDeprecatedConstant($constant)]);
    }
    $extensions[strtolower($name)] = [
        'functions' => array_map('signature', array_values($extension->getFunctions())),
        'classes' => array_map('declaration', array_values($extension->getClasses())),
        'constants' => $constants,
    ];
}
echo json_encode(['version' => PHP_MAJOR_VERSION . '.' . PHP_MINOR_VERSION, 'extensions' => $extensions]);
