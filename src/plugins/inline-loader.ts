/** A loader that gives the source in its query, in place of its file's. Rspack cannot run a module from a `data:` URL. */
export default function inline(this: { query: string }): string {
  return Buffer.from(this.query.slice(1), "base64url").toString();
}
