<?php
// Gives a template the variables, and the forwarding `$this`, that Magento's engine does.

class Escaper
{
    public function escapeHtml($text) { return htmlspecialchars($text, ENT_NOQUOTES); }
    public function escapeHtmlAttr($text) { return htmlspecialchars($text, ENT_QUOTES); }
}

class Block
{
    public $title = '"Menu"';
    public function __construct(private Escaper $escaper) {}
    public function getName() { return 'Fish & chips'; }
    public function getTags() { return ['<a>', '<b>']; }
    public function escapeHtml($text) { return $this->escaper->escapeHtml($text); }
    public function escapeHtmlAttr($text) { return $this->escaper->escapeHtmlAttr($text); }
}

class Engine
{
    private Block $current;
    public function render(Block $block, Escaper $escaper, string $file) { $this->current = $block; include $file; }
    public function helper($name) { return new class { public function format($price) { return "$price.00"; } }; }
    public function __call($name, $arguments) { return $this->current->$name(...$arguments); }
    public function __get($name) { return $this->current->$name; }
    public function __isset($name) { return isset($this->current->$name); }
}
