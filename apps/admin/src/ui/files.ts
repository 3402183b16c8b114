import type { InputFile } from 'storymap/publish';

export function download(name: string, content: Uint8Array | string, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = name;
  link.click();
  // Safari reads the blob well after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function readInput(file: File): Promise<InputFile> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
