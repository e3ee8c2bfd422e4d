// A web page saved as one MIME message, which is how programs most often embed HTML in a DOCX.

export const isMhtml = (head: string): boolean =>
  /^(?:[\w-]+:.*\r?\n(?:[ \t].*\r?\n)*)*?MIME-Version:/i.test(head);

/** The first page of `message`, which has a character for each byte, as such a string again. */
export function pageIn(message: string): { page: string; charset?: string } | undefined {
  const boundary = /boundary="?([^"\r\n;]+)/i.exec(message)?.[1];
  for (const part of boundary ? message.split(`--${boundary}`) : [message]) {
    const gap = /\r?\n\r?\n/.exec(part);
    const headers = part.slice(0, gap?.index ?? 0);
    if (!gap || !/^Content-Type:\s*text\/html/im.test(headers)) continue;
    const body = part.slice(gap.index + gap[0].length);
    const charset = /charset="?([\w-]+)/i.exec(headers)?.[1];
    const transfer = /^Content-Transfer-Encoding:\s*([\w-]+)/im.exec(headers)?.[1].toLowerCase();
    if (transfer === 'quoted-printable') {
      const unquoted = (_: string, hex?: string): string =>
        hex ? String.fromCharCode(parseInt(hex, 16)) : '';
      return { page: body.replace(/=(?:\r?\n|([\dA-F]{2}))/g, unquoted), charset };
    }
    try {
      return { page: transfer === 'base64' ? atob(body) : body, charset };
    } catch {
      return undefined;
    }
  }
  return undefined;
}
