import { memoize } from '../core/collections';
import { Probes } from '../core/probes';
import { type Input, noteRead } from '../core/reads';
import type { MagentoVersion, Notice } from '../core/report';
import { countLeading } from '../core/sorted';
import type { ProjectFile } from '../facts/project-file';
import { ClassSources } from './classes/class-sources';
import { Classes } from './classes/classes';
import { CallGraph } from './code/call-graph';
import { MagentoConventions } from './code/call-types';
import { Flow } from './code/flow/flow';
import { Settings } from './code/flow/settings';
import { Sources } from './code/flow/sources';
import { codeOf, type FileCode } from './code/routine';
import { Types } from './code/types';
import type { Component } from './packages/component';
import { Config } from './config/config';
import { Di } from './di/di';
import { type ChainLink, pluginChain } from './plugins/interception';
import type { IndexView } from './index/view';
import { Kinds } from './classes/kinds';
import { Members } from './classes/members';
import { Modules } from './packages/modules';
import type { LockedRelease } from './packages/locked-release';
import { type Values, valuesOf } from './values/values';
import { type Queries, queriesOf } from './queries';
import { Layout } from './view/layout';
import { Templates } from './view/templates';
import { type FileType, isResource } from '../facts/file-facts';
import { listingInput } from '../facts/listing';
import type { WordIndex } from './search/word-index';

/** Any path may be that of the other types. */
const PATHS_OF_TYPE: Partial<Record<FileType, RegExp>> = {
  php: /\.php$/,
  phtml: /\.phtml$/,
  xml: /\.xml$/,
  di: /di\.xml$/,
  js: /\.js$/,
  html: /\.html$/,
  csv: /\.csv$/,
  json: /\.(json|lock)$/,
  xsd: /\.xsd$/,
  graphql: /\.graphqls$/,
};

export interface ModelParts {
  files: readonly ProjectFile[];
  components: readonly Component[];
  /** The user's indexes, which win over that of core. */
  indexes: readonly IndexView[];
  core: IndexView;
  words: WordIndex;
  magento: MagentoVersion;
  release: LockedRelease | undefined;
  notices: readonly Notice[];
  /** Only these files are reported on, and every module counts as enabled. */
  asEnabled?: ReadonlySet<ProjectFile>;
}

/** The project, its installed packages and Magento core, linked. Everything is worked out when first asked for. */
export class Model {
  readonly magento: MagentoVersion;
  /** What composer.lock pins, if the checkout has one that names Magento. */
  readonly release: LockedRelease | undefined;
  readonly notices: readonly Notice[];
  /** @internal Tells it from the other models of a scan. */
  readonly id: string;
  /** @internal What `perModel` keeps, by slot. */
  readonly shared: unknown[] = [];
  /** @internal */
  readonly probes: Probes;
  /** @internal Core as the index has it, also where it is installed. */
  readonly coreIndex: IndexView;
  /** @internal Finds the user's files that have a word. */
  readonly words: WordIndex;
  readonly modules: Modules;
  readonly classes: Classes;
  readonly members: Members;
  readonly kinds: Kinds;
  readonly di: Di;
  readonly config: Config;
  readonly templates: Templates;
  readonly layout: Layout;
  /** Types from declarations, docblocks and Magento's conventions. */
  readonly types: Types;
  /** The same without docblocks, for findings that must be certain. */
  readonly nativeTypes: Types;
  readonly calls: CallGraph;
  readonly flow: Flow;
  readonly plugins: Queries['plugins'];
  readonly injections: Queries['injections'];
  readonly wiring: Queries['wiring'];
  readonly database: Queries['database'];
  readonly html: Queries['html'];
  readonly availability: Queries['availability'];
  private readonly reported: readonly ProjectFile[];
  private readonly listed: Record<'files' | 'resources', readonly ProjectFile[]>;
  /** Absent where reads are not recorded. */
  private readonly allPaths: Input | undefined;

