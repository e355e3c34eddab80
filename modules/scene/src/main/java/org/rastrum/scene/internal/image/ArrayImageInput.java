package org.rastrum.scene.internal.image;

import javax.imageio.stream.ImageInputStreamImpl;

/** An array as ImageIO's input. Unlike the JDK's streams it copies nothing, and knows its length. */
final class ArrayImageInput extends ImageInputStreamImpl {
    private final byte[] data;
    private boolean tellsLength = true;

    ArrayImageInput(byte[] data) {
        this.data = data;
    }

    @Override
    public int read() {
        bitOffset = 0;
        return streamPos < data.length ? data[(int) streamPos++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        bitOffset = 0;
        if (streamPos >= data.length) {
            return length == 0 ? 0 : -1;
        }
        int count = (int) Math.min(length, data.length - streamPos);
        System.arraycopy(data, (int) streamPos, target, offset, count);
        streamPos += count;
        return count;
    }

    /** Every byte stays within reach: the TGA reader looks for a footer even where a tiny file has its header. */
    @Override
    public void seek(long position) {
        bitOffset = 0;
        streamPos = Math.max(0, position);
    }

    void hideLength() {
        tellsLength = false;
    }

    @Override
    public long length() {
        return tellsLength ? data.length : -1;
    }
}
