/** What a rule is about, in the order in which lists show them. `other` is for a custom rule that names none. */
export const SUBJECTS = {
  security: 'Security',
  php: 'PHP',
  di: 'Dependency injection',
  plugins: 'Plugins',
  configuration: 'Configuration',
  view: 'View',
  database: 'Database',
  performance: 'Performance',
  changes: 'Changes and upgrades',
  other: 'Other',
} as const;

export type Subject = keyof typeof SUBJECTS;

export interface SubjectGroup<T> {
  subject: Subject;
  title: string;
  items: T[];
}

export function isSubject(value: unknown): value is Subject {
  return typeof value === 'string' && Object.hasOwn(SUBJECTS, value);
}

/** The subjects that have items, each with its items in their given order. */
export function groupBySubject<T>(items: readonly T[], subjectOf: (item: T) => Subject | undefined): SubjectGroup<T>[] {
  return Object.keys(SUBJECTS)
    .filter(isSubject)
    .map((subject) => ({
      subject,
      title: SUBJECTS[subject],
      items: items.filter((item) => (subjectOf(item) ?? 'other') === subject),
    }))
    .filter((group) => group.items.length > 0);
}
