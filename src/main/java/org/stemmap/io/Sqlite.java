package org.stemmap.io;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Properties;
import org.stemmap.common.StemMapException;

/** SQLite files, through a driver that is a jar of its own and may be missing. */
public final class Sqlite {
    /** Work on an open database. */
    public interface Work<T> {
        T on(Connection database) throws SQLException, IOException;
    }

    private Sqlite() {}

    /** The format is named in the message on a missing driver. */
    public static <T> T read(Path file, String format, Work<T> work) throws IOException {
        return with(file.toUri() + "?mode=ro&immutable=1", format, work);
    }

    /** A new file, whole or not at all. */
    public static void write(Path file, String format, Work<?> work) {
        OutputFile.replace(
                file,
                part -> with(part.toUri().toString(), format, database -> {
                    run(database, "PRAGMA journal_mode = OFF");
                    database.setAutoCommit(false);
                    work.on(database);
                    database.commit();
                    return part;
                }));
    }

    private static <T> T with(String address, String format, Work<T> work) throws IOException {
        // DriverManager does not see drivers in the class loader of ImageJ's plugins.
        try (Connection database = Class.forName("org.sqlite.JDBC")
                .asSubclass(Driver.class)
                .getDeclaredConstructor()
                .newInstance()
                .connect("jdbc:sqlite:" + address, new Properties())) {
            return work.on(database);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new StemMapException(
                    format
                            + " needs SQLite, which is missing or does not run here. Copy sqlite-jdbc-3.54.1.0.jar"
                            + " from plugins/jars in Stem Map's zip into Fiji's folder jars, or ImageJ's plugins/jars,"
                            + " and restart.",
                    e);
        } catch (SQLException e) {
            throw new IOException(String.valueOf(e.getMessage()).replaceFirst("^\\[\\w+\\] *", ""));
        }
    }

    /** The values take the place of the statement's question marks. */
    public static void run(Connection database, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            run(statement, values);
        }
    }

    public static void run(PreparedStatement statement, Object... values) throws SQLException {
        for (int k = 0; k < values.length; k++) statement.setObject(k + 1, values[k]);
        statement.execute();
    }

    /** The name of a table or a column, in which the user's text stays text. */
    public static String quoted(String name) {
        return "\"" + name.replace("\"", "\"\"").replace('\0', ' ') + "\"";
    }
}
