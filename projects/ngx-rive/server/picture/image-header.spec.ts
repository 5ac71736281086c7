import { createCanvas, loadImage } from '@napi-rs/canvas';
import { readImageHeader } from './image-header';

function drawn(alpha: number) {
  const canvas = createCanvas(30, 20);
  Object.assign(canvas.getContext('2d'), { globalAlpha: alpha }).fillRect(0, 0, 30, 20);
  return canvas;
}

const images = {
  png: drawn(1).encodeSync('png'),
  jpeg: drawn(1).encodeSync('jpeg'),
  'lossy webp': drawn(1).encodeSync('webp', 50),
  'lossless webp': drawn(1).encodeSync('webp', 100),
  'transparent webp': drawn(0.5).encodeSync('webp', 50),
};

describe('readImageHeader', () => {
  it.each(Object.entries(images))('reads the size of a %s', (name, bytes) => {
    const type = `image/${name.split(' ').at(-1)}`;

    expect(readImageHeader(bytes)).toMatchObject({ type, width: 30, height: 20 });
  });

  it('turns a photo as its EXIF data says, as the decoder does', async () => {
    const exif = 'ffe10022' + '457869660000' + '4d4d002a00000008' + '0001011200030000000100060000';
    const photo = Buffer.concat([
      images.jpeg.subarray(0, 2),
      Buffer.from(`${exif}00000000`, 'hex'),
      images.jpeg.subarray(2),
    ]);
    const { width, height } = await loadImage(photo);

    expect([width, height]).toEqual([20, 30]);
    expect(readImageHeader(photo)).toMatchObject({ width, height });
  });

  it('gives null for a header that is cut off', () => {
    for (const bytes of Object.values(images)) {
      expect(readImageHeader(bytes.subarray(0, 20))).toBeNull();
    }
  });

  it('refuses SVG, and an image that claims to be enormous', () => {
    const enormous = Buffer.from(images.png).fill(0x7f, 16, 24);

    expect(readImageHeader(enormous)).toBeNull();
    expect(readImageHeader(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'))).toBeNull();
  });
});