  constructor(private readonly parts: ModelParts) {
    const { files: allFiles, components, indexes, core, magento, release, notices, asEnabled } = parts;
    const files = allFiles.filter((file) => !isResource(file));
    this.listed = { files, resources: allFiles.filter(isResource) };
    this.allPaths = allFiles.some(({ inputs }) => inputs) ? listingInput('') : undefined;
    this.id = `${magento.version} ${asEnabled ? 'idle' : 'enabled'}`;
    this.probes = new Probes(this.id);
    this.reported = allFiles.filter((file) => this.reportsOn(file));
    this.magento = magento;
    this.release = release;
    this.notices = notices;
    this.coreIndex = core;
    this.words = parts.words;
    this.modules = new Modules(components, asEnabled !== undefined);
    this.classes = new Classes(
      new ClassSources(files, this.modules, [...indexes, core], this.allPaths),
      this.modules,
      core,
      files,
      this.words,
      this.probes,
    );
    this.members = new Members(this.classes, this.probes);
    this.kinds = new Kinds(this.classes, this.members);
    this.di = new Di(this.modules, this.classes, this.members);
    this.config = new Config(this.modules, core);
    this.templates = new Templates(this.modules);
    this.layout = new Layout(this.modules, this.classes, this.templates, this.words);
    const conventions = new MagentoConventions(this.classes, this.kinds, this.layout);
    this.types = new Types(this.classes, this.members, this.layout, conventions, true);
    this.nativeTypes = new Types(this.classes, this.members, this.layout, conventions, false);
    this.calls = new CallGraph(this.classes, this.members, this.types, this.words);
    const sources = new Sources(
      this.classes,
      this.members,
      this.types,
      new Settings(() => this.filesLike(/(^|\/)etc\/adminhtml\/.+\.xml$/)),
    );
    this.flow = new Flow(this.classes, this.types, this.calls, sources);
    const queries = queriesOf(this);
    this.plugins = queries.plugins;
    this.injections = queries.injections;
    this.wiring = queries.wiring;
    this.database = queries.database;
    this.html = queries.html;
    this.availability = queries.availability;
  }

  get files(): readonly ProjectFile[] {
    noteRead(this.allPaths);
    return this.listed.files;
  }

  /** Schemas, scripts, translations and web assets, which `files` leaves out. */
  get resources(): readonly ProjectFile[] {
    noteRead(this.allPaths);
    return this.listed.resources;
  }

  /** @internal Those of `files` whose path matches. The answer outlasts the coming and going of the others. */
  readonly filesLike = (pattern: RegExp): readonly ProjectFile[] => this.filesMatching(pattern.flags)(pattern.source);

  private readonly filesMatching = memoize((flags: string) =>
    memoize((source: string) => {
      const pattern = new RegExp(source, flags);
      if (this.allPaths) noteRead(listingInput('', pattern));
      return this.listed.files.filter(({ path }) => pattern.test(path));
    }),
  );

  /** @internal The same checkout with every module enabled, reporting on these files alone. */
  withAllEnabled(files: ReadonlySet<ProjectFile>): Model {
    return new Model({ ...this.parts, asEnabled: files });
  }

  /** Whether a value can be null or unset, and why. */
  get values(): Values {
    return valuesOf(this);
  }

  /** @internal */
  reportsOn(file: ProjectFile): boolean {
    return this.parts.asEnabled?.has(file) ?? file.role === 'project';
  }

  /** The files that are reported on, by path. */
  readonly filesOfType = memoize((type: FileType): readonly ProjectFile[] => {
    if (this.allPaths) noteRead(listingInput('', PATHS_OF_TYPE[type]));
    return this.reported.filter((file) =>
      type === 'di' ? file.kind === 'xml' && this.di.areaOf(file) : file.kind === type,
    );
  });

  filesOfTypes(types: readonly FileType[]): readonly ProjectFile[] {
    return this.filesOfAny(types.join());
  }

  private readonly filesOfAny = memoize((types: string): readonly ProjectFile[] => {
    const wanted = new Set(types.split(',').flatMap((type) => this.filesOfType(type as FileType)));
    return this.reported.filter((file) => wanted.has(file));
  });

  /** The module or theme that holds a file. */
  moduleOf(file: ProjectFile): Component | undefined {
    const component = this.modules.componentOf(file);
    return component?.kind === 'module' || component?.kind === 'theme' ? component : undefined;
  }

  /** The methods, calls and other code of a PHP file or template. */
  code(file: ProjectFile): FileCode {
    return codeOf(file);
  }

  /** The plugins that hook one method of a class in an area, in running order. */
  pluginChain(className: string, method: string, area: string): ChainLink[] {
    return pluginChain(this.di.area(area), this.members, className, method);
  }

  /** The name of the method or function at an offset. Empty outside one. */
  symbolAt(file: ProjectFile, offset: number): string {
    const { classes = [], functions = [] } = file.facts.php ?? {};
    const nearest = classes.flatMap(
      ({ methods }) => methods[countLeading(methods, ({ start }) => start <= offset) - 1] ?? [],
    );
    return [...functions, ...nearest].findLast(({ start, end }) => start <= offset && offset < end)?.name ?? '';
  }
}
