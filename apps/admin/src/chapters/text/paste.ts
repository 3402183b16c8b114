/** Mends what Word and Google Docs put on the clipboard, so that its meaning survives. */
export function cleanPastedHtml(html: string): string {
  // A parsed document is inert: it runs nothing and loads nothing.
  const page = new DOMParser().parseFromString(html, 'text/html');
  rebuildWordLists(page);
  // Pictures belong to the chapter's media, where they get alt text and a credit.
  for (const element of page.querySelectorAll('img, style, script')) element.remove();
  // A footnote's mark links to a place in the document that it came from.
  for (const mark of page.querySelectorAll('a:is([href^="#"], [href*="#_ftn"], [href*="#_edn"])'))
    mark.replaceWith(...mark.childNodes);
  // Word spaces its paragraphs with empty ones, and Google Docs with line breaks between them.
  for (const gap of page.querySelectorAll(':is(p, ul, ol, h1, h2, h3, h4) ~ br')) {
    if (gap.previousSibling?.nodeType === Node.ELEMENT_NODE) gap.remove();
  }
  for (const paragraph of page.querySelectorAll('p')) if (!paragraph.textContent?.trim()) paragraph.remove();
  for (const heading of page.querySelectorAll('h1, p.MsoTitle')) rename(heading, 'h2');
  for (const row of page.querySelectorAll('tr')) {
    row.textContent = Array.from(row.cells, (cell) => cell.textContent?.trim()).join(' · ');
    rename(row, 'p');
  }
  return page.body.innerHTML;
}

/** Word writes a list as paragraphs, each with its depth in a style and its bullet as text. */
function rebuildWordLists(page: Document): void {
  let open: Element[] = [];
  for (const paragraph of page.querySelectorAll('p[style*="mso-list"]')) {
    const depth = Number(/mso-list:\s*l\d+ level(\d+)/.exec(paragraph.getAttribute('style')!)?.[1]);
    if (!depth) continue;
    const bullet = paragraph.querySelector('[style*="Ignore"]');
    const tag = /^\s*\(?\w+[.)]/.test(bullet?.textContent ?? '') ? 'OL' : 'UL';
    bullet?.remove();
    open = paragraph.previousElementSibling === open[0] ? open.slice(0, depth) : [];
    if (open.length === depth && open.at(-1)!.tagName !== tag) open.pop();
    if (open.length < depth) {
      const list = page.createElement(tag);
      if (open.length > 0) open.at(-1)!.lastElementChild!.append(list);
      else paragraph.before(list);
      open.push(list);
    }
    open.at(-1)!.appendChild(page.createElement('li')).append(paragraph);
  }
}

function rename(element: Element, tag: string): void {
  const replacement = element.ownerDocument.createElement(tag);
  replacement.append(...element.childNodes);
  element.replaceWith(replacement);
}
