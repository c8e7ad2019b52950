package org.stemmap.common;

import java.util.Optional;

/** The libraries that the plugin takes from Fiji or ImageJ, and what to say when one fails it. */
public final class Libraries {
    /** A package, and the oldest jar of it that is supported. */
    private static final String[][] JARS = {
        {"org.scijava.parsington.", "parsington-3.1.0.jar"},
        {"org.scijava.", "scijava-common-2.94.2.jar"},
        {"net.imglib2.", "imglib2-6.1.0.jar"},
        {"commons.math3.", "commons-math3-3.6.1.jar"},
        {"com.google.gson.", "gson-2.10.1.jar"}
    };

    private Libraries() {}

    /** Empty where the error is about none of them. */
    public static Optional<String> explain(LinkageError error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            String text = String.valueOf(cause.getMessage()).replace('/', '.');
            String fault = "is too old";
            if (cause instanceof NoClassDefFoundError) fault = "is missing or too old";
            if (cause instanceof UnsupportedClassVersionError) fault = "is too new for this Java";
            for (String[] jar : JARS) {
                if (text.contains(jar[0]))
                    return Optional.of("The library " + jar[1].replaceFirst("-[\\d.]+jar", "") + " " + fault
                            + ". Update Fiji, or copy " + jar[1]
                            + " from plugins/jars in Stem Map's zip into ImageJ's plugins/jars, in the place"
                            + " of any other version, and restart.");
            }
            if (text.matches("(?s)(.*\\W)?ij\\..*"))
                return Optional.of(
                        "ImageJ's ij.jar is too old. Update it to 1.54f or later with Help > Update ImageJ.");
        }
        return Optional.empty();
    }
}
