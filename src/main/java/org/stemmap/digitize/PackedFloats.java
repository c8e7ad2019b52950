package org.stemmap.digitize;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Stores numbers as a step and 16-bit multiples of it. The lowest multiple stands for NaN. */
final class PackedFloats {
    private PackedFloats() {}

    static float[] read(DataInput in, int count) throws IOException {
        float step = in.readFloat();
        if (!Float.isFinite(step * Short.MAX_VALUE)) throw new IOException("a number is out of range");
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * count);
        in.readFully(bytes.array());
        float[] values = new float[count];
        for (int k = 0; k < count; k++) {
            short multiple = bytes.getShort();
            values[k] = multiple == Short.MIN_VALUE ? Float.NaN : step * multiple;
        }
        return values;
    }

    static void write(DataOutput out, float[] values) throws IOException {
        float largest = Float.MIN_NORMAL * Short.MAX_VALUE;
        for (float value : values) {
            if (Float.isFinite(value)) largest = Math.max(largest, Math.abs(value));
        }
        float step = largest / Short.MAX_VALUE;
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
        for (float value : values)
            bytes.putShort(Float.isFinite(value) ? (short) Math.round(value / step) : Short.MIN_VALUE);
        out.writeFloat(step);
        out.write(bytes.array());
    }

    static boolean areFinite(float[] values) {
        for (float value : values) {
            if (!Float.isFinite(value)) return false;
        }
        return true;
    }
}
