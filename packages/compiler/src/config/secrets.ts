/** Each pattern captures what comes before a secret. */
const SECRETS = [
  // Up to the line's last `@`, because people leave `@`, `/` and quotes unescaped in a URL's password.
  /(:\/\/[^\s:/]{0,256}:).{1,8192}(?=@)/g,
  /(["'`][\w.-]{1,64}:)(?!\/\/)[^\s"'`]{1,8192}(?=@)/g,
  /((?:pass(?:word|wd)?|pwd|secret)["']?[ \t]{0,8}[:=][ \t]{0,8}(["'`]))(?![#$]\{)(?:\\.|(?!\2).){1,8192}/gi,
  /([?&; ](?:ssl)?(?:password|passwd|pwd)=)(?![#$?:])[^\s&;"'`]+/gi,
];

/** Masks whatever looks like a password, a character for a character so that columns still hold. */
export function hideSecrets(text: string): string {
  return SECRETS.reduce(
    (masked, secret) => masked.replace(secret, (found, before: string) => before.padEnd(found.length, '*')),
    text,
  );
}
