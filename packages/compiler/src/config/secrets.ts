const SECRETS = [
  // Up to the line's last `@`, because people leave `@`, `/` and quotes unescaped in a URL's password.
  /(?<=:\/\/[^\s:/]{0,256}:).{1,1024}(?=@)/g,
  /(?<=(?:password|passwd|pwd|pass|secret|token)["']?\s{0,8}[:=]\s{0,8}(["'`]))(?:\\.|(?!\1).){1,1024}/gi,
  /(?<=(?:password|passwd|pwd)=)[^\s&;"'`]+/gi,
];

/** Masks whatever looks like a password, a character for a character so that columns still hold. */
export function hideSecrets(text: string): string {
  return SECRETS.reduce((masked, secret) => masked.replace(secret, (found) => '*'.repeat(found.length)), text);
}
