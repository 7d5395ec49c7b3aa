/** A Node stream, a web stream, or anything else that yields bytes. */
type ByteStream =
  | AsyncIterable<Uint8Array>
  | { getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> } };

/** Bytes, a `Blob` or `File`, a function that opens a stream, or a stream, which is read only once. */
export type ByteSource = Uint8Array | { stream(): ByteStream } | (() => ByteStream) | ByteStream;
