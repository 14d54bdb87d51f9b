package gleitwerk.table;

import gleitwerk.diagnostic.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Streams a library's rows, and turns its exceptions into refusals as they are pulled. */
final class RowStreams {
    private RowStreams() {}

    /** {@code fault} gets the line after the last one that was read. */
    static Stream<Row> of(Iterator<Row> rows, Closeable source, BiFunction<Integer, Exception, Refusal> fault) {
        Spliterator<Row> guarded = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            private int line;

            @Override
            public boolean tryAdvance(Consumer<? super Row> action) {
                Row row;
                try {
                    if (!rows.hasNext()) {
                        return false;
                    }
                    row = rows.next();
                } catch (RuntimeException e) {
                    throw fault.apply(line + 1, e);
                }
                line = row.line();
                action.accept(row);
                return true;
            }
        };
        return StreamSupport.stream(guarded, false).onClose(() -> {
            try {
                source.close();
            } catch (IOException e) {
                throw fault.apply(0, e);
            }
        });
    }
}
