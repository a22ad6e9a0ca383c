export const isUtf8 = (bytes: Uint8Array): boolean => !new TextDecoder().decode(bytes).includes("\ufffd");
