import type { ElementRef, Injector } from '@angular/core';
import type { NgxRiveEnumRef, NgxRiveNumberRef } from 'ngx-rive';
import * as cues from 'ngx-rive/cues';
import type { Bytes } from './config';
import { given, is, type Maybe } from './helpers';

type Media = HTMLMediaElement | ElementRef<HTMLMediaElement>;

const options: cues.ParseCuesOptions = { maxBytes: 1024 };
const parsed: cues.NgxRiveCue[] = cues.parseCues(given<string | Bytes>(), options);
is<number>(parsed[0].time);
is<string | number>(cues.parseCues('')[0].value);

const error = new cues.NgxRiveCueError('No time.', given<number | null>());
is<Error>(error, new cues.NgxRiveCueError('Empty.'));
is<number | null>(error.line);
is<'NgxRiveCueError'>(error.name);

const clock: cues.NgxRiveCueClock = given<Media | (() => Maybe<number | Media>)>();
const target: cues.NgxRiveCueTarget<number> = { setValue: is<number>, value: () => 0 };
is<cues.NgxRiveCueMap<string, number>>({ A: 1 }, [1, 2], (value) => value.length || null);
const params: cues.NgxRiveCuesParams<number> = { clock, target, cues: parsed, map: [1], rest: 0 };

const player: cues.NgxRiveCues<number> = cues.riveCues(params, { injector: given<Injector>() });
cues.riveCues({ clock, target: given<NgxRiveEnumRef<'a' | 'b'>>(), map: { A: 'a' }, rest: 'b' });
cues.riveCues({ clock, target: given<() => Maybe<NgxRiveNumberRef>>(), cues: () => parsed });
is<number | null>(player.valueAt(1));
player.push({ time: 1, value: 'A' });
player.push(parsed);
player.seek(1);
player.reset();
