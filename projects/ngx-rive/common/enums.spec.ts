import * as runtime from '@rive-app/canvas';
import * as ours from './enums';

describe('our enums', () => {
  it.each(Object.entries(ours))("%s has the runtime's members", (name, members) => {
    const real = Object.entries((runtime as any)[name]).filter(([key]) => isNaN(Number(key)));
    expect(members).toEqual(Object.fromEntries(real));
  });
});
