/** Headers that make a browser save a reply under a name, which may be anyone's text. */
export function downloadHeaders(name: string, mediaType: string, bytes: number): Record<string, string> {
  const plain = name.replace(/[^\w. -]/g, '_');
  const exact = encodeURIComponent(name).replace(/['()*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  return {
    'content-type': mediaType === 'application/zip' ? mediaType : `${mediaType}; charset=utf-8`,
    'content-length': String(bytes),
    'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${exact}`,
  };
}
