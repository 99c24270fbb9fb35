package org.refluo.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.refluo.tables.DataFile;

/** Has an editor read and save a CSV file in the encoding that a model reads it in, so that no letter is spoilt. */
public final class DataEncoding implements ITextContentDescriber {
    private static final int SAMPLE_BYTES = 1 << 20;

    /**
     * A buffer that is being saved asks which encoding its text calls for, and takes its folder's if there is no answer.
     * The answer is the one that it was read in. That is not kept as a setting of the file, which a spreadsheet program
     * may well save as UTF-8 next time.
     */
    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) throws IOException {
        if (description != null && description.isRequested(IContentDescription.CHARSET)) {
            StringWriter written = new StringWriter();
            contents.transferTo(written);
            String text = written.toString();
            TextBuffers.all()
                    .filter(buffer ->
                            buffer.isDirty() && text.equals(buffer.getDocument().get()))
                    .map(ITextFileBuffer::getEncoding)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(encoding -> description.setProperty(IContentDescription.CHARSET, encoding));
        }
        return VALID;
    }

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description == null
                || !(description.isRequested(IContentDescription.CHARSET)
                        || description.isRequested(IContentDescription.BYTE_ORDER_MARK))) {
            return VALID;
        }
        byte[] sample = contents.readNBytes(SAMPLE_BYTES);
        Stream.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE)
                .filter(mark -> Arrays.mismatch(mark, sample) == mark.length)
                .findFirst()
                .ifPresentOrElse(
                        mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark),
                        () -> description.setProperty(
                                IContentDescription.CHARSET,
                                DataFile.encodingOf(wholeLetters(sample)).name()));
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    /** A sample that ended within a letter of UTF-8 would look like another encoding. */
    private static byte[] wholeLetters(byte[] sample) {
        int end = sample.length;
        while (sample.length == SAMPLE_BYTES && end > 0 && sample[end - 1] < 0) {
            end--;
        }
        return Arrays.copyOf(sample, end);
    }
}
