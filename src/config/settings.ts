import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { UserError } from '../core/errors';
import { readJsonObject } from '../core/json-file';
import { BASELINE_FILE } from '../scan/baseline';
import type { ScanOptions } from '../scan/options';
import { findRuleId, unknownRule } from '../scan/rule-ids';
import { nameableRules } from '../scan/rule-policy';
import type { ProjectSettings } from './settings-parse';

export const SETTINGS_FILE = '.easyaudit.json';
