#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/cli/start.ts
var import_node_module = __toESM(require("node:module"));
var import_node_path3 = require("node:path");

// src/cli/compile-cache.ts
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");

// src/cli/user-cache.ts
var import_node_os = require("node:os");
var import_node_path = require("node:path");
function userCacheDir(env = process.env, platform = process.platform) {
  if (env.XDG_CACHE_HOME && (0, import_node_path.isAbsolute)(env.XDG_CACHE_HOME)) return (0, import_node_path.join)(env.XDG_CACHE_HOME, "easyaudit");
  if (platform === "win32") return (0, import_node_path.join)(env.LOCALAPPDATA ?? (0, import_node_path.join)((0, import_node_os.homedir)(), "AppData", "Local"), "easyaudit");
  return (0, import_node_path.join)((0, import_node_os.homedir)(), platform === "darwin" ? "Library/Caches" : ".cache", "easyaudit");
}

// src/cli/compile-cache.ts
function compileCacheDir(args) {
  if (args.some((argument) => /^--(no-cache|cache-dir)(=|$)/.test(argument))) return void 0;
  const folder2 = (0, import_node_path2.join)(userCacheDir(), "compiled");
  try {
    if (mayBeInCheckout(folder2)) return void 0;
    (0, import_node_fs.mkdirSync)(folder2, { recursive: true, mode: 448 });
    const { uid, mode } = (0, import_node_fs.lstatSync)(folder2);
    const isPrivate = uid === process.getuid?.() && (mode & 63) === 0;
    return isPrivate && !mayBeInCheckout((0, import_node_fs.realpathSync)(folder2)) ? folder2 : void 0;
  } catch {
    return void 0;
  }
}
function mayBeInCheckout(path) {
  const parent = (0, import_node_path2.dirname)(path);
  return path === process.cwd() || (0, import_node_fs.existsSync)((0, import_node_path2.join)(path, ".git")) || parent !== path && mayBeInCheckout(parent);
}

// src/cli/start.ts
var { enableCompileCache } = import_node_module.default;
var folder = enableCompileCache && compileCacheDir(process.argv.slice(2));
if (folder) enableCompileCache(folder);
import_node_module.default.createRequire(__filename)((0, import_node_path3.join)(__dirname, "program.js"));
