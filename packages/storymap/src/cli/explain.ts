import { StorymapError, messageOf } from '../base/errors.ts';

const SYSTEM_ERRORS: Record<string, string> = {
  EACCES: 'permission denied',
  EBUSY: 'another program is using it',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is there where a folder is needed',
  EFBIG: 'the file is too large for this disk',
  EISDIR: 'it is a folder, not a file',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is there where a folder is needed',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why a file could not be read or written, to follow a colon. */
export function reasonOf(error: unknown): string {
  return SYSTEM_ERRORS[codeOf(error) ?? ''] ?? messageOf(error).replace(/\.$/, '');
}

/** Any failure as one plain message. */
export function explain(error: unknown): string {
  if (error instanceof StorymapError) return error.message;
  const { syscall, path } = error as NodeJS.ErrnoException;
  if (syscall) return `Could not use ${path ?? 'the disk'}: ${reasonOf(error)}.`;
  return `Storymap failed unexpectedly: ${reasonOf(error)}. Set STORYMAP_DEBUG=1 for details to report.`;
}

/** For `catch`: a file that is not there gives `undefined`, and any other failure is thrown on. */
export function ifMissing(error: unknown): undefined {
  if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
  throw error;
}
