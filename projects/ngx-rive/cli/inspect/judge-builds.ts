import { type Build, BUILDS, type Feature, missingFrom, readNeeds } from 'ngx-rive/format';

/** Whether one build of the runtime can play a file. */
export interface BuildVerdict {
  readonly name: Build;
  /** Null if it lacks nothing that is known, but a part of the file could not be judged. */
  readonly plays: boolean | null;
  readonly lacks: readonly Feature[];
}

/** What `ngx-rive inspect` says of a file besides its contents. */
export interface Verdicts {
  readonly features: readonly Feature[];
  /** The smallest first. */
  readonly builds: readonly BuildVerdict[];
}

/** Says which builds can play all of a file, and what the others lack. */
export function judgeBuilds(bytes: Uint8Array): Verdicts {
  const { features, isComplete } = readNeeds(bytes);
  const builds = BUILDS.map((name) => {
    const lacks = missingFrom(name, features);
    const isUnsure = !isComplete && lacks.length === 0;
    return { name, plays: isUnsure ? null : lacks.length === 0, lacks };
  });
  return { features, builds };
}
