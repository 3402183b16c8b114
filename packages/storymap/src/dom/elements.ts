type Attributes = Record<string, string | undefined>;

/** Makes an element. Strings among the children are text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

/** A line drawing on a 16 by 16 grid. */
export function icon(outline: string): SVGElement {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', outline);
  svg.append(path);
  return svg;
}

/** Styles the tree that holds `node` until `signal` aborts. A strict CSP allows this, unlike `<style>`. */
export function adoptStyles(node: Node, css: string, signal: AbortSignal): void {
  const top = node.getRootNode();
  // A constructed sheet belongs to one document, which in an iframe is not the script's own.
  const page = node.ownerDocument!;
  const root = 'adoptedStyleSheets' in top ? (top as ShadowRoot | Document) : page;
  const sheet = new (page.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  signal.addEventListener('abort', () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  });
}

export function setStyles(element: HTMLElement, declarations: [string, string][]): void {
  for (const [property, value] of declarations) element.style.setProperty(property, value);
}

export function reducedMotion(): MediaQueryList {
  return matchMedia('(prefers-reduced-motion: reduce)');
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
