export const EXAMPLE_ADDRESS = 'https://example.org/my-story/';

/** What people type ("example.org/tour") as the address of a site's folder. */
export function siteAddress(typed: string): string {
  const text = typed.trim();
  const address = /^https?:\/\//i.test(text) ? text : `https://${text.replace(/^\/+/, '')}`;
  // Without its slash, a folder's relative addresses would lead beside it.
  return /\/$|\.html?$|[?#]/.test(address) ? address : `${address}/`;
}

/** HTML that shows the published site inside another page. */
export function embedSnippet(typedAddress: string, title: string): string {
  const src = siteAddress(typedAddress.trim() || EXAMPLE_ADDRESS);
  const style = 'width: 100%; height: 90vh; border: 0';
  return `<iframe src="${escaped(src)}" title="${escaped(title || 'Story')}" style="${style}" loading="lazy" allowfullscreen></iframe>`;
}

function escaped(text: string): string {
  return text.replaceAll(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
