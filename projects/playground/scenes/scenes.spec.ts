import { scenes } from '../src/app/scenes';
import { catalog } from './catalog';
import { type Fonts, loadFonts } from './fonts';
import { play } from './test-support/play';
import { encode } from './writer';

describe('the scenes', () => {
  let fonts: Fonts;
  beforeAll(async () => (fonts = await loadFonts()));
  const open = (name: string) => play(encode(catalog[name](fonts)));

  it('are the ones that the app lists', () => {
    expect(scenes.map(({ name }) => name).sort()).toEqual(Object.keys(catalog).sort());
  });

  it.each(['dashboard', 'rating', 'todo', 'photo-card', 'forecast', 'calculator'])(
    '%s comes to rest',
    async (name) => {
      expect((await open(name)).advance(2)).toBe(false);
    },
  );

  it('the dashboard has nothing to ease into when it starts', async () => {
    expect((await open('dashboard')).advance(0.1)).toBe(false);
  });

  it.each(['character', 'parallax'])('%s never comes to rest', async (name) => {
    expect((await open(name)).advance(30)).toBe(true);
  });

  it('the character has every mouth shape of Rhubarb', async () => {
    const { data } = await open('character');
    const shapes = data.enum('mouth').values;
    expect([...shapes].join('')).toBe('XABCDEFGH');
  });

  it('the character looks at the pointer, and ahead once it has gone', async () => {
    const { machine, data, advance } = await open('character');
    machine.pointerMove(400, 30, 0);
    advance(0.1);
    expect([data.number('pointerX').value, data.number('pointerY').value]).toEqual([400, 30]);
    machine.pointerMove(900, 30, 0);
    advance(0.1);
    expect([data.number('pointerX').value, data.number('pointerY').value]).toEqual([240, 240]);
  });

  it("the dashboard's controls write to its view model", async () => {
    const { data, click } = await open('dashboard');
    click(563, 294);
    click(418, 351);
    expect(data.enum('mode').value).toBe('sport');
    expect(data.boolean('lights').value).toBe(true);
  });

  it('a click on a star sets the rating and reports it', async () => {
    const { artboard, input, events, click, advance } = await open('rating');
    click(372, 128);
    advance();
    expect(input('rating').asNumber().value).toBe(4);
    expect(artboard.textRun('verdict').text).toBe('Really good');
    expect(events).toMatchObject([{ name: 'rated', properties: { stars: 4 } }]);
  });

  it('a click on a row of the list ticks it off', async () => {
    const { data, click, advance } = await open('todo');
    advance(1);
    click(240, 168);
    expect(data.list('items').instanceAt(1).boolean('done').value).toBe(true);
  });

  it('the photo card leaves one image and one font for the app to supply', async () => {
    const { assets } = await open('photo-card');
    const referenced = assets.filter(({ size }) => size === 0).map(({ name }) => name);
    expect(referenced.sort()).toEqual(['Heading', 'Stamp']);
  });

  it('the calculator never has fewer than one person', async () => {
    const { data, click } = await open('calculator');
    const counts = [1, 2, 3].map(() => {
      click(484, 276);
      return data.number('people').value;
    });
    expect(counts).toEqual([2, 1, 1]);
  });
});
