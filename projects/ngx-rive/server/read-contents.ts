import type { FileAsset } from '@rive-app/canvas';
import {
  type LoadedRuntime,
  type NgxRiveAssetInfo,
  type NgxRiveContents,
  toRiveError,
} from 'ngx-rive/common';
import { damagedFile, describeAsset, describeFile } from 'ngx-rive/engine';

/** Lists what a file that has passed `diagnose` holds. An error names the file and what is wrong with it. */
export async function readContents(
  runtime: LoadedRuntime,
  bytes: Uint8Array<ArrayBuffer>,
  path: string,
): Promise<NgxRiveContents> {
  const assets: NgxRiveAssetInfo[] = [];
  const file = new runtime.module.RiveFile({
    buffer: bytes.buffer,
    enableRiveAssetCDN: false,
    assetLoader: (asset: FileAsset | undefined, embedded) => {
      // Version 2.37 also calls this for scripts, with no asset.
      if (!asset) {
        return false;
      }
      assets.push(describeAsset(asset, embedded));
      // Claims the asset, so that nothing is decoded or downloaded.
      return true;
    },
  });
  await file.init().catch((cause: unknown) => {
    throw damagedFile(bytes, path, cause);
  });
  const native = file.getInstance();
  if (native.artboardCount() === 0) {
    throw damagedFile(bytes, path);
  }
  try {
    const contents = describeFile(runtime.native, native, assets);
    file.cleanup();
    return contents;
  } catch (cause) {
    const summary = `${path} is damaged or needs a newer @rive-app/canvas. The runtime crashed`;
    throw toRiveError(cause, 'damaged-file', summary);
  }
}
