/** How many bytes of the WASM's heap are in use. The heap itself never shrinks. */
export async function wasmInUse(runtime: any): Promise<number> {
  const native = await (runtime.default ?? runtime).RuntimeLoader.awaitInstance();
  // What is in use is all below a huge block, less the gaps that can be filled.
  const blocks: number[] = [];
  const allocate = (size: number) => blocks[blocks.push(native._ma_malloc_emscripten(size, 0)) - 1];
  const top = allocate(32_000_000);
  let used = top;
  for (const size of [65536, 4096, 256, 24]) while (allocate(size) < top) used -= size + 8;
  blocks.forEach((block) => native._ma_free_emscripten(block, 0));
  return used;
}
