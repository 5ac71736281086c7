/** iOS may load nothing without a gesture, and then fires no event at all. */
const PATIENCE_MILLISECONDS = 1000;

/**
 * The length that a file states, or null. A few megabytes can hold hours, which take gigabytes to
 * decode, and a media element tells that from the header alone.
 */
export function statedSeconds(file: Blob): Promise<number | null> {
  const audio = new Audio();
  const url = URL.createObjectURL(file);
  return new Promise((resolve) => {
    const finish = (): void => {
      resolve(Number.isFinite(audio.duration) ? audio.duration : null);
      clearTimeout(timer);
      audio.onloadedmetadata = audio.onerror = null;
      audio.removeAttribute('src');
      audio.load();
      URL.revokeObjectURL(url);
    };
    const timer = setTimeout(finish, PATIENCE_MILLISECONDS);
    audio.onloadedmetadata = audio.onerror = finish;
    audio.preload = 'metadata';
    audio.src = url;
  });
}
