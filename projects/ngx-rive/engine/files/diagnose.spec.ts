import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { files } from '../../test-support/fixtures';
import { setUp } from '../../test-support/mount';
import { NgxRiveError } from '../../common/errors';
import { diagnose } from './diagnose';

const text = (content: string) => new Uint8Array(Buffer.from(content));
const lab = files['/lab.riv'];

describe('a bad file', () => {
  it.each([
    ['empty-file', text(''), 'is empty'],
    ['html-page', text('\ufeff\n<!DOCTYPE html><html>'), 'is an HTML page'],
    [
      'git-lfs-pointer',
      text('version https://git-lfs.github.com/spec/v1\noid sha256:0'),
      'Git LFS',
    ],
    ['json-file', text('{"v":"5.7.4","fr":30,"layers":[]}'), 'Lottie'],
    ['compressed-file', new Uint8Array(gzipSync(lab)), 'Content-Encoding'],
    ['not-rive', files['/cyan.png'], 'does not start with "RIVE"'],
    ['unsupported-version', text('RIVE\x06\x00\x00\x00'), 'format version 6'],
    ['damaged-file', lab.slice(0, 5), 'cut off'],
    ['damaged-file', lab.slice(0, 8), 'cut off'],
    ['damaged-file', lab.slice(0, lab.length / 2), 'cut off'],
  ])('fails as %s, names its URL, and is not cached', async (code, bytes, words) => {
    const answers = [bytes, lab];
    const { show, rive } = setUp({ files: { '/a.riv': () => answers.shift()! } });
    const { directive } = await show({ src: '/a.riv' });
    expect([directive.status(), directive.error()?.code]).toEqual(['failed', code]);
    expect(directive.error()!.message).toContain('http://localhost/a.riv');
    expect(directive.error()!.message).toContain(words);
    expect((await show({ src: '/a.riv' })).directive.status()).toBe('success');
    expect(rive.requests).toHaveLength(2);
  });

  it('is never diagnosed with anything but our error', () => {
    const start = fc.constantFrom('', 'RIVE', 'RIVE\x07', '<', '{', '\x1f');
    const holds = fc.property(start, fc.uint8Array({ maxLength: 400 }), (head, rest) => {
      const result = diagnose(new Uint8Array([...text(head), ...rest]), 'it');
      return (
        result === null || (result instanceof NgxRiveError && result.message.startsWith('it '))
      );
    });
    fc.assert(holds, { seed: 1, numRuns: 500 });
  });

  it('plays or fails with our error, wherever it is cut', async () => {
    const { show } = setUp();
    const holds = fc.asyncProperty(fc.nat(lab.length), async (length) => {
      const { directive, destroy } = await show({ buffer: lab.subarray(0, length) });
      expect(directive.status() === 'success' || directive.error() instanceof NgxRiveError).toBe(
        true,
      );
      destroy();
    });
    await fc.assert(holds, { seed: 1, numRuns: 80 });
    expect((await show({ buffer: lab })).directive.status()).toBe('success');
  });
});
