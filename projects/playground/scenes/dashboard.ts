import type { Fonts } from './fonts';
import {
  backdrop,
  box,
  digits,
  ease,
  faded,
  gauge,
  group,
  label,
  mapped,
  oval,
  palette,
  path,
  reaction,
  scale,
  scene,
  smoothed,
  whenever,
} from './kit';
import {
  assign,
  type Children,
  fill,
  fire,
  fontAsset,
  keys,
  on,
  prop,
  riv,
  stroke,
  toggle,
  viewModel,
} from './writer';

const modes = ['eco', 'city', 'sport'];
const distances = { mon: 35, tue: 60, wed: 45, thu: 80, fri: 55, sat: 95, sun: 25 };

const battery = viewModel('Battery', { level: prop.number(76) });
const week = viewModel(
  'Week',
  Object.fromEntries(Object.entries(distances).map(([day, km]) => [day, prop.number(km)])),
);
const model = viewModel(
  'Dashboard',
  {
    title: prop.string('Morning ride'),
    speed: prop.number(64),
    accent: prop.color(palette.mint),
    lights: prop.boolean(),
    mode: prop.enum('Mode', modes, 'city'),
    /** For the app to fire: the gauge sends out a ring. */
    pulse: prop.trigger(),
    /** Fired by the bell in the scene, for the app to hear. */
    bell: prop.trigger(),
    battery: prop.viewModel(battery),
    week: prop.viewModel(week),
  },
  {
    Default: {},
    Evening: { title: 'Evening ride', speed: 28, accent: palette.coral, lights: true },
  },
);

/** The display of an electric scooter: a gauge, bars, live text and controls. It comes to rest. */
export function dashboard(fonts: Fonts): Children {
  const bold = fontAsset('Inter Bold', fonts.bold);
  const small = { font: fontAsset('Inter', fonts.regular), size: 15, color: palette.mist };
  const accent = model.path('accent');
  const speed = model.path('speed');
  const well = (): Children => fill(faded(palette.white, 0.07));

  const charge = model.path('battery', 'level');
  const batteryMeter = group(
    { x: 566, y: 46 },
    label({ ...small, x: -10, align: 'right' }, charge.through(digits()), '%'),
    box({ width: 40, height: 20, originX: 0, radius: 6 }, stroke(palette.mist, 2)),
    box({ x: 44, width: 3, height: 8, radius: 2 }, fill(palette.mist)),
    box(
      {
        x: 4,
        width: charge.through(mapped([0, 100], [0, 32]), smoothed()),
        height: 12,
        originX: 0,
        radius: 3,
      },
      fill(accent),
    ),
  );

  const ring = oval({ x: 168, y: 244, width: 240, opacity: 0 }, stroke(accent, 10));
  const readout = group(
    { x: 168, y: 238 },
    label({ font: bold, size: 72, align: 'center' }, speed.through(digits())),
    label({ ...small, y: 50, align: 'center' }, 'km/h'),
  );

  const bars = Object.keys(distances).map((day, i) => {
    const height = model.path('week', day).through(mapped([0, 100], [6, 96]), smoothed());
    return group(
      { x: 32 + i * 35, y: 140 },
      box({ width: 18, height: 96, originY: 1, radius: 6 }, well()),
      box({ width: 18, height, originY: 1, radius: 6 }, fill(accent)),
      label({ ...small, y: 17, size: 13, align: 'center' }, day[0].toUpperCase()),
    );
  });
  const chart = group(
    { x: 338, y: 84 },
    box({ width: 274, height: 176, originX: 0, originY: 0, radius: 18 }, well()),
    label({ ...small, x: 22, y: 24 }, 'This week'),
    bars,
  );

  const modeButtons = modes.map((mode, i) => {
    const place = { x: (i - 1) * 88, width: 88, height: 36, radius: 18 };
    const text = mode[0].toUpperCase() + mode.slice(1);
    const chosen = group(
      {},
      box(place, fill(palette.white)),
      label({ font: bold, size: 15, x: place.x, align: 'center', color: palette.night }, text),
    );
    return {
      mode,
      chosen,
      area: box(place),
      text: label({ ...small, x: place.x, align: 'center' }, text),
    };
  });
  const modePicker = group(
    { x: 475, y: 294 },
    box({ width: 274, height: 46, radius: 23 }, well()),
    modeButtons.map(({ area, text, chosen }) => [area, text, chosen]),
  );

  const lightsButton = box({ width: 160, height: 46, radius: 23 }, well());
  const trackColor = riv.SolidColor();
  const thumb = oval({ width: 20 }, fill(palette.white));
  const lightSwitch = group(
    { x: 418, y: 351 },
    lightsButton,
    label({ ...small, x: -58 }, 'Lights'),
    group({ x: 44 }, box({ width: 46, height: 26, radius: 13 }, fill(trackColor)), thumb),
  );

  const bellButton = box({ width: 104, height: 46, radius: 23 }, well());
  const bell = group(
    { x: -22, y: -10 },
    oval({ y: 18, width: 7 }, fill(palette.amber)),
    path(
      {},
      'M-10 16 C-6 12 -9 0 0 0 C9 0 6 12 10 16 Z',
      fill(palette.amber),
      stroke(palette.amber, 2),
    ),
  );

  return scene(
    { name: 'Dashboard', width: 640, height: 400, viewModelId: model.object },
    [
      backdrop(640, 400),
      label({ font: bold, size: 26, x: 30, y: 46, maxWidth: 470 }, model.path('title')),
      batteryMeter,
      ring,
      gauge({ x: 168, y: 244, radius: 122, value: speed, max: 100, color: accent }),
      readout,
      chart,
      modePicker,
      lightSwitch,
      group({ x: 560, y: 351 }, bellButton, bell, label({ ...small, x: -2 }, 'Bell')),
    ],
    [
      modeButtons.map(({ mode, area, chosen }) => [
        whenever(mode, [model.path('mode'), '==', mode], (on) =>
          keys(chosen, { opacity: on ? 1 : 0 }),
        ),
        on('click', area, assign(model.path('mode'), mode)),
      ]),
      whenever('Lights', [model.path('lights'), '==', true], (lit) => [
        keys(thumb, { x: lit ? 10 : -10 }),
        keys(trackColor, { colorValue: lit ? palette.amber : palette.haze }),
      ]),
      reaction(
        'Pulse',
        model.path('pulse'),
        50,
        scale(ring, { 0: 1, 50: 1.35 }, ease.out),
        keys(ring, { opacity: { 0: 0.9, 48: 0 } }),
        scale(readout, { 0: 1, 10: 1.18, 34: 1 }, ease.out),
      ),
      reaction(
        'Bell',
        model.path('bell'),
        40,
        keys(bell, { rotation: { 0: 0, 6: 0.6, 14: -0.5, 22: 0.35, 30: -0.2, 38: 0 } }, ease.inOut),
      ),
      on('click', lightsButton, toggle(model.path('lights'))),
      on('click', bellButton, fire(model.path('bell'))),
    ],
  );
}
