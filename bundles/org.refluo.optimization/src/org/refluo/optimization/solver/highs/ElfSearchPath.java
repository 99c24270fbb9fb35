package org.refluo.optimization.solver.highs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Removes the library search path from a 64-bit little-endian ELF library. The Linux build of HiGHS has a
 * {@code RUNPATH} of empty entries, and to the dynamic linker an empty entry means the working directory: a file
 * called {@code libstdc++.so.6} beside someone else's model would be run.
 *
 * <p>The offsets and tags are those of the System V ABI.
 */
final class ElfSearchPath {
    private static final int PROGRAM_HEADERS = 0x20;
    private static final int PROGRAM_HEADER_SIZE = 0x36;
    private static final int PROGRAM_HEADER_COUNT = 0x38;
    private static final int SEGMENT_OFFSET = 8;
    private static final int PT_DYNAMIC = 2;
    private static final int ENTRY_SIZE = 16;
    private static final long DT_NULL = 0;
    private static final long DT_RPATH = 15;
    private static final long DT_RUNPATH = 29;

    private ElfSearchPath() {}

    static void remove(Path library) throws IOException {
        ByteBuffer elf = ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
        for (int index = 0; index < elf.getShort(PROGRAM_HEADER_COUNT); index++) {
            int header = (int) elf.getLong(PROGRAM_HEADERS) + index * elf.getShort(PROGRAM_HEADER_SIZE);
            if (elf.getInt(header) == PT_DYNAMIC) {
                removeEntries(elf, (int) elf.getLong(header + SEGMENT_OFFSET));
            }
        }
        Files.write(library, elf.array());
    }

    /** Moves the other entries of the dynamic section up, as far as the one that ends it. */
    private static void removeEntries(ByteBuffer elf, int start) {
        int kept = start;
        int entry = start;
        long tag;
        do {
            tag = elf.getLong(entry);
            if (tag != DT_RPATH && tag != DT_RUNPATH) {
                elf.put(kept, elf, entry, ENTRY_SIZE);
                kept += ENTRY_SIZE;
            }
            entry += ENTRY_SIZE;
        } while (tag != DT_NULL);
    }
}
