/** UTF-16 offsets into a file's decoded text, which keeps its line ends but not its byte-order mark. */
export interface Span {
    start: number;
    /** Exclusive. */
    end: number;
}
/** Lines and columns count from 1. Columns count UTF-16 units, and `endColumn` is exclusive. */
export interface Region {
    startLine: number;
    startColumn: number;
    endLine: number;
    endColumn: number;
}
export declare class SourceText {
    readonly text: string;
    private starts;
    private edited;
    constructor(text: string);
    get lineCount(): number;
    /** The same offsets with each lone CR as an LF: lines as PHP and an editor see them, though git does not. */
    get asEdited(): SourceText;
    slice(span: Span): string;
    position(offset: number): {
        line: number;
        column: number;
    };
    offset(line: number, column?: number): number;
    region(span: Span): Region;
    span(region: Region): Span;
    /** The text of a line, without its line end. */
    line(line: number): string;
    private lineStarts;
}
