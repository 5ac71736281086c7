import { parsePosters, parseRender } from './arguments';

const parse = (flags: string) => parseRender(['a.riv', ...flags.split(' ').filter(Boolean)])[1];

describe('the arguments of render', () => {
  it.each([
    ['', '--out takes a .svg, .png or .webp file.'],
    ['--out a.jpg', 'not "a.jpg"'],
    ['--out a.svg b.riv', 'Name exactly one .riv file.'],
    ['--out a.svg --width 8193', '--width takes a whole number of pixels from 1 to 8192'],
    ['--out a.svg --height 0', 'from 1 to 8192, not "0"'],
    ['--out a.svg --width 1.5', 'not "1.5"'],
    ['--out a.svg --time=-1', '--time takes rest, or seconds from 0 to 3600'],
    ['--out a.svg --time 1e9', 'not "1e9"'],
    ['--out a.svg --time 1,5', 'not "1,5"'],
    ['--out a.svg --fit stretch', '--fit takes one of cover, contain'],
    ['--out a.svg --alignment top', 'topCenter'],
    ['--out a.svg --background "/><script>', "--background takes a colour's name"],
    ['--out a.svg --fps 30', "a place for the frame's number"],
    ['--out %d/a.svg --duration 1', "a place for the frame's number"],
    ['--out %d.svg --fps 241', '--fps takes a number from 0.01 to 240'],
    ['--out %d.svg --fps 60 --duration 2000', 'is 120000 frames. The limit is 100000.'],
    ['--out %d.svg --time 3599 --duration 2', 'would end at 3601 s'],
    ['--out %d.svg --check', '--check compares one frame'],
    ['--out -', '--out - needs --format'],
    ['--out - --format gif', '--format takes one of svg, png, webp'],
    ['--out - --format svg --check', '--out - names none'],
    ['--out a.svg --format png', 'does not fit the name "a.svg"'],
    ['--out %d.svg --time rest', 'not at rest'],
    ['--out a.svg --time rest --cues a.tsv --cue-target mouth', 'not rest'],
    ['--out a.svg --cues a.tsv', 'Give both --cues'],
    ['--out a.svg --cue-target mouth', 'Give both --cues'],
  ])('refuse "%s"', (flags, message) => {
    expect(() => parse(flags)).toThrow(message);
  });

  it('take the format from the extension, in any case', () => {
    expect(parse('--out A.PNG')).toMatchObject({ format: 'png', sequence: undefined });
  });

  it('make a sequence of an output with a number in it', () => {
    expect(parse('--out f/%04d.webp').sequence).toEqual({ fps: 30, duration: undefined });
  });
});

describe('the arguments of posters', () => {
  it('need a file, and have no size', () => {
    expect(() => parsePosters([])).toThrow('Name at least one');
    expect(() => parsePosters(['a.riv', '--width', '9'])).toThrow("Unknown option '--width'");
  });
});
