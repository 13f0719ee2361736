/** What a rule is about, in the order in which lists show them. `other` is for a custom rule that names none. */
export declare const SUBJECTS: {
    readonly security: "Security";
    readonly php: "PHP";
    readonly di: "Dependency injection";
    readonly plugins: "Plugins";
    readonly configuration: "Configuration";
    readonly view: "View";
    readonly database: "Database";
    readonly performance: "Performance";
    readonly changes: "Changes and upgrades";
    readonly other: "Other";
};
export type Subject = keyof typeof SUBJECTS;
export interface SubjectGroup<T> {
    subject: Subject;
    title: string;
    items: T[];
}
export declare function isSubject(value: unknown): value is Subject;
/** The subjects that have items, each with its items in their given order. */
export declare function groupBySubject<T>(items: readonly T[], subjectOf: (item: T) => Subject | undefined): SubjectGroup<T>[];
