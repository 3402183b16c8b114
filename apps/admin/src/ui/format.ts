export function formatDistance(lengthM: number): string {
  if (lengthM >= 99_950) return `${Math.round(lengthM / 1000).toLocaleString('en')} km`;
  return lengthM < 995 ? `${Math.round(lengthM / 10) * 10} m` : `${(lengthM / 1000).toFixed(1)} km`;
}

export function formatBytes(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatMoment(moment: Date): string {
  const time = moment.toLocaleTimeString(undefined, { timeStyle: 'short' });
  if (moment.toDateString() === new Date().toDateString()) return `today at ${time}`;
  return `${moment.toLocaleDateString(undefined, { dateStyle: 'medium' })}, ${time}`;
}
