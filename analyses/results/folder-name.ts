/** A name that every file system takes, and that cannot lead out of its parent. */
export function folderName(name: string): string {
  const plain = name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
  const short = [...plain].slice(0, 50).join("").replace(/^-|-$/g, "");
  return /^(|con|prn|aux|nul|com\d|lpt\d)$/.test(short) ? `${short}_` : short;
}
