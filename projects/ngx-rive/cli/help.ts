import { LIMITS } from './render/options';
import { DEFAULT_TIMEOUT } from './shared-arguments';
import { DEFAULT_QUALITY } from './slim/images';
import { DEFAULT_GLYPHS } from './slim/letters';

/** What `--help` prints. */
export const HELP = `Usage:
  ngx-rive sync [--config <file>] [--check | --watch [-- <command>]]
  ngx-rive types <files or folders> [--root <folder>] [--out <file.ts>] [--check]
  ngx-rive inspect <file> [--json]
  ngx-rive posters <files or folders> [--check] [what plays]
  ngx-rive render <file> --out <file.svg, .png or .webp, or -> [options] [what plays]
  ngx-rive loop <file> --out <file.svg> [--duration <s>] [--check] [what plays]
  ngx-rive slim <file> --out <file.riv> [--glyphs <list>] [--image-quality <q>]

sync             Brings an app's slimmed files, types, posters and manifest up to date.
  --config <file>
                 Default: ngx-rive.json, if there is one.
  --check        Writes nothing, and fails if anything is stale.
  --watch        Follows changes. A command after --, such as ng serve, runs beside it,
                 and the two end together.

types            Writes a TypeScript type for each view model, and the artboard and
                 state machine names. Folders are searched for .riv files.
  --root <folder>
                 The folder that is served as the site's root. With it, a template's
                 src picks the file's types by itself.
  --out <file>   Writes to this file. Default: standard output.
  --check        Writes nothing, and fails if the --out file is stale.

inspect          Prints what a .riv file contains and weighs, which builds of the runtime
                 (canvas-lite, canvas, webgl2) can play it, and what the others lack.
  --json         Prints JSON in place of a tree.

posters          Writes the smaller of name.poster.svg and name.poster.webp beside
                 each file, at the artboard's size. A tiny artboard's WebP is larger.
  --check        Writes nothing, and fails if a poster is missing or stale.

render           Draws one frame, or with --out frames/%04d.png a sequence.
  --out - --format <svg, png or webp>
                 Writes the frame to standard output.
  --width <px>, --height <px>
                 At most ${LIMITS.side}. Default: the artboard's size, or its ratio.
  --fit <fit>, --alignment <alignment>, --background <colour>
  --fps <n>      Default: 30.
  --duration <s> At most ${LIMITS.frames} frames. Default: that of the cues or the animation.
  --cues <file> --cue-target <path> [--cue-map <json>]
                 Plays timed values into a property or an input.
  --check        Writes nothing, and fails if the --out file is stale.

loop             Writes one SVG that plays the file's intro once and its loop for ever,
                 in a plain <img>, and checks it against the runtime.
  --duration <s> The period, at most ${LIMITS.period}. Default: the file's own.
  --time <s>     The moment that it shows to a visitor who asks for less motion.
                 Default: one with much to see.
  --check        Writes nothing, and fails if the --out file is stale.

slim             Writes a smaller file that plays the same, with its fonts cut and its
                 images recompressed. It needs the packages sharp and subset-font.
  --glyphs <list>
                 The letters to keep besides the file's own: all, or scripts and ranges
                 such as latin,cyrillic,U+2190-21FF. Default: ${DEFAULT_GLYPHS}.
  --image-quality <q>
                 1 to 100, or lossless. Default: ${DEFAULT_QUALITY}.

What plays, for posters, render and loop:
  --artboard <name>, --state-machine <name>, --animation <name>,
  --view-model <name>, --instance <name>
  --values <json>, --inputs <json>, --text-runs <json>
                 An object, as JSON or in a JSON file.
  --assets <folder or json>
                 Images and fonts, by the names that they have in the file.
  --fallback-font <file>
                 A font for the letters that the file's own lack. It can be repeated.
  --time <s>     The moment to draw, at most ${LIMITS.seconds}. Default: 0.
  --time rest    The picture that the file comes to rest on.

--max-file-bytes <n>
                 Refuses larger files. Default: 268435456, which is 256 MB.
--timeout <s>    Gives up on a file that holds the runtime for this long, in loading or
                 in one step of playing. Default: ${DEFAULT_TIMEOUT}.
-h, --help       Prints this.
-v, --version    Prints the version.

Exit codes: 0 done, 1 a bad file or stale output, 2 wrong usage.
`;
