// What a reader would see as wrong. It measures the rendered page, and trusts none of our scripts.
({
  visibleText(root) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) {
      const parent = walker.currentNode.parentElement;
      if (!walker.currentNode.data.trim() || parent.closest("mjx-container, option, script, style")) continue;
      nodes.push(walker.currentNode);
    }
    return nodes;
  },

  maths(root) {
    const untouched = [...root.querySelectorAll(".math")].filter((m) => !m.querySelector("svg"));
    // MathJax marks a syntax error, and draws an unknown command in red.
    const wrong = root.querySelectorAll('[data-mml-node="merror"], [data-mml-node="mtext"][fill="red"]');
    const raw = this.visibleText(root).filter(
      (node) =>
        !node.parentElement.closest("pre, code, .mathjax_ignore:not(section), .sig") &&
        /\$[^\s\d]|\\[a-zA-Z]{2}|\\[([]/.test(node.data),
    );
    return [
      ...untouched.map((m) => `maths not typeset: ${m.textContent}`),
      ...[...wrong].map((m) => `faulty maths: ${m.closest("mjx-container").textContent}`),
      ...raw.map((node) => `TeX left as text: ${node.data}`),
    ];
  },

  pictures(root) {
    return [...root.querySelectorAll("img")]
      .filter((image) => !image.naturalWidth || !image.alt.trim() || /\.png$/.test(image.alt))
      .map((image) => `picture broken or without alt text: ${image.alt}`);
  },

  page(mayScroll) {
    const article = document.querySelector("article");
    article.querySelectorAll("details").forEach((fold) => (fold.open = true));
    const scrolls = (element) => element.scrollWidth > element.clientWidth + 2;
    const boxes = [...article.querySelectorAll("div, pre, table")].filter(
      (box) => getComputedStyle(box).overflowX !== "visible" && !box.closest("mjx-container"),
    );
    const edge = article.getBoundingClientRect().right + 1;
    const sticksOut = [...article.querySelectorAll("p, li, img, table, dt, mjx-container, .control > *")].filter(
      (part) => part.getBoundingClientRect().right > edge && !boxes.some((box) => box.contains(part)),
    );
    const wide = [document.documentElement, ...(mayScroll ? [] : boxes)].filter(scrolls);
    return [
      ...this.maths(article),
      ...this.pictures(article),
      ...[...wide, ...sticksOut].map((part) => `too wide: ${part.textContent.trim().slice(0, 70)}`),
    ];
  },

  // Text must stand out from its background by 3 to 1, or by 4.5 to 1 in prose (WCAG's measure).
  contrast(theme) {
    document.documentElement.dataset.theme = theme;
    document.getAnimations().forEach((animation) => animation.finish());
    const channels = (colour) => colour.match(/[\d.]+/g).map(Number);
    const linear = (part) => (part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4);
    const light = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
    const behind = (element) => {
      if (!element) return [255, 255, 255];
      const [r, g, b, alpha = 1] = channels(getComputedStyle(element).backgroundColor);
      if (alpha === 1) return [r, g, b];
      return behind(element.parentElement).map((under, i) => alpha * [r, g, b][i] + (1 - alpha) * under);
    };
    const holders = new Set(this.visibleText(document.querySelector("article")).map((node) => node.parentElement));
    const faint = [...holders].filter((holder) => {
      const ratio = light(channels(getComputedStyle(holder).color)) / light(behind(holder));
      return Math.max(ratio, 1 / ratio) < (holder.closest("pre") ? 3 : 4.5);
    });
    return faint.slice(0, 5).map((holder) => `too faint: ${holder.outerHTML.slice(0, 150)}`);
  },

  slide(section) {
    const body = section.querySelector(".body");
    const top = section.querySelector("header").getBoundingClientRect().bottom;
    const bottom = section.querySelector("footer").getBoundingClientRect().top + 12;
    const faults = new Set([...this.maths(section), ...this.pictures(section)]);
    const place = (box, what) => {
      const inside = box.left >= 40 && box.right <= 1240 && box.top >= top - 12 && box.bottom <= bottom;
      if (!inside || box.bottom > innerHeight) faults.add(`cut off: ${what.slice(0, 50)}`);
    };
    for (const node of this.visibleText(body)) {
      const range = document.createRange();
      range.selectNode(node);
      place(range.getBoundingClientRect(), node.data);
      const size = parseFloat(getComputedStyle(node.parentElement).fontSize);
      if (size < 18 && !node.parentElement.closest("sub, sup")) faults.add(`text of ${size}px`);
    }
    for (const part of body.querySelectorAll("img, mjx-container > svg, input, select")) {
      place(part.getBoundingClientRect(), part.alt ?? part.parentElement.textContent);
    }
    for (const image of body.querySelectorAll(".figure img")) {
      const scale = Math.min(image.width / image.naturalWidth, image.height / image.naturalHeight);
      if (scale < 0.63) faults.add("a figure is too small to read");
    }
    if (section.querySelector(".cut")) faults.add("does not fit at the smallest size");
    return [...faults];
  },

  deck() {
    return Reveal.getSlides().flatMap((section, index) => {
      Reveal.slide(index);
      return this.slide(section).slice(-3).map((fault) => `slide ${index + 1}: ${fault}`);
    });
  },
})
