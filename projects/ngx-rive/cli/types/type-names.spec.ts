import ts from 'typescript';
import { chooseTypeNames } from './type-names';

/** Names the types, each given as `folder/file:name`. */
function choose(...types: string[]) {
  const requests = types.map((type) => {
    const [file, name] = type.split(':');
    return { name, file, qualifiers: file.split('/') };
  });
  return [...chooseTypeNames(requests).values()];
}

describe('chooseTypeNames', () => {
  it.each([
    ['Dashboard', 'Dashboard'],
    ['todo item', 'TodoItem'],
    ['it\'s "mine"', 'ItSMine'],
    ['café', 'Café'],
    ['cafe\u0301', 'Café'],
    ['計器', '計器'],
    ['3d view', '_3dView'],
    ['class', 'Class'],
    ['🎉', 'Unnamed'],
  ])('turns %s into %s', (name, expected) => {
    expect(choose(`a:${name}`)).toEqual([expected]);
  });

  it('gives an identifier that TypeScript accepts, for every character', () => {
    const isIdentifier = (name: string) =>
      [...name].every((letter, index) =>
        (index ? ts.isIdentifierPart : ts.isIdentifierStart)(
          letter.codePointAt(0)!,
          ts.ScriptTarget.ES2022,
        ),
      );
    const names = Array.from({ length: 0x10000 }, (_, code) =>
      String.fromCharCode(code).repeat(2),
    ).flatMap((name) => [...chooseTypeNames([{ name, file: 'a', qualifiers: [] }]).values()]);

    expect(names.filter((name) => !isIdentifier(name))).toEqual([]);
  });

  it("puts the file's name before both sides of a clash, and before nothing else", () => {
    expect(choose('shop:Card', 'shop:Item', 'bank:Card')).toEqual(['ShopCard', 'Item', 'BankCard']);
  });

  it('adds the folder where the files have one name', () => {
    expect(choose('dark/ui:Card', 'light/ui:Card')).toEqual(['DarkUiCard', 'LightUiCard']);
  });

  it('settles a clash that a prefix brings about', () => {
    expect(choose('a:Card', 'b:Card', 'c:ACard')).toEqual(['ACard', 'BCard', 'CACard']);
  });

  it('numbers what the path cannot tell apart', () => {
    expect(choose('a:my card', 'a:My-Card')).toEqual(['MyCard', 'MyCard_2']);
  });
});
