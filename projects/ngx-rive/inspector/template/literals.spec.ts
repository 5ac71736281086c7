import { Component, Directive, Input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { attribute, expression, type Literal } from './literals';

@Directive({ selector: '[ngxProbe]' })
class Probe {
  @Input() given: unknown;
}

/** What an input receives when Angular compiles this attribute. */
function compile(written: string): unknown {
  const template = `<p ngxProbe ${written}></p>`;
  const host = Component({ imports: [Probe], template })(class Host {});
  TestBed.resetTestingModule();
  const fixture = TestBed.createComponent(host);
  fixture.detectChanges();
  return fixture.debugElement.children[0].injector.get(Probe).given;
}

const toMap = (object: object) => new Map<string, Literal>(Object.entries(object));

const AWKWARD = [
  ...['', ' ', "it's", '"quoted"', `'both" // kinds`, 'C:\\new', 'a\nb\r\n\tc', '\0'],
  ...['{{ 1 + 1 }}', '{{{', '}}', '${x}', '`', '&amp;', '&#39;', '</p><b>', '<!--', '@if (a) {'],
  ...['a | b', 'a; b', 'true', 'this', '1st', 'é 猫 👩‍🚀', '\u00a0', '\u2028', '\ud800', '\ue500'],
];

describe('template literals', () => {
  it.each(AWKWARD)('give back %j as an attribute, a key and a value', (text) => {
    expect(compile(attribute('given', text))).toBe(text);
    expect(compile(attribute('given', toMap({ [text]: [text] })))).toEqual({ [text]: [text] });
  });

  it('give back any mixture of such text, and mean the same inside backticks', () => {
    const piece = fc.oneof(
      fc.constantFrom(...AWKWARD),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(text, text, (key, value) => {
        const written = attribute('given', toMap({ [key]: toMap({ value }) }));
        expect(written).not.toMatch(/[\\`]|\$\{/);
        expect(compile(written)).toEqual({ [key]: { value } });
      }),
      { numRuns: 300 },
    );
  });

  it('give back numbers, booleans and null', () => {
    const values = [0, -1.5, 1e21, 1e-7, -3.4e38, true, false, null];
    expect(compile(attribute('given', values))).toEqual(values);
  });

  it('stay plain where they can, and break long objects into lines', () => {
    expect(attribute('src', 'assets/my file.riv')).toBe('src="assets/my file.riv"');
    expect(expression(toMap({ a: 1, 'b c': ['d'] }))).toBe("{ a: 1, 'b c': ['d'] }");
    expect(expression(toMap({ a: 'x'.repeat(60), b: toMap({}) }))).toBe(
      `{\n  a: '${'x'.repeat(60)}',\n  b: {}\n}`,
    );
  });
});
