// Runs before a page's own scripts. It watches the browser's APIs, not a wrapper's events, so
// "ready" and "a frame" mean the same for every contender. page-api.ts describes what it offers.
(() => {
  const context = CanvasRenderingContext2D.prototype;
  const counts = { animationFrames: 0, canvasRedraws: 0, changeDetections: 0 };

  /** Calls `listener` before each call of a method. Returns a function that undoes this. */
  function spy(owner, method, listener) {
    const original = owner[method];
    owner[method] = function (...args) {
      listener(this);
      return original.apply(this, args);
    };
    return () => (owner[method] = original);
  }

  spy(window, 'requestAnimationFrame', () => counts.animationFrames++);
  spy(context, 'clearRect', ({ canvas }) => canvas.isConnected && counts.canvasRedraws++);

  const claim = benchSetup.workers ? 'transferControlToOffscreen' : 'getContext';
  const stopMarking = spy(HTMLCanvasElement.prototype, claim, (canvas) => {
    if (!canvas.isConnected) return;
    performance.mark('first instance');
    stopMarking();
  });

  const rendering = new MutationObserver(() => {
    if (!document.querySelector('canvas')) return;
    performance.mark('first render');
    rendering.disconnect();
  });
  rendering.observe(document, { childList: true, subtree: true });

  // worker-probe.ts is at the other end.
  const workers = new BroadcastChannel('probe');

  /** Gathers what the workers say under `key`, until `isAll` accepts the answers. */
  function gather(key, isAll) {
    const answers = [];
    return new Promise((resolve) =>
      workers.addEventListener('message', function hear({ data }) {
        if (data[key]) answers.push(data[key]);
        if (!isAll(answers)) return;
        workers.removeEventListener('message', hear);
        resolve(answers.flat());
      }),
    );
  }

  async function workerRedraws() {
    if (!benchSetup.workers) return [];
    workers.postMessage('redraws');
    return gather('redraws', ({ length }) => length === benchSetup.workers);
  }

  async function paintedInWorkers() {
    const times = await gather('painted', (all) => all.flat().length >= benchSetup.firstScreen);
    workers.postMessage('painted');
    return Math.max(...times) - performance.timeOrigin;
  }

  const paintedHere = () =>
    new Promise((resolve) => {
      const canvases = document.getElementsByTagName('canvas');
      const seen = new Set();
      let remaining = benchSetup.firstScreen;
      const undo = ['fill', 'stroke', 'drawImage'].map((method) => spy(context, method, onPaint));

      function onPaint({ canvas }) {
        if (seen.has(canvas) || canvas.width === 0) return;
        seen.add(canvas);
        if (canvas.isConnected) window.probe.firstPaintedMs ??= performance.now();
        const index = Array.prototype.indexOf.call(canvases, canvas);
        if (index < 0 || index >= benchSetup.firstScreen || --remaining > 0) return;
        undo.forEach((restore) => restore());
        // The clock stops once the task that paints has ended.
        scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' });
      }
    });

  const imageShown = () =>
    new Promise((resolve) =>
      new PerformanceObserver((list) =>
        list.getEntries().forEach(({ url, startTime }) => url && resolve(startTime)),
      ).observe({ type: 'largest-contentful-paint', buffered: true }),
    );

  const memories = new Set();
  for (const method of ['instantiate', 'instantiateStreaming']) {
    const original = WebAssembly[method];
    WebAssembly[method] = async (...args) => {
      const result = await original(...args);
      for (const item of Object.values((result.instance ?? result).exports)) {
        if (item instanceof WebAssembly.Memory) memories.add(item);
      }
      return result;
    };
  }

  const nextFrame = () => new Promise(requestAnimationFrame);

  function isBlank(canvas) {
    if (canvas.width === 0 || canvas.height === 0) return true;
    // Read from a copy: reading a canvas itself changes how the browser draws it.
    const copy = new OffscreenCanvas(16, 16).getContext('2d', { willReadFrequently: true });
    copy.drawImage(canvas, 0, 0, 16, 16);
    return copy.getImageData(0, 0, 16, 16).data.every((channel) => channel === 0);
  }

  async function countBlankInView(cells) {
    const first =
      Math.floor(scrollY / cells[0].offsetHeight) * Math.floor(innerWidth / cells[0].offsetWidth);
    let blank = cells.slice(first, first + benchSetup.firstScreen);
    const deadline = performance.now() + 10_000;
    while (blank.length > 0 && performance.now() < deadline) {
      await nextFrame();
      await nextFrame();
      // Stops at the first blank one, so that waiting costs little.
      const stillBlank = blank.findIndex((cell) => isBlank(cell.querySelector('canvas')));
      blank = stillBlank < 0 ? [] : blank.slice(stillBlank);
    }
    return blank.filter((cell) => isBlank(cell.querySelector('canvas'))).length;
  }

  async function scrollThrough(way) {
    const cells = [...document.querySelectorAll('.cell')];
    const screens = Math.ceil(document.documentElement.scrollHeight / innerHeight);
    const down = Array.from({ length: screens }, (_, screen) => screen);
    const up = down.toReversed();
    let dropped = 0;
    for (const screen of { down, up }[way] ?? [...down, ...up]) {
      scrollTo(0, screen * innerHeight);
      dropped += await countBlankInView(cells);
    }
    return dropped;
  }

  window.probe = {
    counts,
    painted:
      benchSetup.loading === 'interaction'
        ? imageShown()
        : benchSetup.workers
          ? paintedInWorkers()
          : paintedHere(),
    workerRedraws,
    wasmBytes: () => [...memories].reduce((sum, { buffer }) => sum + buffer.byteLength, 0),
    scrollThrough,
  };
})();
