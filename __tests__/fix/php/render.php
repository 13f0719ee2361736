<?php
// Renders one template.

require __DIR__ . '/engine.php';
set_error_handler(fn ($level, $message) => throw new ErrorException($message));
$escaper = new Escaper();
(new Engine())->render(new Block($escaper), $escaper, $argv[1]);
