// The program is compiled and never run, so these two need no bodies.

/** Any value that a user could have of this type: passing it checks that all of them are accepted. */
export declare function given<T>(): T;

/** Checks that a user can keep each of these values in a variable of this type. */
export declare function is<T>(...values: T[]): void;

export type Maybe<T> = T | null | undefined;
